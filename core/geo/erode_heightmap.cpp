#include "core/geo/erode_heightmap.h"

#include <fmt/core.h>

#include "core/export/heightmap.h"
#include "core/export/png_writer.h"
#include "core/export/sidecar.h"
#include "core/geo/elevation/elevation.h"
#include "core/geo/elevation/repair.h"
#include "core/geo/elevation/sea.h"
#include "core/geo/gdal.h"
#include "core/geo/map/grid.h"
#include "core/io/files.h"
#include "core/raster/field_math.h"
#include "core/terrain/erosion/weathering.h"

namespace talweg {
namespace {

/// An iteration slides ground by this share of the map's longer side, so the same map gives the same slopes at any
/// size.
constexpr double kStrideShare = 1.0 / 128;
constexpr int kMostFinerIterations = 64;
constexpr double kGullyShare = 1.0 / 32;
/// A picture with no height range is taken to be this high for its width.
constexpr double kAssumedRelief = 0.2;

bool namesGeoTiff(const std::filesystem::path& path) {
  return extensionOf(path) == ".tif" || extensionOf(path) == ".tiff";
}

/// Whether it holds only shades of grey, with nothing to say what heights they are.
bool lacksRange(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".png") return !readSidecar(path) && !RasterFile::open(path).isPlaced();
  return (extension == ".raw" || extension == ".r16" || extension == ".r8") && !readSidecar(path);
}

ElevationLayer openHeightmap(const std::filesystem::path& path, const HeightmapErosion& settings) {
  const auto open = [&](const ElevationSettings& elevation) {
    return openElevations({&path, 1}, elevation, settings.cell).front();
  };
  if (settings.elevation.range || !lacksRange(path)) return open(settings.elevation);
  ElevationSettings elevation = settings.elevation;
  elevation.range = {0, 1};
  const ElevationLayer unscaled = open(elevation);
  elevation.range->second = kAssumedRelief * unscaled.frame.width * unscaled.frame.cell();
  ElevationLayer layer = open(elevation);
  const CellWindow row{0, layer.frame.height / 2, layer.frame.width, 1};
  if (layer.read(row) != unscaled.read(row))  // a tile of colours has heights of its own
    layer.warnings.push_back(fmt::format("{}: does not say what heights it holds; --range 0,{:g} is assumed",
                                         path.string(), elevation.range->second));
  return layer;
}

/// A cell's sides in metres, in the middle of the map.
Point cellSidesOf(const Frame& frame) {
  const std::array<double, 6>& steps = frame.transform;
  Point scale{1, 1};
  if (frame.crs.isGeographic()) scale = metresPerDegree(frame.toMap({frame.width / 2.0, frame.height / 2.0}).y);
  const double across = std::hypot(steps[1] * scale.x, steps[4] * scale.y);
  const double down = std::hypot(steps[2] * scale.x, steps[5] * scale.y);
  return {frame.groundCell() * across / down, frame.groundCell()};
}

Field readWithVoids(const ElevationLayer& layer) {
  if (1.0 * layer.frame.width * layer.frame.height > kMaxImportedCells)
    throw FileError(layer.name, fmt::format("has {} x {} cells, and the limit is {} million", layer.frame.width,
                                            layer.frame.height, kMaxImportedCells / 1'000'000));
  Field heights = layer.read({0, 0, layer.frame.width, layer.frame.height});
  for (float& height : heights)
    if (!(std::abs(height) < 1e7F) || height == -32768 || height == -9999) height = kVoid;
  if (std::all_of(heights.begin(), heights.end(), [](float height) { return std::isnan(height); }))
    throw FileError(layer.name, "holds no heights: every cell is void");
  return heights;
}

/// `unit` is that of heights, which also get the source's style and credits. It is null for a mask.
void writeOnFrame(const Field& values, const ElevationLayer& source, const char* unit,
                  const std::filesystem::path& path, AtomicFile& file) {
  GDALDriverH driver = gdalDriver("GTiff");
  const GdalErrors errors(path, "written");
  Dataset dataset(GDALCreate(driver, std::filesystem::absolute(file.temporaryPath()).c_str(), values.width(),
                             values.height(), 1, GDT_Float32, nullptr));
  errors.check(dataset != nullptr);
  std::array<double, 6> transform = source.frame.transform;
  GDALSetGeoTransform(dataset.get(), transform.data());
  if (!source.frame.crs.empty()) GDALSetProjection(dataset.get(), source.frame.crs.wkt().c_str());
  GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
  if (std::any_of(values.begin(), values.end(), [](float value) { return std::isnan(value); }))
    GDALSetRasterNoDataValue(band, kVoid);
  if (unit != nullptr) GDALSetRasterUnitType(band, unit);
  if (!source.style.empty()) GDALSetMetadataItem(dataset.get(), kStyleMetadata, source.style.c_str(), nullptr);
  std::string credits;
  for (const std::string& credit : source.credits) credits += (credits.empty() ? "" : "\n") + credit;
  if (!credits.empty()) GDALSetMetadataItem(dataset.get(), kCreditsMetadata, credits.c_str(), nullptr);
  errors.check(GDALRasterIO(band, GF_Write, 0, 0, values.width(), values.height(), const_cast<float*>(values.data()),
                            values.width(), values.height(), GDT_Float32, 0, 0) == CE_None);
  dataset.reset();
  std::error_code ignored;
  std::filesystem::remove(file.temporaryPath().string() + ".aux.xml", ignored);
  errors.check();
}

void writeMaskPng(const Field& mask, AtomicFile& file) {
  writePng(file, mask.width(), mask.height(), PngPixels::Grey16, [&mask](int y, std::span<std::uint8_t> bytes) {
    for (int x = 0; x < mask.width(); ++x) {
      const auto value = static_cast<unsigned>(std::lrint(mask(x, y) * Sidecar::kTopValue));
      bytes[2 * x] = value & 0xFFU;
      bytes[2 * x + 1] = value >> 8U;
    }
  });
}

/// The same ground with another number of columns.
Field withColumns(const Field& field, int columns) {
  if (columns == field.width() || field.empty()) return field;
  const double step = 1.0 * field.width() / columns;
  return tabulate(columns, field.height(), [&](int x, int y) { return sampleAt(field, {(x + 0.5) * step, y + 0.5}); });
}

/// The eroded land with no voids, and with its sea.
Terrain wholeLand(const Field& heights, const ElevationLayer& source, double cell) {
  Terrain land{.heights = heights, .cell = cell, .credits = source.credits, .style = source.style};
  if (std::any_of(heights.begin(), heights.end(), [](float height) { return std::isnan(height); }))
    fillVoids(land.heights);
  const Mask sea = source.style.empty()
                       ? findSea(land.heights, source.frame)
                       : combine([](float height) { return static_cast<std::uint8_t>(height <= 0); }, land.heights);
  land.waterLevel = combine([](std::uint8_t wet) { return wet != 0 ? 0 : kDry; }, sea);
  return land;
}

/// Masks are measured on square cells.
Terrain squaredLand(const Terrain& land, const Field& sediment, Point sides) {
  const int columns = std::max(static_cast<int>(std::lround(land.heights.width() * sides.x / sides.y)), 1);
  Terrain squared{.heights = withColumns(land.heights, columns), .cell = sides.y};
  const Field sea = combine([](float level) { return level == 0 ? 1.0F : 0.0F; }, land.waterLevel);
  squared.waterLevel = combine([](float share) { return share > 0.5F ? 0 : kDry; }, withColumns(sea, columns));
  squared.sediment = withColumns(sediment, columns);
  return squared;
}

}  // namespace

std::filesystem::path maskPathFor(const std::filesystem::path& heightmap, MaskKind kind) {
  return heightmap.parent_path() /
         fmt::format("{}_{}{}", heightmap.stem().string(), maskName(kind), namesGeoTiff(heightmap) ? ".tif" : ".png");
}

std::vector<std::string> erodeHeightmap(const std::filesystem::path& source, const std::filesystem::path& output,
                                        const HeightmapErosion& settings, const Progress& progress) {
  requireHeightmapPath(output);
  for (const MaskKind kind : settings.masks) requireWritable(maskPathFor(output, kind));
  progress.report("elevation", 0);
  const ElevationLayer layer = openHeightmap(source, settings);
  const Point sides = cellSidesOf(layer.frame);
  if (!(sides.x > sides.y / 20 && sides.x < sides.y * 20))
    throw FileError(source, "has cells that are too far from square to erode; import it first");
  if (settings.cell && layer.placed && std::abs(*settings.cell / sides.y - 1) > 1e-6)
    throw UsageError(fmt::format("{} has cells of {:g} m, and erode keeps them; `talweg export --cell` resamples",
                                 source.string(), sides.y));
  std::vector<std::string> warnings = layer.warnings;
  Field heights = readWithVoids(layer);

  const ErosionSettings& erosion = settings.erosion;
  const double side = std::max(heights.width(), heights.height());
  const double cell = std::sqrt(sides.x * sides.y);
  const double stride = std::min(kStrideShare * side, std::min(heights.width(), heights.height()) / 4.0);
  const double spacing = settings.gullySpacing ? *settings.gullySpacing / cell : std::max(kGullyShare * side, 8.0);
  const Field sediment = weather(
      heights, sides.x,
      {erosion.talusDegrees, erosion.iterations, erosion.strength, stride, kMostFinerIterations, sides.y / sides.x},
      {{0, 0, heights.width(), heights.height()}, cell}, {erosion.gullies, spacing, settings.seed}, progress);

  // Nothing takes its place until the heightmap is written too.
  std::vector<std::unique_ptr<AtomicFile>> files;
  const bool geoTiff = namesGeoTiff(output);
  Terrain land = geoTiff && settings.masks.empty() ? Terrain{} : wholeLand(heights, layer, cell);
  const Terrain squared = settings.masks.empty() ? Terrain{} : squaredLand(land, sediment, sides);
  for (const MaskKind kind : settings.masks) {
    progress.report("masks", static_cast<double>(files.size()) / static_cast<double>(settings.masks.size()));
    const Field mask = withColumns(maskOf(squared, kind), heights.width());
    AtomicFile& file = *files.emplace_back(std::make_unique<AtomicFile>(maskPathFor(output, kind)));
    if (geoTiff)
      writeOnFrame(mask, layer, nullptr, maskPathFor(output, kind), file);
    else
      writeMaskPng(mask, file);
  }
  progress.report("writing", 0);
  if (geoTiff) {
    writeOnFrame(heights, layer, "m", output, *files.emplace_back(std::make_unique<AtomicFile>(output)));
  } else {
    const Crs& crs = layer.frame.crs;
    if (layer.frame.isUprightAndSquare() && !crs.isGeographic() && std::abs(layer.frame.cell() / cell - 1) < 1e-6)
      placeOn(land, layer.frame);
    else
      warnings.push_back(output.string() + ": cannot hold the georeference of cells like these; a .tif can");
    writeHeightmap(land, output, progress);
  }
  for (const auto& file : files) file->commit();
  // GIS tools would go on showing the old file's statistics.
  std::error_code ignored;
  std::filesystem::remove(output.string() + ".aux.xml", ignored);
  return warnings;
}

}  // namespace talweg

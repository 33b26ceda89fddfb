#include "core/export/heightmap.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>

#include "core/export/png_writer.h"
#include "core/export/sidecar.h"
#include "core/geo/gdal.h"
#include "core/io/files.h"

namespace talweg {
namespace {

constexpr std::string_view kWritingStage = "writing";
constexpr int kRowsAtOnce = 256;

enum class HeightmapFormat : std::uint8_t { GeoTiff, Png, Raw };

HeightmapFormat heightmapFormatOf(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".tif" || extension == ".tiff") return HeightmapFormat::GeoTiff;
  if (extension == ".png") return HeightmapFormat::Png;
  if (extension == ".raw" || extension == ".r16") return HeightmapFormat::Raw;
  throw UsageError(path.string() + ": a heightmap's name must end in .tif, .png, .raw or .r16");
}

void describeGeoTiff(GDALDatasetH dataset, const Terrain& terrain) {
  const Georeference place = terrain.georeference.value_or(Georeference{"", 0, terrain.extent().y});
  std::array<double, 6> transform = {place.west, terrain.cell, 0, place.north, 0, -terrain.cell};
  GDALSetGeoTransform(dataset, transform.data());
  if (!place.crs.empty()) GDALSetProjection(dataset, place.crs.c_str());
  GDALSetRasterUnitType(GDALGetRasterBand(dataset, 1), "m");
  if (!terrain.style.empty()) GDALSetMetadataItem(dataset, kStyleMetadata, terrain.style.c_str(), nullptr);
  std::string credits;
  for (const std::string& credit : terrain.credits) credits += (credits.empty() ? "" : "\n") + credit;
  if (!credits.empty()) GDALSetMetadataItem(dataset, kCreditsMetadata, credits.c_str(), nullptr);
}

void writeGeoTiff(const Terrain& terrain, const std::filesystem::path& path, const Progress& progress) {
  const Field& heights = terrain.heights;
  GDALDriverH driver = gdalDriver("GTiff");
  AtomicFile file(path);
  const GdalErrors errors(path, "written");
  Dataset dataset(GDALCreate(driver, std::filesystem::absolute(file.temporaryPath()).c_str(), heights.width(),
                             heights.height(), 1, GDT_Float32, nullptr));
  errors.check(dataset != nullptr);
  describeGeoTiff(dataset.get(), terrain);
  GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
  for (int row = 0; row < heights.height(); row += kRowsAtOnce) {
    progress.report(kWritingStage, static_cast<double>(row) / heights.height());
    const int rows = std::min(kRowsAtOnce, heights.height() - row);
    errors.check(GDALRasterIO(band, GF_Write, 0, row, heights.width(), rows, const_cast<float*>(heights.row(row)),
                              heights.width(), rows, GDT_Float32, 0, 0) == CE_None &&
                 GDALFlushRasterCache(band) == CE_None);
  }
  dataset.reset();
  // GDAL puts there what a GeoTIFF cannot hold.
  std::error_code ignored;
  std::filesystem::remove(file.temporaryPath().string() + ".aux.xml", ignored);
  errors.check();
  file.commit();
}

Sidecar sidecarFor(const Terrain& terrain, const std::filesystem::path& path) {
  float lowest = terrain.heights[0];
  float highest = lowest;
  for (const float height : terrain.heights) {
    if (!std::isfinite(height)) throw FileError(path, "cannot be written: the terrain has cells with no height");
    lowest = std::min(lowest, height);
    highest = std::max(highest, height);
  }
  const bool hasSea = std::find(terrain.waterLevel.begin(), terrain.waterLevel.end(), 0.F) != terrain.waterLevel.end();
  return {.width = terrain.heights.width(),
          .height = terrain.heights.height(),
          .cell = terrain.cell,
          .minHeight = lowest,
          .maxHeight = highest > lowest ? highest : lowest + 1.0,
          .seaLevel = hasSea ? std::optional(0.0) : std::nullopt,
          .style = terrain.style,
          .georeference = terrain.georeference,
          .credits = terrain.credits};
}

void writeRaw(AtomicFile& file, int width, int height, const RowSource& source) {
  const std::size_t rowBytes = std::size_t{2} * width;
  std::string bytes;
  for (int first = 0; first < height; first += kRowsAtOnce) {
    const int rows = std::min(kRowsAtOnce, height - first);
    bytes.resize(rowBytes * rows);
    for (int row = 0; row < rows; ++row)
      source(first + row, {reinterpret_cast<std::uint8_t*>(bytes.data()) + row * rowBytes, rowBytes});
    file.append(bytes);
  }
}

/// Some file systems only report a full disk here.
void flushToDisk(const AtomicFile& file, const std::filesystem::path& name) {
  const int descriptor = open(file.temporaryPath().c_str(), O_RDONLY | O_CLOEXEC);
  const int failure = descriptor >= 0 && fsync(descriptor) == 0 ? 0 : errno;
  if (descriptor >= 0) close(descriptor);
  if (failure != 0) throw FileError(name, "cannot be written: " + std::generic_category().message(failure));
}

void writeSixteenBits(const Terrain& terrain, const std::filesystem::path& path, const Progress& progress) {
  const Sidecar sidecar = sidecarFor(terrain, path);
  const double valuesPerMetre = Sidecar::kTopValue / (sidecar.maxHeight - sidecar.minHeight);
  const RowSource source = [&](int row, std::span<std::uint8_t> bytes) {
    if (row % kRowsAtOnce == 0) progress.report(kWritingStage, static_cast<double>(row) / sidecar.height);
    const float* heights = terrain.heights.row(row);
    for (int x = 0; x < sidecar.width; ++x) {
      const auto value = static_cast<unsigned>(std::lrint((heights[x] - sidecar.minHeight) * valuesPerMetre));
      bytes[2 * x] = value & 0xFFU;
      bytes[2 * x + 1] = value >> 8U;
    }
  };
  AtomicFile file(path);
  if (heightmapFormatOf(path) == HeightmapFormat::Png)
    writePng(file, sidecar.width, sidecar.height, PngPixels::Grey16, source);
  else
    writeRaw(file, sidecar.width, sidecar.height, source);

  // Both are on the disk before either is renamed, so that a full disk cannot part them.
  AtomicFile beside(sidecarPath(path));
  beside.append(formatSidecar(sidecar));
  flushToDisk(beside, sidecarPath(path));
  file.commit();
  beside.commit();
}

}  // namespace

void requireHeightmapPath(const std::filesystem::path& path) {
  const HeightmapFormat format = heightmapFormatOf(path);
  requireWritable(path);
  if (format != HeightmapFormat::GeoTiff) requireWritable(sidecarPath(path));
}

void writeHeightmap(const Terrain& terrain, const std::filesystem::path& path, const Progress& progress) {
  const HeightmapFormat format = heightmapFormatOf(path);
  if (terrain.heights.empty()) throw FileError(path, "cannot be written: the terrain is empty");
  if (format == HeightmapFormat::GeoTiff)
    writeGeoTiff(terrain, path, progress);
  else
    writeSixteenBits(terrain, path, progress);
  // GIS tools would go on showing the old file's statistics, so GDAL's own writers remove this too.
  std::error_code ignored;
  std::filesystem::remove(path.string() + ".aux.xml", ignored);
  if (progress.sink) progress.sink(kWritingStage, 1);
}

}  // namespace talweg

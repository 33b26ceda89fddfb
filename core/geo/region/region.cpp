#include "core/geo/region.h"

#include <fmt/core.h>

#include "core/export/heightmap.h"
#include "core/geo/gdal.h"
#include "core/geo/map/grid.h"
#include "core/geo/map/raster_file.h"
#include "core/geo/map/shapes.h"
#include "core/geo/region/feature_file.h"
#include "core/geo/region/staged_folder.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/text.h"

namespace talweg {
namespace {

using Path = std::filesystem::path;

constexpr const char* kRegionFormat = "talweg-region";
constexpr int kRegionVersion = 1;
constexpr const char* kManifest = "region.json";
constexpr const char* kCreditsFile = "CREDITS.txt";
constexpr const char* kHeightsFile = "heights.tif";
constexpr const char* kMeasuredFile = "measured.tif";
constexpr const char* kWaterFile = "water.tif";
constexpr const char* kCoverFile = "cover.tif";
constexpr const char* kImageryFile = "imagery.tif";
constexpr const char* kFeaturesFile = "features.gpkg";
constexpr std::array kRegionFiles{kManifest,  kCreditsFile, kHeightsFile, kMeasuredFile,
                                  kWaterFile, kCoverFile,   kImageryFile, kFeaturesFile};
constexpr float kStoredDry = -32768;

Path folderOf(const Path& path) {
  return std::filesystem::is_directory(path) ? path : path.parent_path();
}

template <typename T>
constexpr GDALDataType kStoredType = std::is_same_v<T, float> ? GDT_Float32 : GDT_Byte;
template <typename T>
constexpr int kStoredBands = std::is_same_v<T, Rgb> ? 3 : 1;

template <typename T>
bool transfer(GDALDatasetH file, GDALRWFlag direction, const Raster<T>& cells) {
  return GDALDatasetRasterIOEx(file, direction, 0, 0, cells.width(), cells.height(), const_cast<T*>(cells.data()),
                               cells.width(), cells.height(), kStoredType<T>, kStoredBands<T>, nullptr, sizeof(T),
                               static_cast<GSpacing>(sizeof(T)) * cells.width(), 1, nullptr) == CE_None;
}

template <typename T>
void writeGrid(const Raster<T>& cells, const Frame& grid, const Path& path, const Path& name,
               const std::function<void(GDALDatasetH)>& describe = {}) {
  GdalOptions options{"TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"};
  if (path.filename() == kHeightsFile) options = GdalOptions{};  // they shrink too little for the time that it takes
  if (std::is_same_v<T, Rgb>) options.add("PREDICTOR=2");
  const GdalErrors errors(name, "written");
  Dataset file(GDALCreate(gdalDriver("GTiff"), path.c_str(), cells.width(), cells.height(), kStoredBands<T>,
                          kStoredType<T>, options.list()));
  errors.check(file != nullptr);
  std::array<double, 6> transform = grid.transform;
  transform[1] *= 1.0 * grid.width / cells.width();
  transform[5] *= 1.0 * grid.height / cells.height();
  GDALSetGeoTransform(file.get(), transform.data());
  if (!grid.crs.empty()) GDALSetSpatialRef(file.get(), grid.crs.handle());
  if (describe) describe(file.get());
  errors.check(transfer(file.get(), GF_Write, cells));
  file.reset();
  errors.check();
}

/// Only ever as a GeoTIFF, which can name no other file.
RasterFile openGrid(const Path& path) {
  requireContent(path);
  RasterFile file = RasterFile::openAs("GTiff", std::filesystem::absolute(path), path);
  if (std::int64_t{file.frame().width} * file.frame().height > kMaxImportedCells)
    throw FileError(path, fmt::format("is too large: the limit is {} million cells", kMaxImportedCells / 1'000'000));
  file.readRaw(1, {file.frame().width - 1, file.frame().height - 1, 1, 1});
  return file;
}

template <typename T>
Raster<T> readGrid(const Path& path, const Field& heights, bool mayBeFiner) {
  const RasterFile file = openGrid(path);
  const Frame& frame = file.frame();
  if (mayBeFiner ? frame.width < heights.width() || frame.height < heights.height()
                 : frame.width != heights.width() || frame.height != heights.height())
    throw FileError(path, "does not have the size of the region's heights");
  Raster<T> cells(frame.width, frame.height);
  const GdalErrors errors(path);
  errors.check(transfer(file.dataset(), GF_Read, cells));
  return cells;
}

void addCoverColours(GDALDatasetH file) {
  constexpr std::array<GDALColorEntry, 12> kColours{{{0, 0, 0, 0},
                                                     {150, 185, 100, 255},
                                                     {220, 200, 120, 255},
                                                     {140, 150, 85, 255},
                                                     {45, 105, 55, 255},
                                                     {140, 135, 130, 255},
                                                     {180, 172, 160, 255},
                                                     {232, 216, 165, 255},
                                                     {245, 248, 252, 255},
                                                     {95, 150, 135, 255},
                                                     {70, 125, 190, 255},
                                                     {190, 110, 100, 255}}};
  const std::unique_ptr<void, decltype(&GDALDestroyColorTable)> table(GDALCreateColorTable(GPI_RGB),
                                                                      GDALDestroyColorTable);
  for (int index = 0; index < std::ssize(kColours); ++index) GDALSetColorEntry(table.get(), index, &kColours[index]);
  GDALSetRasterColorTable(GDALGetRasterBand(file, 1), table.get());
}

std::vector<std::string> asJsonTexts(std::vector<std::string> texts) {
  for (std::string& text : texts) text = jsonText(text);
  return texts;
}

/// An empty list is left out of the file.
std::vector<JsonValue> itemsOf(const JsonValue& json, std::string_view name) {
  const std::optional<JsonValue> list = json.find(name);
  return list ? list->items() : std::vector<JsonValue>();
}

std::vector<std::string> textsIn(const JsonValue& json, std::string_view name) {
  std::vector<std::string> texts;
  for (const JsonValue& item : itemsOf(json, name)) texts.push_back(item.text());
  return texts;
}

std::string manifestOf(const Region& region, const std::vector<std::string>& files) {
  JsonWriter json(kRegionFormat, kRegionVersion);
  if (const auto& box = region.box)
    json.add("box",
             jsonList({jsonNumber(box->west), jsonNumber(box->south), jsonNumber(box->east), jsonNumber(box->north)}));
  json.add("files", jsonList(asJsonTexts(files)));
  json.add("filled_cells", std::to_string(region.report.filledCells));
  json.add("spikes", std::to_string(region.report.spikes));
  json.add("coverage", jsonNumber(region.report.coverage));
  json.addLines("warnings", asJsonTexts(region.report.warnings));
  std::vector<std::string> sources;
  for (const RegionSource& source : region.sources)
    sources.push_back(fmt::format(R"({{"name": {}, "licence": {}}})", jsonText(source.name), jsonText(source.licence)));
  json.addLines("sources", sources);
  json.addLines("credits", asJsonTexts(region.terrain.credits));
  return json.finish();
}

JsonValue readManifest(const Path& folder) {
  JsonValue json = JsonValue::parse(readText(folder / kManifest), folder / kManifest);
  json.requireFormat(kRegionFormat, kRegionVersion);
  return json;
}

void readDescription(const JsonValue& json, Region& region) {
  if (const auto box = json.find("box")) {
    const std::vector<JsonValue> edges = box->items(4, 4);
    region.box = {edges[0].number(-180, 180), edges[1].number(-90, 90), edges[2].number(-180, 180),
                  edges[3].number(-90, 90)};
  }
  region.report.filledCells = static_cast<std::int64_t>(json["filled_cells"].number(0, 1e15));
  region.report.spikes = static_cast<std::int64_t>(json["spikes"].number(0, 1e15));
  region.report.coverage = json["coverage"].number(0, 1);
  for (const std::string& warning : textsIn(json, "warnings"))
    region.report.warnings.push_back(printable(warning, 1000));
  for (const JsonValue& source : itemsOf(json, "sources"))
    region.sources.push_back({source["name"].text(), source["licence"].text()});
  region.terrain.credits = textsIn(json, "credits");
}

}  // namespace

bool isRegion(const Path& path) {
  std::error_code ignored;
  return path.filename() == kManifest || std::filesystem::exists(path / kManifest, ignored);
}

Path regionHeights(const Path& path) {
  return folderOf(path) / kHeightsFile;
}

void requireRegionPath(const Path& folder) {
  std::error_code failure;
  if (std::filesystem::exists(folder, failure)) {
    if (!std::filesystem::is_directory(folder)) throw FileError(folder, "is a file, and a region is a folder");
    if (isRegion(folder))
      readManifest(folder);
    else if (!std::filesystem::is_empty(folder, failure))
      throw FileError(folder, "is a folder with other things in it, and not a region that could be replaced");
  }
  const StagedFolder probe(folder);
}

void saveRegion(const Region& region, const Path& folder, const Progress& progress) {
  requireRegionPath(folder);
  const Terrain& terrain = region.terrain;
  const Frame grid = gridOf(terrain);
  StagedFolder staged(folder);
  std::vector<std::string> files;
  const auto next = [&](const char* file) {
    progress.report("writing", static_cast<double>(files.size()) / 6);
    return staged.path() / files.emplace_back(file);
  };
  std::string credits;
  for (const std::string& credit : terrain.credits) credits += credit + "\n";

  std::future<void> features;
  if (countOf(terrain.features) > 0)
    features = startWith(grid, [&](const Frame& own) {
      writeFeatures(terrain.features, own, staged.path() / kFeaturesFile, folder, {{}, progress.stop});
    });
  writeGrid(terrain.heights, grid, next(kHeightsFile), folder, [&](GDALDatasetH file) {
    GDALSetRasterUnitType(GDALGetRasterBand(file, 1), "m");
    if (!terrain.style.empty()) GDALSetMetadataItem(file, kStyleMetadata, terrain.style.c_str(), nullptr);
    if (!credits.empty()) GDALSetMetadataItem(file, kCreditsMetadata, credits.c_str(), nullptr);
  });
  if (region.report.filledCells > 0) writeGrid(region.report.measured, grid, next(kMeasuredFile), folder);
  if (Field level = terrain.waterLevel; !level.empty()) {
    std::replace(level.begin(), level.end(), kDry, kStoredDry);
    writeGrid(level, grid, next(kWaterFile), folder,
              [](GDALDatasetH file) { GDALSetRasterNoDataValue(GDALGetRasterBand(file, 1), kStoredDry); });
  }
  if (!terrain.coverClasses.empty()) writeGrid(terrain.coverClasses, grid, next(kCoverFile), folder, addCoverColours);
  if (!terrain.colour.empty()) writeGrid(terrain.colour, grid, next(kImageryFile), folder);
  if (features.valid()) {
    files.emplace_back(kFeaturesFile);
    features.get();
  }

  for (const RegionSource& source : region.sources)
    credits += fmt::format("\nSource: {}\nLicence: {}\n", source.name,
                           source.licence.empty() ? "ask its producer" : source.licence);
  writeFile(staged.path() / kCreditsFile, credits);
  writeFile(staged.path() / kManifest, manifestOf(region, files));
  progress.report("writing", 1);
  staged.commit(kRegionFiles);
}

Region loadRegion(const Path& path, const Progress& progress) {
  const Path folder = folderOf(path);
  const JsonValue json = readManifest(folder);
  const std::vector<std::string> files = textsIn(json, "files");
  const auto has = [&files](const char* file) { return std::find(files.begin(), files.end(), file) != files.end(); };
  Region region;
  readDescription(json, region);
  Terrain& terrain = region.terrain;

  progress.report("reading", 0);
  const RasterFile file = openGrid(folder / kHeightsFile);
  const Frame& grid = file.frame();
  if (!grid.isUprightAndSquare() || grid.crs.isGeographic() || grid.crs.unit() != 1)
    throw FileError(file.name(), "is not on square cells in metres");
  placeOn(terrain, grid);
  terrain.style = file.item(kStyleMetadata);
  Field& heights = terrain.heights = file.read(1, {0, 0, grid.width, grid.height});
  if (!std::all_of(heights.begin(), heights.end(), [](float height) { return std::isfinite(height); }))
    throw FileError(file.name(), "has cells with no height; import it to fill them");
  region.report.measured = has(kMeasuredFile) ? readGrid<std::uint8_t>(folder / kMeasuredFile, heights, false)
                                              : Mask(grid.width, grid.height, 1);
  if (has(kWaterFile)) terrain.waterLevel = readGrid<float>(folder / kWaterFile, heights, false);
  for (float& level : terrain.waterLevel)
    if (level == kStoredDry || !std::isfinite(level)) level = kDry;
  if (has(kCoverFile)) terrain.coverClasses = readGrid<CoverClass>(folder / kCoverFile, heights, true);
  for (CoverClass& cover : terrain.coverClasses)
    if (cover > CoverClass::BuiltUp) cover = CoverClass::Unknown;
  if (has(kImageryFile)) terrain.colour = readGrid<Rgb>(folder / kImageryFile, heights, true);
  progress.report("reading", 0.5);
  if (has(kFeaturesFile)) terrain.features = readFeatures(folder / kFeaturesFile, grid, progress);
  return region;
}

}  // namespace talweg

#include "core/export/export.h"

#include <fmt/core.h>

#include "core/export/engines/instructions.h"
#include "core/export/geojson.h"
#include "core/export/meshes/tile_mesh.h"

namespace talweg {
namespace {

constexpr int kStripRows = 512;
/// Tiles side by side are written together, up to these limits on memory and on open files.
constexpr int kWidestBand = kMostFileSide + 64;
constexpr std::size_t kMostTilesInBand = 16;

/// An engine's folder. One that was made for an export that fails is removed again.
class OutputFolder {
 public:
  explicit OutputFolder(const ExportPlan& plan) {
    if (plan.settings.engine == Engine::None) return;
    std::error_code failure;
    const bool made = std::filesystem::create_directories(plan.folder(), failure);
    if (std::error_code ignored; !std::filesystem::is_directory(plan.folder(), ignored))
      throw FileError(plan.folder(), std::filesystem::exists(plan.folder(), ignored)
                                         ? "is not a folder"
                                         : "cannot be made: " + failure.message());
    if (made && !plan.settings.tile) made_ = plan.folder();  // or the run for another tile may be about to use it
  }

  ~OutputFolder() {
    std::error_code notEmpty;
    if (!made_.empty()) std::filesystem::remove(made_, notEmpty);
  }

  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;

 private:
  std::filesystem::path made_;
};

void requireRoom(const ExportPlan& plan) {
  const std::vector<PlannedFile> files = plannedFiles(plan);
  std::error_code failure;
  std::uint64_t certain = 0;
  for (const PlannedFile& file : files) {
    if (&file == &files.front() || std::filesystem::exists(file.path, failure)) requireWritable(file.path);
    if (file.exact) certain += file.bytes;
  }
  const std::filesystem::space_info space = std::filesystem::space(plan.folder(), failure);
  // Some network and virtual file systems give no capacity at all.
  if (!failure && space.capacity > 0 && certain > space.free)
    throw FileError(
        files.front().path,
        fmt::format("cannot be written: the export needs {:.1f} MB or more, and the disk has {:.1f} MB free",
                    certain / 1e6, space.free / 1e6));
}

/// An importer that looks for tiles by name would take an earlier export's too.
void warnOfLeftovers(const ExportPlan& plan, std::vector<std::string>& warnings) {
  if (!plan.isTiled()) return;
  const GridSize tiles = plan.settings.tiles;
  const int beyondRows = plan.settings.engine == Engine::Unity ? -1 : tiles.height;
  for (const TileIndex tile : {TileIndex{tiles.width, 0}, TileIndex{0, beyondRows}}) {
    const auto path = plan.rasters.empty() ? plan.meshPath(tile, 0) : plan.pathOf(plan.rasters.front(), tile);
    if (std::error_code ignored; !std::filesystem::exists(path, ignored)) continue;
    warnings.push_back(path.string() + " is left from an export with more tiles: remove those before you import");
    return;
  }
}

Window reachOf(const ExportPlan& plan, TileIndex tile) {
  Window window = plan.windowOf(tile);
  if (!plan.has(ExportLayer::Mesh)) return window;
  window.width = std::max(window.width, plan.meshWindowOf(tile).width);
  window.height = std::max(window.height, plan.meshWindowOf(tile).height);
  return window;
}

std::vector<std::vector<TileIndex>> bandsOf(const ExportPlan& plan) {
  std::vector<std::vector<TileIndex>> bands;
  for (const TileIndex tile : plan.tiles()) {
    if (bands.empty() || bands.back().front().row != tile.row || bands.back().size() == kMostTilesInBand ||
        plan.windowOf(tile).right() - plan.windowOf(bands.back().front()).left > kWidestBand)
      bands.emplace_back();
    bands.back().push_back(tile);
  }
  return bands;
}

/// Where strips end depends only on the row of tiles, so a tile has the same bytes alone as among the others.
void writeBand(ExportContext& context, TerrainSource& source, const std::vector<TileIndex>& band,
               const std::function<void(double)>& advance, const Progress& stopOnly) {
  const ExportPlan& plan = context.plan;
  std::deque<TileRaster> rasters;
  std::deque<TileMesh> meshes;
  for (const TileIndex tile : band) {
    for (const RasterLayer& raster : plan.rasters)
      rasters.emplace_back(context, raster, plan.windowOf(tile), context.files.add(plan.pathOf(raster, tile)))
          .addCompanions(plan.companionsOf(raster, tile));
    if (plan.has(ExportLayer::Mesh)) meshes.emplace_back(context, tile);
  }
  Window whole = reachOf(plan, band.front());
  whole.width = reachOf(plan, band.back()).right() - whole.left;
  const int rows = plan.windowOf({}).width > kWidestBand ? kStripRows / 4 : kStripRows;
  for (int top = whole.top, end = 0; top < whole.bottom(); top = end) {
    end = whole.bottom() - top < rows + rows / 8 ? whole.bottom() : top + rows;
    const LandStrip strip = readStrip(source, plan, {whole.left, top, whole.width, end - top}, stopOnly);
    for (TileRaster& raster : rasters) {
      stopOnly.throwIfStopped();
      raster.add(strip, end);
    }
    for (TileMesh& mesh : meshes) mesh.add(strip, end, stopOnly);
    advance(1.0 * band.size() * (end - top) / whole.height);
  }
  for (TileRaster& raster : rasters) raster.finish();
  for (TileMesh& mesh : meshes) mesh.finish();
}

}  // namespace

ExportReport runExport(const ExportPlan& plan, const ExportableLand& land, const Progress& progress) {
  const OutputFolder folder(plan);
  requireRoom(plan);
  const std::unique_ptr<TerrainSource> source = land.open(plan.request, progress);
  if (source->grid().width != plan.grid.width || source->grid().height != plan.grid.height)
    throw Error("the land does not have the size that was planned");

  progress.report(kWritingStage, 0);
  const Field& water = source->overview().waterLevel;
  ExportContext context{.plan = plan,
                        .overview = source->overview(),
                        .range = source->range(),
                        .mapping = mapHeights(plan, source->range()),
                        .hasSea = std::find(water.begin(), water.end(), 0.F) != water.end()};
  const double tileCount = static_cast<double>(plan.tiles().size());
  double tilesDone = 0;
  const auto advance = [&](double tiles) { progress.report(kWritingStage, (tilesDone += tiles) / tileCount); };
  for (const std::vector<TileIndex>& band : bandsOf(plan))
    writeBand(context, *source, band, advance, {{}, progress.stop});
  if (plan.has(ExportLayer::Features)) writeGeoJson(plan, context.overview, context.files, progress);
  std::string instructions;
  if (const auto path = plan.instructionsPath(); !path.empty()) {
    instructions = importInstructions(plan, context.mapping, *source);
    context.files.add(path).append(instructions);
  }

  progress.throwIfStopped();
  ExportReport report{context.files.commit(), context.mapping.warnings, std::move(instructions)};
  if (context.clipped > 0) {
    const HeightMapping& mapping = context.mapping;
    report.warnings.push_back(fmt::format("{} cells lie outside {:.1f} to {:.1f} m, and were clipped", context.clipped,
                                          (mapping.bottom - mapping.sea) / mapping.up,
                                          (mapping.top - mapping.sea) / mapping.up));
  }
  warnOfLeftovers(plan, report.warnings);
  return report;
}

}  // namespace talweg

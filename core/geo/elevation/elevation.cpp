#include "core/geo/elevation/elevation.h"

#include <fmt/core.h>

#include "core/geo/elevation/repair.h"
#include "core/geo/elevation/sea.h"
#include "core/geo/map/areas.h"
#include "core/geo/map/grid.h"
#include "core/geo/region.h"

namespace talweg {
namespace {

constexpr const char* kElevationStage = "elevation";
constexpr float kShoreRipple = 0.5F;  // cubic resampling leaves the sea beside a cliff a little above 0

void addOnce(std::vector<std::string>& list, const std::vector<std::string>& more) {
  for (const std::string& text : more)
    if (std::find(list.begin(), list.end(), text) == list.end()) list.push_back(text);
}

/// Each cell's share of sea on the grid, or nothing.
Field seaShare(const Patch& patch, const Field& heights, const Progress& progress) {
  const Mask sea = findSea(heights, patch.frame());
  if (sea.empty()) return {};
  Field share(sea.width(), sea.height());
  std::copy(sea.begin(), sea.end(), share.begin());
  return patch.resample(share, Resampling::Bilinear, progress);
}

void measureCover(const Field& heights, SourceReport& report) {
  report.measured = markWhere(heights, [](float height) { return !std::isnan(height); });
  report.filledCells = std::count(report.measured.begin(), report.measured.end(), 0);
  if (report.filledCells == 0) return;
  double uncovered = 0;
  forEachArea(markWhere(heights, [](float height) { return std::isnan(height); }), [&](const Area& area) {
    const double share = static_cast<double>(area.cells.size()) / heights.size();
    if (share > (area.atEdge ? 0.005 : 0.02)) uncovered += share;
  });
  report.coverage = 1 - uncovered;
  if (uncovered > 0)
    report.warnings.push_back(
        fmt::format("the elevation data covers only {:.1f}% of the map; the rest is filled in from its edge",
                    100 * report.coverage));
}

void flood(Terrain& terrain, const Field& share, bool resampled) {
  Field& heights = terrain.heights;
  Field level(heights.width(), heights.height(), kDry);
  bool wet = false;
  for (int index = 0; index < heights.size(); ++index) {
    const bool sea = !terrain.style.empty()
                         ? heights[index] <= 0
                         : share[index] > 0.99F || (share[index] > 0.01F && heights[index] < kShoreRipple);
    if (!sea) continue;
    wet = true;
    level[index] = 0;
    if (resampled) heights[index] = std::min(heights[index], 0.0F);
  }
  if (wet) terrain.waterLevel = std::move(level);
}

}  // namespace

std::vector<ElevationLayer> openElevations(std::span<const std::filesystem::path> paths,
                                           const ElevationSettings& settings, std::optional<double> cell) {
  if (cell && !(*cell > 0 && std::isfinite(*cell))) throw UsageError("the cell must be more than 0 metres");
  std::vector<ElevationLayer> layers;
  for (const std::filesystem::path& path : paths) {
    ElevationLayer& layer = layers.emplace_back(openElevation(isRegion(path) ? regionHeights(path) : path, settings));
    if (!layer.placed && paths.size() > 1)
      throw FileError(path, "does not say where it lies, so it cannot join a mosaic");
    if (layer.frame.crs.empty() != layers.front().frame.crs.empty())
      throw FileError(layer.frame.crs.empty() ? path : paths.front(), "has no coordinate system, but other files do");
    if (layer.placed) continue;
    if (cell)
      layer.frame = Frame::upright({}, {}, *cell, layer.frame.width, layer.frame.height);
    else
      layer.warnings.push_back(fmt::format("{}: does not say how large its cells are; {:g} m is assumed", path.string(),
                                           layer.frame.cell()));
  }
  return layers;
}

std::vector<Frame> framesOf(std::span<const ElevationLayer> layers) {
  std::vector<Frame> frames;
  for (const ElevationLayer& layer : layers) frames.push_back(layer.frame);
  return frames;
}

std::optional<Terrain> readElevation(std::span<const ElevationLayer> layers, const Frame& grid,
                                     const Progress& progress, SourceReport& report) {
  progress.report(kElevationStage, 0);
  const std::vector<Patch> patches = Patch::plan(framesOf(layers), grid);
  if (patches.empty()) return std::nullopt;
  Terrain terrain;
  terrain.style = layers.front().style;
  for (const ElevationLayer& layer : layers)
    if (layer.style != terrain.style) terrain.style.clear();

  Field sea(grid.width, grid.height);
  const auto reader = [&](std::size_t index, const CellWindow& window) {
    progress.report(kElevationStage, 0.7 * static_cast<double>(index) / static_cast<double>(layers.size()));
    const ElevationLayer& layer = layers[index];
    addOnce(terrain.credits, layer.credits);
    addOnce(report.warnings, layer.warnings);
    Field heights = layer.read(window);
    if (terrain.style.empty())
      report.spikes += removeSpikes(heights, layer.frame.groundCell(), !layer.frame.crs.empty());
    for (float& height : heights)
      if (std::isinf(height)) height = kVoid;
    return heights;
  };
  for (const Patch& patch : patches) {
    Field values = patch.read(reader, Resampling::Cubic);
    const Field share = terrain.style.empty() ? seaShare(patch, values, progress) : Field();
    if (const float terrace = layers[patch.firstRaster()].terrace; terrace > 0) smoothTerraces(values, terrace);
    for (int index = 0; index < share.size(); ++index)
      if ((terrain.heights.empty() || std::isnan(terrain.heights[index])) && share[index] > 0)
        sea[index] = share[index];
    fillFrom(terrain.heights, patch.resample(values, Resampling::Cubic, progress));
  }

  progress.report(kElevationStage, 0.8);
  SourceReport cover;
  measureCover(terrain.heights, cover);
  if (cover.filledCells == terrain.heights.size()) return std::nullopt;
  if (cover.filledCells > 0) fillVoids(terrain.heights);
  for (int index = 0; index < sea.size(); ++index)  // a void beside the sea is sea only if it was filled that low
    if (cover.measured[index] == 0) sea[index] = std::min(sea[index], 0.5F);
  flood(terrain, sea, patches.size() > 1 || !patches.front().liesOnGrid());
  placeOn(terrain, grid);

  report.measured = std::move(cover.measured);
  report.filledCells = cover.filledCells;
  report.coverage = cover.coverage;
  addOnce(report.warnings, cover.warnings);
  if (terrain.georeference && *std::max_element(terrain.heights.begin(), terrain.heights.end()) > 9000)
    report.warnings.emplace_back("the land rises above 9000 m; if its heights are in feet, import it with --unit feet");
  if (isWorldMap(grid))
    report.warnings.emplace_back("the map is so large that distances are true only along its middle");
  progress.report(kElevationStage, 1);
  return terrain;
}

}  // namespace talweg

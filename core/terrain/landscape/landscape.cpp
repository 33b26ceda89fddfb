#include "core/terrain/landscape/landscape.h"

#include "core/raster/field_math.h"
#include "core/terrain/cover/cover.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/landscape/moved_features.h"
#include "core/terrain/landscape/plan.h"
#include "core/terrain/world/layer.h"

namespace talweg {
namespace {

/// A bank or a town's ground reaches no further from its line or centre than this many metres and cells.
constexpr double kFeatureReach = 3000;
constexpr double kFeatureReachCells = 128;

}  // namespace

Landscape::Landscape(std::shared_ptr<const void> owner, LandScene scene, Features features, Carving carving)
    : owner_(std::move(owner)), scene_(std::move(scene)), features_(std::move(features)), carving_(carving) {
  if (!joins().any()) return;
  const Placement& placement = scene_.placement;
  const Point period = Point{1.0 * placement.period.width, 1.0 * placement.period.height} * placement.grid.cell;
  withNeighbours_ = withNeighbours(features_, period, kFeatureReach + kFeatureReachCells * placement.grid.cell);
}

HeightRange Landscape::withBeds(HeightRange range) const {
  const auto include = [&](float height) { range = {std::min(range.lowest, height), std::max(range.highest, height)}; };
  for (const Waterway& river : features_.waterways)
    for (const float level : river.levels) include(level - river.depth);
  for (const Road& road : features_.roads)
    for (const float level : road.levels) include(level);
  return range;
}

void Landscape::fitTo(const Terrain& land) {
  fitToShores(land, joins(), features_);
  *this = {std::move(owner_), std::move(scene_), std::move(features_), carving_};
}

void Landscape::carve(Terrain& land, Joins joins, const Progress& progress) const {
  if (carving_ == Carving::None) return;
  // A part with no river must have the same rasters as one with.
  if (land.waterLevel.empty()) land.waterLevel = Field(land.heights.width(), land.heights.height(), kDry);
  const Field lakeLevel = fills() ? land.waterLevel : Field();  // before the rivers have one too
  carveFeatures(land, nearFeatures(), progress);
  if (fills()) fillHollows(land.heights, lakeLevel, joins);
}

int Landscape::coverMargin() const {
  return coverReach(scene_, scene_.placement.grid.cell);
}

void Landscape::coverWindow(Terrain& land, const Progress& progress) const {
  coverLand(land, nearFeatures(), scene_, progress);
}

void Landscape::coverWhole(Terrain& land, const Progress& progress) const {
  progress.report("cover", 0);
  if (land.drainedArea.empty()) land.drainedArea = drainedAreaOf(land, joins());
  if (!joins().any()) return coverWindow(land, progress);

  const Sampling grid{.width = land.heights.width(), .height = land.heights.height(), .joins = joins()};
  const auto make = [&](const Window& window, const Progress& own) {
    const Window wide = clippedTo(grid, window.grown(coverMargin()));
    Terrain part = cutOut(land, wide, grid.joins);
    coverWindow(part, own);
    return Sheet{cutOut(part, placeIn(wide, window))};
  };
  Terrain covered = madeWhole(grid, kCoverJoinFade, make, progress).land;
  land.cover = std::move(covered.cover);
  land.groundColour = std::move(covered.groundColour);
}

Mask seaCellsOf(const Terrain& land) {
  return tabulate(land.heights.width(), land.heights.height(),
                  [&](int x, int y) { return static_cast<std::uint8_t>(land.isSea(x, y)); });
}

Field drainedAreaOf(const Terrain& land, Joins joins) {
  Field area = drainedCells(routeFlow(withLakes(land.heights, land.waterLevel), seaCellsOf(land), joins));
  for (float& cells : area) cells *= static_cast<float>(land.cell * land.cell);
  return area;
}

}  // namespace talweg

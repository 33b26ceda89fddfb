#include "core/terrain/drainage/drainage.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/drainage/quilt.h"
#include "core/terrain/drainage/trunks.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/seeds.h"
#include "core/terrain/terrain.h"

namespace talweg {
namespace {

/// Valleys level out before they have sunk through this share of the land's height.
constexpr float kDeepestValley = 0.92F;
/// How far bays and headlands may move the coast, on the scale of Layout::shore.
const float kDeepestBay = 1.0;
/// Where the land has risen to its full height, on that scale.
const float kFullHeight = 1.0;
const float kBayGain = 0.4;
const SettleSettings kCoarseSettling{0.4, 0.25};

/// Positive where the sea comes in: the valleys drown, and the spurs between them stand out as headlands.
Field baysOf(const Layout& layout, const Field& relief, std::uint64_t seed) {
  const Field local = combine(std::minus<>(), relief, blur(relief, kLayoutBlur * kCoarseStep / layout.grid.cell));
  const Field size = blur(combine([](float value) { return std::abs(value); }, local),
                          2 * kLayoutBlur * kCoarseStep / layout.grid.cell);
  const auto bay = [](float value, float typical, float noise) {
    return softLimit(-kBayGain * value / (typical + 0.1F) + 0.12F * noise, kDeepestBay);
  };
  return combine(bay, local, size, smoothNoise(seedFor(seed, SeedUse::Shore), layout.grid, 7));
}

Field heightsOf(const Layout& layout, const Field& relief, const Field& bays) {
  const auto cell = static_cast<float>(layout.frame.cell);
  const float gain = 1.0;
  const auto height = [cell, gain](float mean, float slope, float raised, float shore, float bay) {
    const float offset = gain * slope * cell * raised;
    const float land = mean + (offset > 0 ? offset : softLimit(offset, kDeepestValley * mean));
    const float inland = std::min((shore - bay * (1 - shore * shore)) / kFullHeight, 1.0F);
    return inland > 0 ? land * inland * (1.3F - 0.3F * inland * inland) : (land + mean) / 2 * inland * 1.3F - 1e-3F;
  };
  return combine(height, layout.height, layout.ruggedness, relief, layout.shore, bays);
}

}  // namespace

Drainage drain(const Layout& layout, const Project& project, const Progress& progress) {
  progress.report("drainage", 0);
  const bool detailed = layout.grid.cell == kCoarseStep;
  Field relief = layout.grid.cell > kCoarseStep * kTrunkStep ? Field(layout.grid.width, layout.grid.height)
                                                             : trunkRelief(layout, project);
  if (detailed) relief = quiltRelief(layout, relief, seedFor(project.seed, SeedUse::Patches), progress);
  progress.report("drainage", 0.8);

  const Field bays = baysOf(layout, relief, project.seed);
  Drainage drainage{heightsOf(layout, relief, bays)};
  Field& heights = drainage.heights;
  if (detailed) raiseRidges(layout, project, heights);
  drainage.lakes = Lakes::sink(layout, project.sketch, bays, heights);
  if (!detailed) return drainage;

  Field lakeLevel = drainage.lakes.flood(heights, layout.grid);
  if (!lakeLevel.empty()) {
    const Field surface = combine([](float floor, float level) { return std::max(floor, level); }, heights, lakeLevel);
    const Field lakesOnly = combine([](float level) { return level == kDry ? -kDry : level; }, lakeLevel);
    drainage.lakes.lowerTo(breached(lakesOnly, routeFlow(surface, seaOf(surface))), heights);
    lakeLevel = drainage.lakes.flood(heights, layout.grid);
  }
  const auto run = static_cast<float>(layout.frame.cell * kCoarseStep);
  settle(heights, combine([run](float slope) { return slope * run; }, layout.ruggedness), lakeLevel, kCoarseSettling);
  drainage.rivers = carveRivers(layout, project, lakeLevel, heights);
  return drainage;
}

}  // namespace talweg

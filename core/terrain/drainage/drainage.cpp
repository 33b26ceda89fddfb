#include "core/terrain/drainage/drainage.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/drainage/incision.h"
#include "core/terrain/drainage/inlets.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/drainage/quilt.h"
#include "core/terrain/drainage/trunks.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/layout/joining.h"
#include "core/terrain/seeds.h"
#include "core/terrain/terrain.h"

namespace talweg {
namespace {

/// On the scale of Layout::shore, how far valleys may drown inland and spurs reach out to sea.
constexpr float kCoastPlay = 0.7F;
/// The share of the land's height that its deepest valleys keep.
constexpr float kLowestFloor = 0.06F;
constexpr SettleSettings kCoarseSettling{0.4F, 0.15F};

/// The land's height above the layout's `mean`, in metres.
Field reliefOf(const Layout& layout, const Project& project, const Field& mean, const Progress& progress) {
  const auto cell = static_cast<float>(layout.frame.cell);
  if (layout.grid.cell > kCoarseStep * kTrunkStep) return {mean.width(), mean.height()};
  const Field trunks = trunkRelief(layout, project, mean);
  const auto inMetres = [cell](float relief, float slope) { return relief * slope * cell; };
  if (layout.grid.cell > kCoarseStep) return combine(inMetres, trunks, layout.ruggedness);

  // The layout is taken apart as the exemplars are. Its own hills and basins join the guide, and the patches bring
  // real ones in their place.
  const Field broad = blur(mean, kLayoutBlur);
  const Field ruggedness = blur(layout.ruggedness, kLayoutBlur);
  const Setting setting{
      combine([](float slope) { return std::log(slope); }, ruggedness),
      combine([cell](float height) { return height / cell; }, broad),
      combine([cell](float height, float low, float slope) { return (height - low) / (slope * cell); }, mean, broad,
              ruggedness),
      combine(logRatio, layout.ruggedness, ruggedness)};
  const Field guide = combine(std::plus<>(), trunks, setting.hexRelief);
  const Field quilt = quiltRelief(layout, setting, guide, seedFor(project.seed, SeedUse::Patches), progress);
  const Field relief = combine(
      [&](float raised, float slope, float low, float height) { return low + inMetres(raised, slope) - height; }, quilt,
      ruggedness, broad, mean);

  // The land's mean stays the layout's.
  return combine(std::minus<>(), relief, blur(relief, 2 * kLayoutBlur));
}

/// The coast is where the land's own valleys and spurs cross sea level. They level out before they would carry it too
/// far from the painted one.
float heightOf(float mean, float relief, float full, float shore) {
  const float floor = (shore - kCoastPlay) * (shore > kCoastPlay ? kLowestFloor / (1 - kCoastPlay) : 1.5F);
  if (relief < 0) return mean + softLimit(relief, mean - full * floor);
  return mean + softLimit(relief, kCoastPlay * full / (smoothStep(0.6F, -kCoastPlay, shore) + 1e-3F));
}

}  // namespace

Drainage drain(const Layout& layout, const Project& project, const Progress& progress) {
  progress.report("drainage", 0);
  const bool detailed = layout.grid.cell == kCoarseStep;
  const Field mean = combine(std::multiplies<>(), layout.height, layout.shore);
  Field relief = reliefOf(layout, project, mean, progress);
  if (detailed) incise(layout, mean, relief);
  progress.report("drainage", 0.8);

  Drainage drainage{combine(heightOf, mean, relief, layout.height, layout.shore)};
  Field& heights = drainage.heights;
  if (detailed) drownValleys(layout, relief, heights);
  if (detailed) raiseRidges(layout, project, heights);
  joinEnds(layout, heights);
  joinEnds(layout, relief);
  drainage.lakes = Lakes::sink(layout, project.sketch, relief, heights);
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

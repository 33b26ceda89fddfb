#include "core/terrain/hydrology/settle.h"

#include "core/raster/joined.h"
#include "core/terrain/hydrology/carve.h"
#include "core/terrain/terrain.h"

namespace talweg {
namespace {

/// Lowers the way out of each lake to the lake's level.
void openOutlets(Field& surface, const Flow& flow, const Field& lakeLevel) {
  Field ceiling = combine([](float level) { return level == kDry ? -kDry : level; }, lakeLevel);
  for (const int cell : flow.downstream) {
    ceiling[flow.receiver[cell]] = std::min(ceiling[flow.receiver[cell]], ceiling[cell]);
    if (lakeLevel[cell] == kDry) surface[cell] = std::min(surface[cell], ceiling[cell]);
  }
}

}  // namespace

Field withLakes(const Field& heights, const Field& lakeLevel) {
  if (lakeLevel.empty()) return heights;
  return combine([](float height, float level) { return level > 0 ? level : height; }, heights, lakeLevel);
}

bool isAllSea(const Field& heights) {
  return std::all_of(heights.begin(), heights.end(), [](float height) { return height <= 0; });
}

void fillHollows(Field& heights, const Field& lakeLevel, Joins joins) {
  if (isAllSea(heights)) return;
  const Field surface = withLakes(heights, lakeLevel);
  heights = combine([](float height, float top, float full) { return top == height ? full : height; }, heights, surface,
                    filled(surface, routeFlow(surface, seaOf(surface), joins)));
}

Flow settle(Field& heights, const Field& rise, const Field& lakeLevel, const SettleSettings& settings) {
  const bool lakes = !lakeLevel.empty();
  Field ground = withLakes(heights, lakeLevel);
  Flow flow = routeFlow(ground, seaOf(ground), settings.joins);

  Field opened = ground;
  if (lakes) openOutlets(opened, flow, lakeLevel);
  const auto raised = [&settings](float height, float open, float full, float step) {
    const float hollow = full - open;
    return height + settings.filledShare * (hollow - softLimit(hollow, settings.tolerance * step + 1e-6F));
  };
  ground = combine(raised, ground, opened, filled(opened, flow), rise);
  // No lower than the highest lake downstream.
  if (lakes)
    ground = combine([](float height, float lake) { return std::max(height, lake); }, ground, filled(lakeLevel, flow));

  Field bed = breached(ground, flow);
  if (settings.tolerance > 0)
    bed = combine(
        [&](float low, float high, float step) { return low + softLimit(high - low, settings.tolerance * step); }, bed,
        ground, rise);
  ground = overJoins(settings.joins, kCarvedReach, carved, ground, bed, rise);
  if (lakes) ground = withLakes(ground, lakeLevel);
  if (settings.tolerance == 0) ground = filled(std::move(ground), flow);
  heights = lakes ? combine([](float land, float floor, float level) { return level == kDry ? land : floor; }, ground,
                            heights, lakeLevel)
                  : std::move(ground);
  return flow;
}

}  // namespace talweg

#include "core/terrain/drainage/inlets.h"

#include <numbers>
#include <queue>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/layout/paths.h"

namespace talweg {
namespace {

/// Land is coastal, and water is an inlet, where the sea's share of the surroundings is between these.
constexpr float kLeastSeaAround = 0.02F;
constexpr float kMostSeaAround = 0.4F;
/// Coves, which the coast has anyway, make up this share.
constexpr float kCoveShare = 0.04F;
/// In cells: how far the deepest valleys drown for each unit of the share, and at most.
constexpr float kReachPerShare = 800;
constexpr float kMostReach = 36;
constexpr float kLeastReach = 4;
/// The blurs, in cells, between which relief counts as valleys.
constexpr float kNarrowestValley = 1;
constexpr float kWidestValley = 3.5F;
/// A step along a floor this many mean depths down costs one cell of the reach. Higher up it costs exponentially more.
constexpr float kFloorDepth = 1.3F;
constexpr float kCostGrowth = 3;
constexpr float kWidestWall = 7;

/// The cells that the sea reaches, by the cheapest way from it. So inlets wind with the valleys, fork where they fork,
/// and narrow to their heads.
std::vector<int> floodedCells(const Field& heights, const Field& relief, const Field& reach) {
  const Field valleys = combine(std::minus<>(), blur(relief, kNarrowestValley), blur(relief, kWidestValley));
  const Field cost = combine(
      [](float height, float usual, float cells) {
        return std::exp(kCostGrowth * std::max(height / (usual + 1e-3F) + kFloorDepth, 0.0F)) / (cells + 1e-3F);
      },
      valleys, blur(combine([](float height) { return std::abs(height); }, valleys), 2 * kWidestValley), reach);

  Field spent = combine([](float height) { return height <= 0 ? 0.0F : 1.0F; }, heights);
  using Entry = std::pair<float, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> front;
  const auto spreadFrom = [&](int cell) {
    for (int side = 0; side < 9; ++side) {
      const int x = cell % heights.width() + side % 3 - 1;
      const int y = cell / heights.width() + side / 3 - 1;
      if (!heights.contains(x, y)) continue;
      const float total = spent[cell] + cost(x, y) * (side % 2 == 0 ? std::numbers::sqrt2_v<float> : 1);
      if (total < spent(x, y)) front.emplace(spent(x, y) = total, y * heights.width() + x);
    }
  };
  for (int cell = 0; cell < heights.size(); ++cell)
    if (heights[cell] <= 0) spreadFrom(cell);
  std::vector<int> flooded;
  while (!front.empty()) {
    const auto [total, cell] = front.top();
    front.pop();
    if (total > spent[cell]) continue;
    flooded.push_back(cell);
    spreadFrom(cell);
  }
  return flooded;
}

/// How far each cell is from the nearest inlet's shore, in cells: below 0 in the water, and at most kWidestWall.
Field distanceTo(const std::vector<int>& flooded, int width, int height) {
  Field distance(width, height, kWidestWall);
  for (const int cell : flooded) {
    const int row = cell / width;
    forCellsNear(width, height, {cell % width + 0.5, row + 0.5}, kWidestWall + 1,
                 [&](int other, float away) { distance[other] = std::min(distance[other], away - 1); });
  }
  return blur(distance, 0.7F);
}

}  // namespace

float inletShareOf(const Style& style) {
  double inlets = 0;
  double coastal = 0;
  double all = 1;
  for (const Exemplar& exemplar : style.exemplars) {
    const Field sea = combine([](float height, float slope) { return slope <= 0 && height < 5 ? 1.0F : 0.0F; },
                              exemplar.heights, exemplar.ruggedness);
    all += sea.size();
    if (*std::max_element(sea.begin(), sea.end()) == 0) continue;
    const Field around = blur(sea, kLayoutBlur);
    for (int cell = 0; cell < sea.size(); ++cell) {
      if (around[cell] < kLeastSeaAround || around[cell] > kMostSeaAround) continue;
      coastal += 1;
      inlets += sea[cell];
    }
  }
  return static_cast<float>(inlets / (coastal + 0.02 * all));  // a scrap of coast proves little
}

void drownValleys(const Layout& layout, const Field& relief, Field& heights) {
  Field reach(heights.width(), heights.height());
  for (const StyleWeight& share : layout.styles) {
    const float own = std::min(kReachPerShare * (PatchLibrary::of(*share.style).inletShare() - kCoveShare), kMostReach);
    if (own > 0) reach = combine([own](float sum, float weight) { return sum + own * weight; }, reach, share.weight);
  }
  if (*std::max_element(reach.begin(), reach.end()) < kLeastReach) return;
  const auto run = static_cast<float>(layout.frame.cell * layout.grid.cell);
  const Field rise = combine([run](float slope) { return slope * run; }, layout.ruggedness);
  // The walls are the land itself, pressed down, so they keep their spurs and gullies.
  const auto drowned = [](float height, float distance, float step) {
    if (distance < 0 || height <= 0) return std::min(height, 2 * std::min(distance, 0.0F) * step);
    const float up = std::min(distance / std::clamp(height / step, 1.5F, kWidestWall), 1.0F);
    return height * up * (2 - up);
  };
  heights = combine(drowned, heights,
                    distanceTo(floodedCells(heights, relief, reach), heights.width(), heights.height()), rise);
}

}  // namespace talweg

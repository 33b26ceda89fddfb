#include "core/terrain/drainage/lakes.h"

#include "core/raster/joined.h"
#include "core/terrain/terrain.h"

namespace talweg {
namespace {

/// Values of Lakes::inside, from the land inwards: where a lake's shaping ends, where its dam stands, where its water
/// may reach, and where there is surely water.
constexpr float kShaped = -0.85F;
constexpr float kDammed = -0.55F;
constexpr float kReached = -0.25F;
constexpr float kOpenWater = 0.15F;
/// The relief, in rises, that moves a shore by a whole unit of Lakes::inside.
constexpr float kReliefPerBay = 10;
constexpr float kLeastLevel = 1;
constexpr float kFreeboard = 0.05F;
/// A lake's depth, in rises of the land around it.
constexpr float kDepthInRises = 4;

/// Calls `visit(cells)` for each group of joined cells that are inside more than `threshold`.
template <typename Visit>
void forEachLake(const Lakes& lakes, float threshold, const Visit& visit) {
  const Field& inside = lakes.inside;
  std::vector<std::pair<int, int>> steps;
  steps.reserve(13);
  for (int side = 0; side < 9; ++side) steps.emplace_back(side % 3 - 1, side / 3 - 1);
  for (const int way : {-1, 1}) {
    steps.emplace_back(way * lakes.periodAcross, 0);
    steps.emplace_back(0, way * lakes.periodDown);
  }
  Mask seen(inside.width(), inside.height());
  for (int start = 0; start < inside.size(); ++start) {
    if (seen[start] != 0 || inside[start] <= threshold) continue;
    std::vector<int> cells{start};
    seen[start] = 1;
    for (std::size_t next = 0; next < cells.size(); ++next)
      for (const auto& [across, down] : steps) {
        const int x = cells[next] % inside.width() + across;
        const int y = cells[next] / inside.width() + down;
        if (!inside.contains(x, y) || seen(x, y) != 0 || inside(x, y) <= threshold) continue;
        seen(x, y) = 1;
        cells.push_back(y * inside.width() + x);
      }
    visit(cells);
  }
}

/// Gives each cell that is near a lake the level of the nearest cell that has one.
void spreadLevels(Field& level, const Field& inside) {
  std::vector<int> open;
  for (int cell = 0; cell < level.size(); ++cell)
    if (level[cell] != kDry) open.push_back(cell);
  for (std::size_t next = 0; next < open.size(); ++next)
    for (int side = 0; side < 9; ++side) {
      const int x = open[next] % level.width() + side % 3 - 1;
      const int y = open[next] / level.width() + side / 3 - 1;
      if (!level.contains(x, y) || level(x, y) != kDry || inside(x, y) <= kShaped) continue;
      level(x, y) = level[open[next]];
      open.push_back(y * level.width() + x);
    }
}

}  // namespace

Lakes Lakes::sink(const Layout& layout, const Sketch& sketch, const Field& relief, Field& heights) {
  if (layout.lake.empty()) return {};
  // A bar of land always stands between a lake and the sea.
  const auto inside = [cell = static_cast<float>(layout.frame.cell)](float lake, float raised, float slope,
                                                                     float shore) {
    const float bay = softLimit(-raised / (kReliefPerBay * slope * cell), 0.4F);
    return std::min(lake + bay * (1 - lake * lake), 4 * (shore - 0.75F));
  };
  Lakes lakes{layout.grid, combine(inside, layout.lake, relief, layout.ruggedness, layout.shore),
              Field(heights.width(), heights.height(), kDry),
              static_cast<int>(layout.frame.periodAcross / layout.grid.cell),
              static_cast<int>(layout.frame.periodDown / layout.grid.cell)};
  forEachLake(lakes, kReached, [&](const std::vector<int>& cells) {
    float level = heights[cells.front()];
    for (const int cell : cells) {
      const HexIndex hex =
          hexAt(cellCentre(layout.grid, cell % heights.width(), cell / heights.width()) / layout.frame.hexCells);
      if (lakes.inside[cell] < kOpenWater) level = std::min(level, heights[cell]);
      if (sketch.contains(hex) && sketch[hex].kind == HexClass::Lake)
        level = std::min(level, sketch[hex].height.value_or(level));
    }
    for (const int cell : cells) lakes.level[cell] = std::max(level, kLeastLevel);
  });
  spreadLevels(lakes.level, lakes.inside);

  for (int cell = 0; cell < heights.size(); ++cell) {
    const float level = lakes.level[cell];
    if (level == kDry || heights[cell] <= 0) continue;
    const float depth =
        std::min(kDepthInRises * layout.ruggedness[cell] * static_cast<float>(layout.frame.cell), 0.9F * level);
    const float ashore = std::min(lakes.inside[cell] / kShaped, 1.0F);
    const float above = std::max(heights[cell] - level, depth);
    heights[cell] = ashore > 0 ? std::lerp(level + above * ashore, heights[cell], ashore * ashore)
                               : level + softLimit((above + depth) * ashore, depth);
  }
  return lakes;
}

void Lakes::lowerTo(const Field& possible, Field& heights) {
  forEachLake(*this, kReached, [&](const std::vector<int>& cells) {
    float lowest = level[cells[0]];
    for (const int cell : cells)
      if (inside[cell] > kOpenWater) lowest = std::min(lowest, possible[cell]);
    const float share = std::max(lowest, kLeastLevel) / level[cells[0]];
    for (const int cell : cells) {
      level[cell] *= share;
      heights[cell] *= std::lerp(1.0F, share, smoothStep(kReached, 0, inside[cell]));
    }
  });
  level = combine([](float height, float within) { return within > kReached ? height : kDry; }, level, inside);
  spreadLevels(level, inside);
}

Field Lakes::flood(Field& heights, const Sampling& other, const Field& known) const {
  if (inside.empty()) return {};
  const Field within = resample(inside, between(grid, other), Kernel::Linear);
  Field water = resampleNearest(level, between(grid, other));
  const auto below = [&](float threshold) {
    return combine(
        [=](float height, float surface, float in) -> std::uint8_t { return height < surface && in > threshold; },
        heights, water, within);
  };
  Mask seeds = below(kOpenWater);
  for (int cell = 0; cell < known.size(); ++cell) seeds[cell] |= known[cell] > 0 ? 1 : 0;
  const Mask wet = connectedOverJoins(std::move(seeds), below(kReached), other.joins);
  for (int cell = 0; cell < heights.size(); ++cell) {
    if (wet[cell] != 0) {
      heights[cell] = std::max(heights[cell], water[cell] / 20);  // above the sea, which is all that is at or below 0
      continue;
    }
    if (within[cell] > kDammed) heights[cell] = std::max(heights[cell], water[cell] + kFreeboard);
    water[cell] = kDry;
  }
  return water;
}

}  // namespace talweg

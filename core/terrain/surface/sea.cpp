#include "core/terrain/surface/sea.h"

#include "core/raster/filters.h"
#include "core/raster/joined.h"
#include "core/raster/regions.h"
#include "core/terrain/layout/joining.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

/// A shelf, and beyond it a slope to the full depth. Distances are in style cells.
constexpr float kShelfWidth = 24;
constexpr float kShelfShare = 0.12F;
constexpr float kSlopeEnd = 170;
/// The drowned land's own relief shows down to this share of the full depth.
constexpr float kDrownedShare = 0.08F;
/// On the scale of Layout::shore: beyond this either way, a cell lies in a painted hex of land, or of ocean.
constexpr float kSurely = 0.55F;
/// Waves smooth the land that is within this share of the full depth from sea level, over this many style cells.
constexpr float kSurfShare = 0.025F;
constexpr float kSurfBlur = 2;
constexpr float kWidestSurf = 6;  // the grid's own cells
/// Style cells: on a map that wraps, how far the floor's noise fades into the other end's.
constexpr double kFloorFade = 64;
/// Metres.
constexpr float kTideline = 0.05F;

}  // namespace

Sea::Sea(const Layout& layout, const Field& coarse, std::uint64_t seed, const Sampling& floorGrid)
    : layout_(layout), floorGrid_(onePeriod(layout.frame, floorGrid)) {
  const auto step = static_cast<float>(floorGrid.cell);
  const auto onGrid = [&](const Field& field) {
    return resample(field, between(layout.grid, floorGrid), Kernel::Linear);
  };
  const Mask land = combine([](float height) -> std::uint8_t { return height > 0 ? 1 : 0; }, onGrid(coarse));
  const Field cells = distanceTo(land, kSlopeEnd / step + 2);
  const auto depth = [step](float exact, float smooth, float full, float broad, float fine) {
    // Far out the distance is smoothed, or the floor would have a crease halfway between two coasts.
    const float distance = std::max(std::lerp(exact, smooth, smoothStep(0, 24, exact * step)) - 1, 0.0F) * step;
    const float share = kShelfShare * softLimit(distance / kShelfWidth, 1) +
                        (1 - kShelfShare) * smoothStep(kShelfWidth / 2, kSlopeEnd, distance);
    return full * share * (1 + 0.04F * broad + 0.01F * fine);
  };
  depth_ = combine(depth, cells, blur(cells, 12 / step), onGrid(layout.seaDepth),
                   smoothNoise(seedFor(seed, SeedUse::SeaFloor, 0), floorGrid, 60),
                   smoothNoise(seedFor(seed, SeedUse::SeaFloor, 1), floorGrid, 16));
  depth_ = folded(depth_, layout.frame, floorGrid, kFloorFade);
}

void Sea::shape(Field& heights, const Sampling& grid, const Field& known) const {
  const auto onGrid = [&](const Field& field) { return resample(field, between(layout_.grid, grid), Kernel::Linear); };
  Field shore = onGrid(layout_.shore);
  const Field fullDepth = onGrid(layout_.seaDepth);
  const auto washed = [](float height, float smooth, float full) {
    return std::lerp(height, smooth, smoothStep(kSurfShare * full, 0.3F * kSurfShare * full, std::abs(smooth)));
  };
  const auto surf = [&](const Field& field) {
    return blur(field, std::min(kSurfBlur / static_cast<float>(grid.cell), kWidestSurf));
  };
  heights =
      combine(washed, heights, overJoins(grid.joins, 3 * static_cast<int>(kWidestSurf), surf, heights), fullDepth);
  for (int cell = 0; cell < known.size(); ++cell) {
    if (known[cell] != 0) shore[cell] = known[cell];
    if (known[cell] > 0) heights[cell] = std::max(heights[cell], kTideline);
  }
  const auto where = [](const auto& test, const auto& raster) {
    return combine([&](auto value) -> std::uint8_t { return test(value) ? 1 : 0; }, raster);
  };
  const Mask land = connectedOverJoins(where([](float inland) { return inland > kSurely; }, shore),
                                       where([](float height) { return height > 0; }, heights), grid.joins);
  const Mask sea = connectedOverJoins(where([](float inland) { return inland < -kSurely; }, shore),
                                      where([](std::uint8_t dry) { return dry == 0; }, land), grid.joins);
  const auto shaped = [](float height, std::uint8_t wet, float depth, float full) {
    return wet != 0 ? -softLimit(std::abs(height), kDrownedShare * full) - depth - kTideline
                    : std::max(height, kTideline);
  };
  heights = combine(shaped, heights, sea, resample(depth_, between(floorGrid_, grid), Kernel::Linear), fullDepth);
}

}  // namespace talweg

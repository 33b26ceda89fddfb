#include "core/terrain/surface/sea.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/regions.h"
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
/// Metres.
constexpr float kTideline = 0.05F;

}  // namespace

Sea::Sea(const Layout& layout, const Field& coarse, std::uint64_t seed) : layout_(layout) {
  const auto step = static_cast<float>(layout.grid.cell);
  const Mask land = combine([](float height) -> std::uint8_t { return height > 0 ? 1 : 0; }, coarse);
  const Field cells = distanceTo(land, kSlopeEnd / step + 2);
  const auto depth = [step](float exact, float smooth, float full, float broad, float fine) {
    // Far out the distance is smoothed, or the floor would have a crease halfway between two coasts.
    const float distance = std::max(std::lerp(exact, smooth, smoothStep(0, 24, exact * step)) - 1, 0.0F) * step;
    const float share = kShelfShare * softLimit(distance / kShelfWidth, 1) +
                        (1 - kShelfShare) * smoothStep(kShelfWidth / 2, kSlopeEnd, distance);
    return full * share * (1 + 0.04F * broad + 0.01F * fine);
  };
  depth_ = combine(depth, cells, blur(cells, 12 / step), layout.seaDepth,
                   smoothNoise(seedFor(seed, SeedUse::SeaFloor, 0), layout.grid, 60),
                   smoothNoise(seedFor(seed, SeedUse::SeaFloor, 1), layout.grid, 16));
}

void Sea::shape(Field& heights, const Sampling& grid) const {
  const auto onGrid = [&](const Field& field) { return resample(field, between(layout_.grid, grid), Kernel::Linear); };
  const Field shore = onGrid(layout_.shore);
  const Field fullDepth = onGrid(layout_.seaDepth);
  const auto washed = [](float height, float smooth, float full) {
    return std::lerp(height, smooth, smoothStep(kSurfShare * full, 0.3F * kSurfShare * full, std::abs(smooth)));
  };
  heights =
      combine(washed, heights, blur(heights, std::min(kSurfBlur / static_cast<float>(grid.cell), 6.0F)), fullDepth);
  const auto where = [](const auto& test, const auto& raster) {
    return combine([&](auto value) -> std::uint8_t { return test(value) ? 1 : 0; }, raster);
  };
  const Mask land = connectedTo(where([](float inland) { return inland > kSurely; }, shore),
                                where([](float height) { return height > 0; }, heights));
  const Mask sea = connectedTo(where([](float inland) { return inland < -kSurely; }, shore),
                               where([](std::uint8_t dry) { return dry == 0; }, land));
  const auto shaped = [](float height, std::uint8_t wet, float depth, float full) {
    return wet != 0 ? -softLimit(std::abs(height), kDrownedShare * full) - depth - kTideline
                    : std::max(height, kTideline);
  };
  heights = combine(shaped, heights, sea, onGrid(depth_), fullDepth);
}

}  // namespace talweg

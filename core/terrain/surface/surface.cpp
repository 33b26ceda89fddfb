#include "core/terrain/surface/surface.h"

#include "core/raster/field_math.h"
#include "core/terrain/seeds.h"
#include "core/terrain/surface/refine.h"

namespace talweg {
namespace {

/// On the scale of Layout::shore: the network's say fades out to sea between these.
constexpr float kUnseenSea = -0.9F;
constexpr float kSeenSea = -0.7F;

}  // namespace

Level refineLevel(Level coarse, const Layout& layout, const Drainage& drainage, std::uint64_t seed,
                  NetworkRunner runner, const Progress& progress) {
  const Sampling grid = coarse.grid;
  const auto onGrid = [&](const Field& field) { return resample(field, between(layout.grid, grid), Kernel::Linear); };
  const Field seen = onGrid(combine([](float shore) { return smoothStep(kUnseenSea, kSeenSea, shore); }, layout.shore));
  std::vector<NetworkShare> shares;
  shares.reserve(layout.styles.size());
  for (const StyleWeight& share : layout.styles)
    shares.push_back({&share.style->network,
                      layout.styles.size() == 1 ? seen : combine(std::multiplies<>(), seen, onGrid(share.weight))});

  const int level = std::ilogb(grid.cell) - 1;
  const Mask sea = seaOf(coarse.heights);
  const SurfaceInputs inputs(std::move(coarse.heights), sea, layout.frame.cell * grid.cell, std::max(level, 0));
  const RefineSettings settings{seedFor(seed, SeedUse::Surface, level), static_cast<int>(grid.corner.x / grid.cell),
                                static_cast<int>(grid.corner.y / grid.cell), runner};
  Level fine{layout.frame.level(grid.cell / 2), refine(inputs, shares, settings, progress)};
  holdRivers(drainage.rivers, fine.grid, fine.heights);
  return fine;
}

}  // namespace talweg

#include "core/terrain/surface/surface.h"

#include "core/raster/joined.h"
#include "core/terrain/seeds.h"
#include "core/terrain/surface/refine.h"

namespace talweg {
namespace {

/// On the scale of Layout::shore: the network's say fades out to sea between these.
constexpr float kUnseenSea = -0.9F;
constexpr float kSeenSea = -0.7F;

}  // namespace

Sampling windowOf(const Sampling& grid, const Window& window) {
  const Point offset{window.left * grid.cell, window.top * grid.cellSize().y};
  return {window.width, window.height, grid.corner + offset, grid.cell, grid.stretch};
}

Sampling doubled(const Sampling& grid) {
  return {2 * grid.width, 2 * grid.height, grid.corner, grid.cell / 2, grid.stretch, grid.joins};
}

Surface::Surface(const Layout& layout, const Drainage& drainage, std::uint64_t seed, NetworkRunner runner)
    : layout_(layout),
      drainage_(drainage),
      seed_(seed),
      runner_(runner),
      seen_(combine([](float shore) { return smoothStep(kUnseenSea, kSeenSea, shore); }, layout.shore)) {}

Field Surface::refined(Level coarse, const Window& wanted, const Progress& progress) const {
  const Sampling grid = coarse.grid;
  const auto onGrid = [&](const Field& field) { return resample(field, between(layout_.grid, grid), Kernel::Linear); };
  const Field seen = onGrid(seen_);
  std::vector<NetworkShare> shares;
  shares.reserve(layout_.styles.size());
  for (const StyleWeight& share : layout_.styles)
    shares.push_back({&share.style->network,
                      layout_.styles.size() == 1 ? seen : combine(std::multiplies<>(), seen, onGrid(share.weight))});

  const int level = std::ilogb(grid.cell) - 1;
  const Mask sea = seaOf(coarse.heights);
  const SurfaceInputs inputs(std::move(coarse.heights), sea, layout_.frame.cell * grid.cell, std::max(level, 0));
  const auto cells = [&](double length) { return static_cast<int>(std::floor(length / grid.cell)); };
  const RefineSettings settings{.seed = seedFor(seed_, SeedUse::Surface, level),
                                .left = cells(grid.corner.x),
                                .top = cells(grid.corner.y),
                                .runner = runner_,
                                .wanted = wanted,
                                .periodAcross = cells(layout_.frame.periodAcross),
                                .periodDown = cells(layout_.frame.periodDown)};
  Field fine = refine(inputs, shares, settings, progress);
  holdRivers(drainage_.rivers, doubled(windowOf(grid, wanted)), fine);
  return fine;
}

}  // namespace talweg

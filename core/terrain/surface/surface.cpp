#include "core/terrain/surface/surface.h"

#include "core/raster/joined.h"
#include "core/terrain/seeds.h"
#include "core/terrain/surface/refine.h"

namespace talweg {
namespace {

/// On the scale of Layout::shore: the network's say fades out to sea between these.
constexpr float kUnseenSea = -0.9F;
constexpr float kSeenSea = -0.7F;

/// Soil creeps, so gentle ground gets smoother in proportion in cells below this many metres, as 2 m surveys show. The
/// networks never saw that. Between the two slopes, soil gives way to rock, which stays as rough as they make it.
constexpr double kCreepCell = 20;
constexpr float kLeastSoilDetail = 0.25F;
constexpr float kSteepestSoil = 0.4F;
constexpr float kGentlestRock = 0.8F;

/// The share of the networks' detail that each coarse cell, `cell` metres wide, keeps.
Field leftByCreep(const SurfaceInputs& coarse, double cell, double styleCell) {
  const float soil = std::clamp(static_cast<float>(cell / 2 / std::min(kCreepCell, styleCell)), kLeastSoilDetail, 1.0F);
  return tabulate(coarse.heights().width(), coarse.heights().height(), [&](int x, int y) {
    const float slope = 2 * coarse.unit(x, y) / static_cast<float>(cell);
    return std::lerp(soil, 1.0F, smoothStep(kSteepestSoil, kGentlestRock, slope));
  });
}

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
  const Sampling fineGrid = doubled(windowOf(grid, wanted));
  if (*std::max_element(seen.begin(), seen.end()) <= 0) return resample(coarse.heights, between(grid, fineGrid));
  std::vector<NetworkShare> shares;
  shares.reserve(layout_.styles.size());
  for (const StyleWeight& share : layout_.styles)
    shares.push_back({&share.style->network,
                      layout_.styles.size() == 1 ? seen : combine(std::multiplies<>(), seen, onGrid(share.weight))});

  const int level = std::ilogb(grid.cell) - 1;
  const Mask sea = seaOf(coarse.heights);
  const SurfaceInputs inputs(std::move(coarse.heights), sea, layout_.frame.cell * grid.cell, std::max(level, 0));
  if (grid.cell <= 1) {
    const Field left = leftByCreep(inputs, layout_.frame.cell * grid.cell, layout_.frame.cell);
    for (NetworkShare& share : shares) share.weight = combine(std::multiplies<>(), share.weight, left);
  }
  const auto cells = [&](double length) { return static_cast<int>(std::floor(length / grid.cell)); };
  const RefineSettings settings{.seed = seedFor(seed_, SeedUse::Surface, level),
                                .left = cells(grid.corner.x),
                                .top = cells(grid.corner.y),
                                .runner = runner_,
                                .wanted = wanted,
                                .periodAcross = cells(layout_.frame.periodAcross),
                                .periodDown = cells(layout_.frame.periodDown)};
  Field fine = refine(inputs, shares, settings, progress);
  holdRivers(drainage_.rivers, fineGrid, fine);
  return fine;
}

}  // namespace talweg

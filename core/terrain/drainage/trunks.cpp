#include "core/terrain/drainage/trunks.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

/// Bumps that make the water wander, as relief, and their spacing in style cells.
constexpr float kWander = 3;
constexpr double kWanderSpacing = 30;
/// The depth curve gives means, which vary less than the land does.
constexpr float kDepthGain = 1.4F;
constexpr float kValleyBlur = 0.6F;
constexpr float kDrawnRiverCells = 128;

Field riverCells(const Layout& layout, const Project& project, const Sampling& grid) {
  Field drained(grid.width, grid.height, 1);
  for (const SketchLine& line : project.sketch.lines) {
    if (line.kind != LineKind::River) continue;
    for (const Point point : naturalPath(line, layout.frame, kCoarseStep, seedFor(project.seed, SeedUse::Lines)))
      forCellsNear(grid.width, grid.height, toGrid(grid, point), 0.7,
                   [&](int cell, float) { drained[cell] = kDrawnRiverCells; });
  }
  return drained;
}

}  // namespace

Field trunkRelief(const Layout& layout, const Project& project, const Field& mean) {
  const Sampling grid = layout.frame.level(kCoarseStep * kTrunkStep);
  const auto coarsened = [&](const Field& field) {
    return resample(field, between(layout.grid, grid), Kernel::Linear);
  };
  const auto cell = static_cast<float>(layout.frame.cell);
  const Field shore = coarsened(layout.shore);
  const Mask sea = combine([](float inland) -> std::uint8_t { return inland < -0.3F ? 1 : 0; }, shore);
  const Field ruggedness = coarsened(layout.ruggedness);
  const Field ground = coarsened(mean);
  const Field wander = smoothNoise(seedFor(project.seed, SeedUse::Valleys), grid, kWanderSpacing);
  const Field drawn = riverCells(layout, project, grid);
  std::vector<Field> weights;
  weights.reserve(layout.styles.size());
  for (const StyleWeight& share : layout.styles) weights.push_back(coarsened(share.weight));

  const auto reliefOf = [&](const Field& drained) {
    Field relief(grid.width, grid.height);
    for (std::size_t index = 0; index < weights.size(); ++index) {
      const PatchLibrary& library = PatchLibrary::of(*layout.styles[index].style);
      for (int at = 0; at < relief.size(); ++at)
        relief[at] += kDepthGain * weights[index][at] * library.reliefAt(std::max(drained[at], drawn[at]));
    }
    return blur(relief, kValleyBlur);
  };
  // Two passes and no more: each further one spreads an edit of the sketch further over the map.
  Field relief = reliefOf(drawn);
  for (const float bumps : {kWander, 0.3F * kWander}) {
    const auto surface = [=](float height, float slope, float sunk, float bump) {
      return height + slope * cell * (sunk + bumps * bump);
    };
    relief = reliefOf(drainedCells(routeFlow(combine(surface, ground, ruggedness, relief, wander), sea)));
  }
  return resample(relief, between(grid, layout.grid));
}

}  // namespace talweg

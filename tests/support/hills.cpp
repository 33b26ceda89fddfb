#include "tests/support/hills.h"

#include "core/raster/ground_noise.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg::test {

Terrain hills(int seed, int width, int height, double cell) {
  Terrain land{fractalNoise(seed, {{0, 0, width, height}, cell}, {2000, 0.5F, 4, 0.5F}), cell};
  for (float& value : land.heights) value = 1000 + 450 * value;
  land.drainedArea = drainedCells(routeFlow(land.heights));
  for (float& area : land.drainedArea) area *= static_cast<float>(cell * cell);
  return land;
}

Terrain partOf(const Terrain& whole, const Window& window) {
  return {.heights = within(whole.heights, {}, window),
          .cell = whole.cell,
          .waterLevel = within(whole.waterLevel, {}, window),
          .style = whole.style,
          .worldScale = whole.worldScale,
          .drainedArea = within(whole.drainedArea, {}, window),
          .corner = Point{1.0 * window.left, 1.0 * window.top} * whole.cell};
}

Terrain shrunk(Terrain land, double scale) {
  const auto factor = static_cast<float>(scale);
  for (Field* field : {&land.heights, &land.waterLevel, &land.sediment})
    for (float& metres : *field) metres *= factor;
  for (float& area : land.drainedArea) area *= factor * factor;
  land.cell *= scale;
  land.worldScale *= scale;
  return land;
}

}  // namespace talweg::test

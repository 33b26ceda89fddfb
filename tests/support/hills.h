#pragma once

#include "core/raster/field_math.h"
#include "core/raster/window.h"
#include "core/terrain/terrain.h"

namespace talweg::test {

/// Rough land around 1000 m with no sea, and with its drained area.
Terrain hills(int seed, int width, int height, double cell);

/// The heights, the water level and the drained area in a window.
Terrain partOf(const Terrain& whole, const Window& window);

/// The same land at another world scale.
Terrain shrunk(Terrain land, double scale);

/// The cells `wanted` of a raster that holds `window`.
template <typename T>
Raster<T> within(const Raster<T>& raster, const Window& window, const Window& wanted) {
  if (raster.empty()) return {};
  return crop(raster, wanted.left - window.left, wanted.top - window.top, wanted.width, wanted.height);
}

}  // namespace talweg::test

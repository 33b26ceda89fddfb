#pragma once

#include "core/shading/surface_maps.h"
#include "core/shading/tint.h"

namespace talweg {

/// The open ground's colour, and the shares of what lies over it, in this order.
struct Material {
  Tint soil;
  float forest = 0;
  float rock = 0;
  float snow = 0;

  Texel soilTexel(float shore) const {
    return {toByte(soil.red), toByte(soil.green), toByte(soil.blue), toByte(shore)};
  }
  Texel coverTexel(float depth) const { return {toByte(forest), toByte(rock), toByte(snow), toByte(depth)}; }
};

/// Fills `soil` and `cover` with a temperate landscape, by height, slope and shelter. `light` must be there.
void guessMaterials(const Relief& relief, SurfaceMaps& maps, const Progress& progress);

/// The guess, corrected by what is known to be there.
Material withCover(Material guess, CoverClass cover);

}  // namespace talweg

#pragma once

#include "core/raster/ground_noise.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Where a terrain or a part of one lies, in the metres of the land that it portrays, from the sketch's corner.
inline GroundWindow groundWindowOf(const Terrain& land, const LandScene& scene) {
  return {{static_cast<int>(std::lround(land.corner.x / land.cell)),
           static_cast<int>(std::lround(land.corner.y / land.cell)), land.heights.width(), land.heights.height()},
          land.cell / land.worldScale,
          scene.placement.origin / land.worldScale};
}

}  // namespace talweg

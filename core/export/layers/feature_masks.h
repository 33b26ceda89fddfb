#pragma once

#include "core/raster/window.h"
#include "core/terrain/terrain.h"

// Masks of a window of a grid, 255 where the thing is. A cell is the same in any window. What is thinner than a cell is
// drawn a cell wide, so that it never vanishes, and tunnels are left out.
namespace talweg {

/// The sea and the lakes of `part`, which has the window's size, and the rivers.
Mask waterMaskOf(const Terrain& part, const Features& features, const Window& window);

Mask roadMaskOf(const Features& features, const Window& window, double cell);

Mask buildingMaskOf(const Features& features, const Window& window, double cell);

}  // namespace talweg

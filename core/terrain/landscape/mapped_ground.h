#pragma once

#include "core/raster/resample.h"
#include "core/raster/window.h"
#include "core/terrain/terrain.h"

// What was mapped and seen of a real place, in a window of another grid. That grid lies on the place's heights as
// `grid` says; only its corner and cell count. A cell is the same in every window.
namespace talweg {

/// Gives `part` the place's `coverClasses` and `colour`, with the window's size. Classes keep smooth borders.
void layMappedGround(const Terrain& place, const Sampling& grid, const Window& window, Terrain& part);

/// The place's water level, with smooth shores. Empty if the place is dry.
Field mappedWater(const Terrain& place, const Sampling& grid, const Window& window);

}  // namespace talweg

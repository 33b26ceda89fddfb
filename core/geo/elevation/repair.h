#pragma once

#include <cstdint>

#include "core/raster/raster.h"

namespace talweg {

/// Makes voids of impossible heights and counts them: the usual marks for "no data", lone spikes and pits, and, on
/// Earth, the few cells that lie beyond its heights. `cell` is in metres.
std::int64_t removeSpikes(Field& heights, double cell, bool onEarth);

/// Spans each void with the smoothest surface that meets its rim. At least one cell must have a height.
void fillVoids(Field& heights);

/// Turns steps of `step` metres into slopes, and moves no height by more than half a step. Sea level stays.
void smoothTerraces(Field& heights, float step);

}  // namespace talweg

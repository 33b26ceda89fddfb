#pragma once

#include "core/raster/resample.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {

/// A flow as rasters, of which windows can be cut.
struct Runoff {
  /// How many cells drain through each cell.
  Field drained;
  /// The neighbour that each cell drains to, from 0 in the north-west to 8 in the south-east. An outlet has 4.
  Mask outflow;
};

Runoff runoffOf(const Flow& flow);

/// That of the open sea, where every cell is an outlet.
Runoff noRunoff(int width, int height);

/// How many of the coarser grid's cells beyond a window runoffInWindow() looks at.
inline constexpr int kInflowReach = 12;

/// The runoff in a window of a larger land. Water comes in and goes out only where it does on a coarser grid of that
/// land, on which the window lies as `window` says. So a river is as large as its whole basin makes it, and runs the
/// right way on a level floor.
Runoff runoffInWindow(Field surface, const Mask& sea, const Field& coarseDrained, const Mask& coarseOutflow,
                      const Sampling& window);

}  // namespace talweg

#pragma once

#include "core/raster/raster.h"

namespace talweg {

/// Averages ridges and valleys along the way that they run, and gives them back their depth (after Weickert's
/// coherence-enhancing diffusion, 1999). So those that a seam between two patches broke run on through it.
/// `heights` are on the coarse grid. Cells marked in `sea` are left as they are.
Field withLongValleys(const Field& heights, const Mask& sea);

}  // namespace talweg

#pragma once

#include "core/raster/raster.h"

namespace talweg {

/// The median of the `side` x `side` cells around each cell. `side` is odd, and the edge repeats.
Field medianOf(const Field& field, int side);

}  // namespace talweg

#pragma once

#include "core/geo/map/frame.h"
#include "core/raster/raster.h"

namespace talweg {

/// Tells the sea from land that lies at or below sea level, by the heights alone. Voids in the sea count as sea.
/// Empty if there is none.
Mask findSea(const Field& heights, const Frame& frame);

}  // namespace talweg

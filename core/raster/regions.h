#pragma once

#include "core/raster/raster.h"

namespace talweg {

/// The cells of `within` that a chain of such cells, touching at sides or corners, joins to one that is also a seed.
Mask connectedTo(const Mask& seeds, const Mask& within);

/// Each cell's distance, in cells, to the nearest marked one (Felzenszwalb and Huttenlocher 2012), up to `limit`.
Field distanceTo(const Mask& marked, float limit);

}  // namespace talweg

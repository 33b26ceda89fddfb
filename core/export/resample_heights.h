#pragma once

#include "core/terrain/placement.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// The terrain's heights and water on so many square cells, without its cover and features. A size of another shape
/// takes the middle of the ground, since no land may be stretched or made up. Throws UsageError for a size that is
/// empty or too large.
Terrain resampleHeights(const Terrain& terrain, GridSize size);

}  // namespace talweg

#pragma once

#include "core/terrain/terrain.h"

namespace talweg {

/// The rivers that matter at a scale of `size` metres, downstream, with points about a quarter of that apart. They are
/// routed over the heights, along the mapped waterways where the terrain has some. A tributary ends on its main stream.
std::vector<Polyline> mainRivers(const Terrain& terrain, double size);

}  // namespace talweg

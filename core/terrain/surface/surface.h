#pragma once

#include "core/terrain/drainage/drainage.h"
#include "core/terrain/surface/network.h"

namespace talweg {

/// Heights in metres on one level's grid.
struct Level {
  Sampling grid;
  Field heights;
};

/// The next finer level: the water is routed, and the styles' networks make their land around its channels.
/// Below the style's cell, the finest learned level is used again, so gullies go on branching.
Level refineLevel(Level coarse, const Layout& layout, const Drainage& drainage, std::uint64_t seed,
                  NetworkRunner runner, const Progress& progress);

}  // namespace talweg

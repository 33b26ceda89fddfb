#pragma once

#include <vector>

#include "core/terrain/placement.h"

namespace talweg {

struct StyleShare {
  const Style* style = nullptr;
  /// Stretched over the whole terrain. Empty if it is 1 everywhere.
  Field weight;
};

/// What the landscape's stages know beside the land itself. It is the same for every part of a terrain.
struct LandScene {
  /// Its settings, seed, painted cover, towns and drawn lines. A region's has no hexes.
  const Project* project = nullptr;
  Placement placement;
  /// Empty for a real place that was given no style.
  std::vector<StyleShare> styles;
  /// Exported metres: the style's cell, or the one that a real place was measured in.
  double nativeCell = 0;
};

}  // namespace talweg

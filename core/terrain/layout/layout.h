#pragma once

#include <vector>

#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/layout/frame.h"

namespace talweg {

struct StyleWeight {
  const Style* style = nullptr;
  Field weight;
};

/// The sketch as smooth fields, in which no hexagon shows.
struct Layout {
  Frame frame;
  Sampling grid;
  Field height;      ///< the land's mean in metres, carried on under the water
  Field ruggedness;  ///< its mean slope
  /// From 0 to 1: how far the ruggedness is a class's, not the hex's own. Classes meet in steps that no real land has.
  Field byClass;
  Field seaDepth;  ///< metres, far from land
  /// From -1 in the open sea to 1 inland. It crosses that range within about a hex of the painted coast.
  Field shore;
  /// The same for lakes, which are above 0. Empty if there are none.
  Field lake;
  std::vector<StyleWeight> styles;
};

/// The layout on a grid with cells of `step` style cells.
Layout layOut(const Project& project, const StyleSet& styles, const Frame& frame, double step);

}  // namespace talweg

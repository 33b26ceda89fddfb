#pragma once

#include <vector>

#include "core/jobs/progress.h"
#include "core/terrain/vectors/tract.h"

namespace talweg {

struct ChannelCell {
  int cell = 0;
  float catchment = 0;  ///< the square kilometres of humid land that would give as much water
  int order = 0;
};

/// A river in cells, from its source or the lake that it leaves, through every junction where it is the main stream.
struct Stem {
  /// The last is under water, on the map's edge, in a sink or on the parent.
  std::vector<ChannelCell> cells;
  int parent = -1;
  int junction = 0;  ///< among the parent's cells
};

/// Water cells of one level that touch at their sides.
struct LakeCells {
  std::vector<int> cells;
  int outlet = -1;  ///< the one through which most water leaves
};

struct Channels {
  std::vector<Stem> stems;  ///< each after its parent
  std::vector<LakeCells> lakes;
};

/// Routes the water and keeps the channels that the river density asks for, the drawn ones and each lake's outflow.
Channels findChannels(const Tract& tract, const Progress& progress);

}  // namespace talweg

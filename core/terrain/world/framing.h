#pragma once

#include "core/raster/window.h"
#include "core/terrain/layout/frame.h"
#include "core/terrain/placement.h"

namespace talweg {

/// A grid that land is made for. On a map that wraps it is one period.
struct Target {
  Placement placement;
  /// The same grid in style cells from the sketch's corner.
  Sampling grid;

  Window all() const { return {0, 0, grid.width, grid.height}; }
  /// The same ground in cells about this many style cells wide.
  Target coarsened(double cell) const;
  bool hasGridOf(const Target& other) const;
};

/// Where the generator works for a request, and on which grids.
struct Framing {
  /// Throws UsageError for a request that is empty or absurd.
  Framing(const Project& project, const Style& style, const GridRequest& request);

  /// The step, in style cells, of the level that a target is resampled from.
  double lastStep(const Target& target) const;
  /// For a map so large that its valleys take a while: the framing of a quick look, which has only the trunks, and
  /// whose ends need not meet.
  std::optional<Framing> glimpse() const;

  OutputGrid asked;  ///< with the column and row that repeat the first, if there are any
  Target output;
  /// What features are planned on. It is the view's grid whatever the request, so every size has the same ones.
  Target plan;
  /// It depends on the request only if that puts ocean beside land at the sketch's edge.
  Frame frame;
  /// Whether the output has ocean around the sketch.
  bool padded = false;
  double firstStep = 0;
};

}  // namespace talweg

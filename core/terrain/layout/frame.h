#pragma once

#include "core/raster/resample.h"

namespace talweg {

// Apart from the Frame of geo/map, which the linker would take for the same type.
inline namespace generated {

/// The part of the endless lattice of the style's cells that is generated. The sketch's corner is at (0, 0), so the
/// land does not depend on where the frame ends.
struct Frame {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  double cell = 0;      ///< the style's, in metres
  double hexCells = 0;  ///< a hex's width
  /// Whether ocean lies beyond the sketch's sides. If not, its outer hexes go on.
  bool oceanEastAndWest = false;
  bool oceanNorthAndSouth = false;
  /// On a map that wraps: after how many cells the land repeats, or 0. The frame then overlaps itself at both ends.
  int periodAcross = 0;
  int periodDown = 0;

  bool operator==(const Frame&) const = default;

  /// The grid that covers the frame with cells of `step` style cells.
  Sampling level(double step) const {
    return {static_cast<int>(width / step), static_cast<int>(height / step), {1.0 * left, 1.0 * top}, step};
  }
};

}  // namespace generated

/// From a position in style cells to one in a grid's cells.
inline Point toGrid(const Sampling& grid, Point position) {
  return {(position.x - grid.corner.x) / grid.cell, (position.y - grid.corner.y) / grid.cellSize().y};
}

inline Point cellCentre(const Sampling& grid, int x, int y) {
  return grid.corner + Point{x + 0.5, (y + 0.5) * grid.stretch} * grid.cell;
}

/// How to sample a raster on the grid `from` to get one on the grid `to`.
inline Sampling between(const Sampling& from, const Sampling& to) {
  return {to.width, to.height, toGrid(from, to.corner), to.cell / from.cell, to.stretch / from.stretch, from.joins};
}

}  // namespace talweg

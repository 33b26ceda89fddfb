#pragma once

#include <array>
#include <vector>

#include "core/raster/raster.h"
#include "core/raster/window.h"

namespace talweg {

struct CellTriangles {
  /// Columns and rows of the field.
  std::vector<std::array<int, 2>> cells;
  /// Anticlockwise, seen from above.
  std::vector<std::array<int, 3>> triangles;
};

/// How far the triangles may lie above or below a cell, in the field's units.
struct MeshTolerance {
  double inside = 0;
  /// North, east, south and west.
  std::array<double, 4> sides{};
};

/// Few triangles that pass within the tolerance of every cell in `block`, which has from 2 to 4096 cells along a side.
/// The corners on a side depend only on that side's cells and tolerance, so blocks that share a side meet with no
/// crack.
///
/// The sides are split as by Douglas and Peucker 1973. Inside, the worst cell is added to a Delaunay triangulation
/// until none is too far off: greedy insertion, Garland and Heckbert 1995. Unlike edge collapses, it measures the true
/// error.
CellTriangles simplifyBlock(const Field& heights, const Window& block, const MeshTolerance& tolerance);

}  // namespace talweg

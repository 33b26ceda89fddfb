#pragma once

#include "core/export/plan.h"

namespace talweg {

/// Some rows of the land, with every layer that the plan needs. Its rasters have the window's size.
struct LandStrip {
  /// Where the map wraps, it reaches past the grid.
  Window window;
  Terrain land;
  /// Water, Roads and Buildings.
  std::map<ExportLayer, Mask> features;
  /// Flow to Occlusion.
  std::map<ExportLayer, Field> erosion;

  /// From a column or row of the grid to one of the rasters. Past the map's edge, the edge repeats.
  int column(int x) const { return std::clamp(x - window.left, 0, window.width - 1); }
  int row(int y) const { return std::clamp(y - window.top, 0, window.height - 1); }

  /// East, north and up, at a cell of the rasters.
  std::array<float, 3> normalAt(int x, int y) const;
};

/// The cells of `wanted` and of the one row and column after it come out the same in any strip.
LandStrip readStrip(TerrainSource& source, const ExportPlan& plan, const Window& wanted, const Progress& progress);

}  // namespace talweg

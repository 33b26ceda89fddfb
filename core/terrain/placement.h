#pragma once

#include <optional>

#include "core/project/project.h"
#include "core/style/style.h"

namespace talweg {

/// The most cells of a terrain that is held whole.
inline constexpr std::int64_t kMaxGeneratedCells = 8200LL * 8200;
/// The most cells along a side of one that is read in parts.
inline constexpr int kMaxSourceSide = (1 << 18) + 1;
/// The most cells along a side of the terrain on show, which is also the one that features are planned on.
inline constexpr int kShownSide = 1536;

struct GridSize {
  int width = 0;
  int height = 0;
};

/// The raster that is asked for. With only one of the two, the map keeps its size on the ground; with both, the hexes
/// are sized to fit. With neither, it is the project's traced grid, or else the style's cell.
struct GridRequest {
  std::optional<GridSize> size;
  std::optional<double> cell;  ///< exported metres
  /// On a map that wraps, the last column repeats the first, and the last row too if it wraps both ways: for engines
  /// whose heights are the corners of cells. Otherwise the first column is the one that follows the last.
  bool repeatsEdge = false;
};

/// Where a sketch lies on its terrain, in exported metres.
struct Placement {
  OutputGrid grid;
  double hexSize = 0;
  Point origin;  ///< of the sketch, from the terrain's north-west corner
  /// On a map that wraps: after how many columns, and rows, the land repeats. 0 where it does not.
  GridSize period;
  /// Such a map is stretched until its ends meet on the grid.
  Point stretch{1, 1};

  Point toTerrain(Point onSketch) const {
    return origin + Point{onSketch.x * stretch.x, onSketch.y * stretch.y} * hexSize;
  }
  Point toSketch(Point onTerrain) const {
    return Point{(onTerrain.x - origin.x) / stretch.x, (onTerrain.y - origin.y) / stretch.y} / hexSize;
  }
};

/// Throws UsageError for a grid that is empty or too large.
Placement place(const Project& project, const Style& style, const GridRequest& request = {});

/// A request for a preview: the same ground as the default grid, with at most `maxSide` cells along a side.
GridRequest previewRequest(const Project& project, const Style& style, int maxSide);

/// Where a sketch of this extent begins when it is centred on the grid, to the nearest whole cell.
Point centredOrigin(const OutputGrid& grid, Point extent);

}  // namespace talweg

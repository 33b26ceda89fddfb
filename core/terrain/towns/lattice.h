#pragma once

#include "core/terrain/vectors/tract.h"

namespace talweg {

enum class Footing : std::uint8_t {
  Land,
  Shore,
  River,
  Strait,  ///< water that is near enough to land for a bridge
  OpenWater
};

/// The nodes that towns stand on and roads are routed over.
class Lattice {
 public:
  Lattice(const Tract& land, double spacing, const std::vector<Waterway>& rivers);

  const Tract& tract;
  Point step;
  Field heights;
  Raster<Footing> footing;

  int columns() const { return heights.width(); }
  int rows() const { return heights.height(); }
  double spacing() const { return step.x; }

  /// The nearest node.
  int nodeAt(int x, int y) const {
    return cellFor(y, rows(), tract.joins.down) * columns() + cellFor(x, columns(), tract.joins.across);
  }
  int nodeAt(Point place) const {
    return nodeAt(static_cast<int>(std::floor(place.x / step.x)), static_cast<int>(std::floor(place.y / step.y)));
  }
  Point placeOf(int node) const {
    const int row = node / columns();
    return {(node % columns() + 0.5) * step.x, (row + 0.5) * step.y};
  }
  bool isDry(int node) const { return footing[node] <= Footing::Shore; }

  /// Rise over run.
  float slopeAt(int x, int y) const {
    const float east = heights[nodeAt(x + 1, y)] - heights[nodeAt(x - 1, y)];
    const float south = heights[nodeAt(x, y + 1)] - heights[nodeAt(x, y - 1)];
    return std::sqrt(east * east + south * south) / static_cast<float>(2 * step.x);
  }

  /// The column and row of the sketch's corner, from which patterns are counted so that a resized map keeps them.
  std::pair<int, int> anchor() const;

 private:
  void markShores();
};

}  // namespace talweg

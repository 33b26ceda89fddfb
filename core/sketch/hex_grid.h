#pragma once

#include <array>
#include <compare>
#include <numbers>

#include "core/raster/point.h"

// Hexes stand on their points, and odd rows lie half a hex further east. Positions are in sketch units: one unit is a
// hex's width, and a sketch covers the rectangle from (0, 0) to (columns, rows * kRowSpacing).
namespace talweg {

inline constexpr double kRowSpacing = std::numbers::sqrt3 / 2;

struct HexIndex {
  int column = 0;
  int row = 0;
  bool operator==(const HexIndex&) const = default;
};

Point hexCentre(HexIndex hex);

/// The hex that holds the point, on an endless grid.
HexIndex hexAt(Point point);

/// Clockwise from the top.
std::array<Point, 6> hexCorners(HexIndex hex);

/// Clockwise from the north-east, so neighbour i lies across the edge from corner i to corner i + 1.
std::array<HexIndex, 6> hexNeighbours(HexIndex hex);

/// The number of steps between two hexes.
int hexDistance(HexIndex from, HexIndex to);

}  // namespace talweg

#include "core/sketch/hex_grid.h"

#include <algorithm>
#include <cstdlib>

namespace talweg {
namespace {

double rowShift(int row) {
  return (row & 1) != 0 ? 0.75 : 0.25;
}

/// The column on a grid that leans, so that steps are the same in every row.
int axialColumn(HexIndex hex) {
  return hex.column - (hex.row >> 1);
}

}  // namespace

Point hexCentre(HexIndex hex) {
  return {hex.column + rowShift(hex.row), (hex.row + 0.5) * kRowSpacing};
}

HexIndex hexAt(Point point) {
  const auto nearestIn = [point](int row) {
    return HexIndex{static_cast<int>(std::floor(point.x - rowShift(row) + 0.5)), row};
  };
  const int above = static_cast<int>(std::floor(point.y / kRowSpacing - 0.5));
  const HexIndex upper = nearestIn(above);
  const HexIndex lower = nearestIn(above + 1);
  const Point toUpper = hexCentre(upper) - point;
  const Point toLower = hexCentre(lower) - point;
  return toUpper.dot(toUpper) <= toLower.dot(toLower) ? upper : lower;
}

std::array<Point, 6> hexCorners(HexIndex hex) {
  constexpr double kRadius = std::numbers::inv_sqrt3;
  const Point centre = hexCentre(hex);
  return {centre + Point{0, -kRadius}, centre + Point{0.5, -kRadius / 2}, centre + Point{0.5, kRadius / 2},
          centre + Point{0, kRadius},  centre + Point{-0.5, kRadius / 2}, centre + Point{-0.5, -kRadius / 2}};
}

std::array<HexIndex, 6> hexNeighbours(HexIndex hex) {
  const int east = hex.column + (hex.row & 1);
  return {{{east, hex.row - 1},
           {hex.column + 1, hex.row},
           {east, hex.row + 1},
           {east - 1, hex.row + 1},
           {hex.column - 1, hex.row},
           {east - 1, hex.row - 1}}};
}

int hexDistance(HexIndex from, HexIndex to) {
  const int across = axialColumn(to) - axialColumn(from);
  const int down = to.row - from.row;
  return std::max({std::abs(across), std::abs(down), std::abs(across + down)});
}

}  // namespace talweg

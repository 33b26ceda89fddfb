#include "core/sketch/hex_sets.h"

namespace talweg {

HexSet hexesWithin(const Sketch& sketch, HexIndex centre, int radius) {
  radius = std::min(radius, 4 * kMaxSketchSide);
  HexSet hexes;
  for (int row = std::max(0, centre.row - radius); row <= std::min(sketch.rows() - 1, centre.row + radius); ++row) {
    const int last = std::min(sketch.columns() - 1, centre.column + radius);
    for (int column = std::max(0, centre.column - radius); column <= last; ++column)
      if (hexDistance(centre, {column, row}) <= radius) hexes.push_back({column, row});
  }
  return hexes;
}

HexSet hexesAlong(const Sketch& sketch, HexIndex from, HexIndex to, int radius) {
  const int steps = hexDistance(from, to);
  // A step that falls on the edge between two hexes takes the one nearer the map's middle.
  const Point start = hexCentre(from) + Point{2 * from.column < sketch.columns() ? 1e-6 : -1e-6, 2e-6};
  const Point stride = (hexCentre(to) - hexCentre(from)) / std::max(steps, 1);
  std::vector<bool> taken(sketch.hexes.size());
  HexSet hexes;
  for (int step = 0; step <= steps; ++step) {
    for (const HexIndex hex : hexesWithin(sketch, hexAt(start + stride * step), radius)) {
      const int index = hex.row * sketch.columns() + hex.column;
      if (!taken[index]) hexes.push_back(hex);
      taken[index] = true;
    }
  }
  return hexes;
}

HexSet hexesInRectangle(const Sketch& sketch, Point corner, Point opposite) {
  const auto between = [](double value, double a, double b) {
    return value >= std::min(a, b) && value <= std::max(a, b);
  };
  HexSet hexes;
  for (int row = 0; row < sketch.rows(); ++row) {
    if (!between(hexCentre({0, row}).y, corner.y, opposite.y)) continue;
    for (int column = 0; column < sketch.columns(); ++column)
      if (between(hexCentre({column, row}).x, corner.x, opposite.x)) hexes.push_back({column, row});
  }
  return hexes;
}

HexSet connectedHexes(const Sketch& sketch, HexIndex start) {
  if (!sketch.contains(start)) return {};
  Mask reached(sketch.columns(), sketch.rows());
  reached(start.column, start.row) = 1;
  HexSet hexes{start};
  for (std::size_t next = 0; next < hexes.size(); ++next) {
    for (const HexIndex hex : hexNeighbours(hexes[next])) {
      if (!sketch.contains(hex) || reached(hex.column, hex.row) != 0 || sketch[hex].kind != sketch[start].kind)
        continue;
      reached(hex.column, hex.row) = 1;
      hexes.push_back(hex);
    }
  }
  return hexes;
}

HexIndex translateHex(HexIndex hex, HexIndex from, HexIndex to) {
  return hexAt(hexCentre(hex) + hexCentre(to) - hexCentre(from));
}

}  // namespace talweg

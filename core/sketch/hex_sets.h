#pragma once

#include <vector>

#include "core/sketch/sketch.h"

// The hexes that a tool works on. Each set holds only hexes of the sketch, and each of them once.
namespace talweg {

using HexSet = std::vector<HexIndex>;

/// Those at most `radius` steps from the centre, which may lie outside. Radius 0 is the centre alone.
HexSet hexesWithin(const Sketch& sketch, HexIndex centre, int radius);

/// An unbroken straight line, in order, with both ends. With a radius, all that a brush covers along it.
HexSet hexesAlong(const Sketch& sketch, HexIndex from, HexIndex to, int radius = 0);

/// Those whose centres lie in the rectangle with these opposite corners.
HexSet hexesInRectangle(const Sketch& sketch, Point corner, Point opposite);

/// What a flood fill covers: all that are joined to `start` by hexes of its class.
HexSet connectedHexes(const Sketch& sketch, HexIndex start);

/// Where `hex` goes in the move that takes `from` to `to`. Shapes are kept between odd and even rows.
HexIndex translateHex(HexIndex hex, HexIndex from, HexIndex to);

}  // namespace talweg

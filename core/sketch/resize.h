#pragma once

#include "core/sketch/sketch.h"

namespace talweg {

/// The part of a sketch that stays in place, in reading order.
enum class Anchor : std::uint8_t { NorthWest, North, NorthEast, West, Centre, East, SouthWest, South, SouthEast };

/// Crops the sketch, or adds ocean around it. Lines and towns move with the hexes and are cut at the new edge.
/// Shapes are kept, so a move by an odd number of rows is also one of half a hex sideways.
/// Throws UsageError for a side outside 1 to kMaxSketchSide.
Sketch resizeSketch(const Sketch& sketch, int columns, int rows, Anchor anchor = Anchor::Centre);

/// A sketch of one class. Throws UsageError for a side outside 1 to kMaxSketchSide.
Sketch filledSketch(int columns, int rows, HexClass kind = HexClass::Ocean);

}  // namespace talweg

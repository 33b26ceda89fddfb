#include "core/sketch/resize.h"

#include <fmt/core.h>

#include "core/sketch/hex_sets.h"
#include "core/sketch/lines.h"
#include "core/sketch/towns.h"

namespace talweg {

Sketch filledSketch(int columns, int rows, HexClass kind) {
  if (std::min(columns, rows) < 1 || std::max(columns, rows) > kMaxSketchSide)
    throw UsageError(fmt::format("a sketch of {} x {} hexes is not possible: each side must be from 1 to {}", columns,
                                 rows, kMaxSketchSide));
  return {Raster<Hex>(columns, rows, {.kind = kind}), {}};
}

Sketch resizeSketch(const Sketch& sketch, int columns, int rows, Anchor anchor) {
  Sketch resized = filledSketch(columns, rows);
  const int across = static_cast<int>(anchor) % 3;
  const int down = static_cast<int>(anchor) / 3;
  const int addedColumns = columns - sketch.columns();
  const int addedRows = rows - sketch.rows();
  // Where hex (0, 0) goes. A centred sketch moves by an even number of rows, and so not sideways.
  HexIndex corner{addedColumns * across / 2, down == 1 ? addedRows / 4 * 2 : addedRows * down / 2};
  // After an odd move every other row lies one column further east, which needs room.
  if (corner.row % 2 != 0 && addedColumns > 0) corner.column = std::min(corner.column, addedColumns - 1);

  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      HexIndex source = translateHex({column, row}, corner, {0, 0});
      if (addedColumns <= 0) source.column = std::clamp(source.column, 0, sketch.columns() - 1);  // no notched edge
      if (sketch.contains(source)) resized.hexes(column, row) = sketch[source];
    }
  }
  const Point shift = hexCentre(corner) - hexCentre({0, 0});
  for (const SketchLine& line : sketch.lines) addLineWithin(resized, line, shift);
  for (const SketchTown& town : sketch.towns) addTownWithin(resized, town, shift);
  return resized;
}

}  // namespace talweg

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/raster/raster.h"
#include "core/sketch/hex_grid.h"
#include "core/terrain/cover_class.h"

namespace talweg {

enum class HexClass : std::uint8_t { Ocean, Coast, Plains, Hills, Mountains, Lake };
inline constexpr int kHexClassCount = 6;

/// The most columns or rows that a sketch may have.
inline constexpr int kMaxSketchSide = 1024;

struct Hex {
  HexClass kind = HexClass::Ocean;
  /// Mean height in metres; for a lake, the highest that its water may stand. Unset, the style chooses.
  std::optional<float> height;
  /// Mean slope, as rise over run. Unset, the style chooses.
  std::optional<float> ruggedness;
  /// The name of this hex's own style. Empty for the project's.
  std::string style;
  /// Painted land cover. Unknown leaves it to the style.
  CoverClass cover = CoverClass::Unknown;

  bool operator==(const Hex&) const = default;
};

enum class LineKind : std::uint8_t { River, Ridge, Road };

/// A drawn line, in sketch units. A river may be drawn from either end.
struct SketchLine {
  LineKind kind = LineKind::River;
  std::vector<Point> points;

  bool operator==(const SketchLine&) const = default;
};

enum class TownSize : std::uint8_t { Village, Town, City };

/// A town that the user has put down, in sketch units.
struct SketchTown {
  Point position;
  TownSize size = TownSize::Town;

  bool operator==(const SketchTown&) const = default;
};

struct Sketch {
  Raster<Hex> hexes;
  std::vector<SketchLine> lines;
  std::vector<SketchTown> towns;

  int columns() const { return hexes.width(); }
  int rows() const { return hexes.height(); }
  /// Width and height in sketch units.
  Point extent() const { return {static_cast<double>(columns()), rows() * kRowSpacing}; }
  bool contains(HexIndex hex) const { return hexes.contains(hex.column, hex.row); }
  Hex& operator[](HexIndex hex) { return hexes(hex.column, hex.row); }
  const Hex& operator[](HexIndex hex) const { return hexes(hex.column, hex.row); }

  bool operator==(const Sketch&) const = default;
};

}  // namespace talweg

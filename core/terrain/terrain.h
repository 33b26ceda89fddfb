#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "core/raster/raster.h"
#include "core/terrain/features.h"

namespace talweg {

/// Where a terrain lies on Earth.
struct Georeference {
  std::string crs;  ///< WKT of a CRS in metres
  double west = 0;  ///< the outer corner of the first cell
  double north = 0;
};

/// The water level of dry land.
inline constexpr float kDry = -std::numeric_limits<float>::infinity();

/// The one value that the view and every exporter take. Cell (x, y) has its centre at ((x, y) + 0.5) * cell.
struct Terrain {
  Field heights;    ///< metres above the sea; under water, the floor
  double cell = 1;  ///< metres
  /// The water's surface in metres: 0 on the sea, a lake's level on a lake, kDry on land, even land below the sea.
  /// Empty if all is dry.
  Field waterLevel;
  /// What was mapped and seen of a real place. These two cover the same ground as `heights`, with as many cells or
  /// more. Empty if unknown.
  Raster<CoverClass> coverClasses;
  Picture colour;
  Features features;
  std::optional<Georeference> georeference;
  std::vector<std::string> credits;
  /// The name of the style that generated it. Empty for a real place.
  std::string style;
  /// Its metres for each metre of the land that it portrays: below 1 if it was shrunk for a game.
  double worldScale = 1;

  // The rest is empty until a stage makes it, and has the size of `heights`.
  Field drainedArea;  ///< square metres that drain through each cell
  Field sediment;     ///< metres that erosion laid down
  Raster<CoverWeights> cover;
  Picture groundColour;  ///< as from a satellite, with no shading

  /// In a part of a terrain: where its north-west corner lies on the whole. Features keep the whole's positions.
  Point corner;

  Point extent() const { return {heights.width() * cell, heights.height() * cell}; }
  bool isWet(int x, int y) const { return !waterLevel.empty() && waterLevel(x, y) != kDry; }
  bool isSea(int x, int y) const { return !waterLevel.empty() && waterLevel(x, y) == 0; }
};

}  // namespace talweg

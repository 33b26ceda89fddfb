#pragma once

#include <functional>

#include "core/sketch/templates.h"

// A template is two scores for each hex: how much it is land, and how much it is upland. Fixed shares of the best hexes
// get each class, so every seed and size gives a balanced map.
namespace talweg::templates {

/// Of a place, whose coordinates run from -1 to 1 across the map.
using Score = std::function<double(Point)>;

struct Recipe {
  Score land;
  Score upland;
  double landShare = 0.45;
  double mountainShare = 0.18;  ///< of the land
  double hillShare = 0.32;
  bool ringedBySea = true;
  int lakes = 0;
  std::vector<Point> river;
};

Recipe recipeFor(MapTemplate kind, std::uint64_t seed);

}  // namespace talweg::templates

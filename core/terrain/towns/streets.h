#pragma once

#include "core/terrain/towns/obstacles.h"
#include "core/terrain/towns/sites.h"

namespace talweg {

/// Rise over run: nothing is built on steeper ground.
inline constexpr double kSteepestPlot = 0.25;

/// Other grids draw the shore differently, so nothing is built within this many of the plan's cells of it.
inline constexpr double kShoreCells = 1.3;

/// Whether a place is on the map, on gentle ground, and away from the shore, with `reach` to spare.
bool isBuildable(const Tract& tract, Point place, double reach);

struct StreetPlan {
  std::vector<Road> streets;
  /// The segments of streets and roads that buildings may line, the most central first.
  std::vector<Footprint> frontage;
  double radius = 0;
};

/// Grows streets from the roads through a town, a block at a time and the most central first, until there is frontage
/// for its buildings. They bend to keep within `grade`, and join those that they meet. They are added to `obstacles`.
StreetPlan growStreets(const Tract& tract, const TownSite& town, double grade, Obstacles& obstacles);

}  // namespace talweg

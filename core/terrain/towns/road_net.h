#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/towns/sites.h"

namespace talweg {

/// A road between two junctions, towns or ends.
struct RoadLeg {
  Polyline points;
  RoadClass kind = RoadClass::Tertiary;
  bool drawn = false;
  /// Legs that meet have the same number at that end, counted from 0.
  int firstJunction = 0;
  int lastJunction = 0;
};

/// The drawn roads, and the least-cost routes that join all towns and roads of a land mass, with a short cut wherever
/// the way round is long. They follow the lattice, and take the `mapped` roads as already built.
std::vector<RoadLeg> routeRoads(const Lattice& lattice, const std::vector<TownSite>& towns,
                                const std::vector<Road>& mapped, double grade, const Progress& progress);

}  // namespace talweg

#pragma once

#include "core/terrain/towns/streets.h"

namespace talweg {

/// Lines a town's frontage with buildings: a church, then tall and close ones in the middle, and houses with gardens
/// further out. None overlaps an obstacle, and each becomes one.
std::vector<Building> lineStreets(const Tract& tract, const TownSite& town, const StreetPlan& plan,
                                  Obstacles& obstacles);

}  // namespace talweg

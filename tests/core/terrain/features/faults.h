#pragma once

#include <string>
#include <vector>

#include "core/raster/joins.h"
#include "core/terrain/terrain.h"

// What must hold of a finished terrain, checked with none of the planners' own geometry. Each returns what is wrong.
namespace talweg::test {

using Faults = std::vector<std::string>;

/// Neither a river's levels nor the cells under its line rise, and it leads to the sea, a lake or an open edge.
Faults riverFaults(const Terrain& terrain, Joins joins = {});

/// No road is steeper than `grade`, none crosses a river but by a bridge, and the towns of a land mass are joined.
Faults roadFaults(const Terrain& terrain, double grade, Joins joins = {});

/// No building stands off the map, in water, on a road or on another.
Faults buildingFaults(const Terrain& terrain);

double distanceToLine(const Polyline& line, Point place);
double lineLength(const Polyline& line);
float heightUnder(const Terrain& terrain, Point place);

}  // namespace talweg::test

#pragma once

#include "core/terrain/terrain.h"

// Between a terrain's vectors and the cascade's rasters of roads, rivers and buildings.
namespace talweg::methods {

/// With the thesis's choice: roads from motorways to tertiary ones, all waterways, and all buildings. A cell that one
/// touches is 1. None if the terrain has none of the three.
std::vector<Field> marksOf(const Terrain& terrain);

/// Sets the cells that a line touches to `value`. The line is in metres.
void markLine(Field& marks, const Polyline& line, double cell, float value = 1);

/// The lines along the middle of what is marked, in metres. Specks are left out.
std::vector<Polyline> linesAlong(const Field& marks, double cell);

/// Roads and rivers along their marks, and a house in each cell that is marked as built on. All keep to dry land.
Features featuresFrom(const std::vector<Field>& marks, const Terrain& land);

}  // namespace talweg::methods

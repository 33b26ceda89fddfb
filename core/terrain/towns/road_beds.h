#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Cuts and fills the ground to the roads' levels. Under a bridge it only cuts, and over a tunnel it does nothing.
/// Cells that are many times wider than a road cannot show one, and are left as they are.
void gradeRoads(Terrain& land, const std::vector<Road>& roads, const Progress& progress);

}  // namespace talweg

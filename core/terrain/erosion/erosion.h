#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// How many cells away land can still change what erode() makes of a cell.
int erosionReach(const LandScene& scene, double cell);

/// The Erosion stage, on a terrain or a part of one. It changes `heights` and makes `sediment`.
void erode(Terrain& land, const LandScene& scene, const Progress& progress = {});

}  // namespace talweg

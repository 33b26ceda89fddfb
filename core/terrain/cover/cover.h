#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// How many cells away land can still change what coverLand() makes of a cell.
int coverReach(const LandScene& scene, double cell);

/// The Cover stage, on a terrain or a part of one that has `drainedArea`. It makes `cover` and `groundColour`.
/// `features` are the whole terrain's.
void coverLand(Terrain& land, const Features& features, const LandScene& scene, const Progress& progress = {});

}  // namespace talweg

#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// The Features stage: the rivers, lakes, towns, roads and buildings of a whole terrain, with the levels of their beds.
/// What a real place has of its own is kept.
Features planFeatures(const Terrain& land, const LandScene& scene, const Progress& progress = {});

/// Cuts river beds and grades road beds into a terrain or a part of one, in cells of any size. No cell depends on
/// another, so parts need no margin.
void carveFeatures(Terrain& land, const Features& features, const Progress& progress = {});

}  // namespace talweg

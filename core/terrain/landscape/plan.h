#pragma once

#include "core/jobs/progress.h"
#include "core/raster/joins.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// The Features stage: the rivers, lakes, towns, roads and buildings of a whole terrain, with the levels of their beds.
/// What a real place has of its own is kept.
Features planFeatures(const Terrain& land, const LandScene& scene, const Progress& progress = {});

/// For features that were planned on another grid of the same generated land, which is whole and not yet carved. A
/// shallow bay may be dry in one grid and wet in another, so rivers are led on to the water, flooded buildings go, and
/// flooded towns come ashore.
void fitToShores(const Terrain& land, Joins joins, Features& features);

/// Cuts river beds and grades road beds into a terrain or a part of one, in cells of any size. No cell depends on
/// another, so parts need no margin.
void carveFeatures(Terrain& land, const Features& features, const Progress& progress = {});

}  // namespace talweg

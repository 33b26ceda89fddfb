#include "core/terrain/landscape/plan.h"

#include "core/terrain/rivers/river_beds.h"
#include "core/terrain/rivers/rivers.h"
#include "core/terrain/towns/road_beds.h"
#include "core/terrain/towns/towns.h"

namespace talweg {

Features planFeatures(const Terrain& land, const LandScene& scene, const Progress& progress) {
  progress.report("features", 0);
  Features features = land.features;
  if (std::min(land.heights.width(), land.heights.height()) < 2) return features;
  const Tract tract(land, scene);
  planWater(tract, features, progress);
  progress.report("features", 0.3);
  planTowns(tract, features, progress);
  return features;
}

void carveFeatures(Terrain& land, const Features& features, const Progress& progress) {
  shapeBanks(land, features.waterways, progress);
  gradeRoads(land, features.roads, progress);
  // Last, so that no embankment dams a river.
  cutChannels(land, features.waterways, progress);
}

}  // namespace talweg

#include "core/terrain/erosion/erosion.h"

#include "core/terrain/erosion/thermal.h"

namespace talweg {

int erosionReach(const LandScene& scene, double /*cell*/) {
  return 2 * scene.project->landscape.erosion.iterations;
}

void erode(Terrain& land, const LandScene& scene, const Progress& progress) {
  const ErosionSettings& settings = scene.project->landscape.erosion;
  if (settings.enabled) erodeThermally(land.heights, land.cell, {settings.talusDegrees, settings.iterations}, progress);
}

}  // namespace talweg

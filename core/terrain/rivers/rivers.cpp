#include "core/terrain/rivers/rivers.h"

#include "core/terrain/rivers/courses.h"
#include "core/terrain/rivers/mapped_water.h"
#include "core/terrain/rivers/shores.h"

namespace talweg {

void planWater(const Tract& tract, Features& features, const Progress& progress) {
  const bool enabled = tract.scene.project->landscape.rivers.enabled;
  const Field& water = tract.land.waterLevel;
  const bool rivers = enabled && features.waterways.empty();
  // Painted lakes are there with or without rivers.
  const bool lakes = (enabled || !tract.isReal()) && features.lakes.empty() &&
                     std::any_of(water.begin(), water.end(), [](float level) { return level != kDry && level != 0; });
  if (enabled) levelMappedWater(tract, features);
  if (!rivers && !lakes) return;

  const Channels channels = findChannels(tract, progress);
  if (rivers) features.waterways = shapeRivers(tract, channels.stems, progress);
  if (lakes)
    for (const LakeCells& lake : channels.lakes) features.lakes.push_back(outlineLake(tract, lake));
}

}  // namespace talweg

#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

// Only rivers with levels are carved, and the sea and lakes are left as they are.
namespace talweg {

/// Where cells are fine enough to show them: cuts back the ground above the water, and fills the floor that lies below
/// it, as the detail that the plan never saw may.
void shapeBanks(Terrain& land, const std::vector<Waterway>& rivers, const Progress& progress);

/// A river at least a cell wide gets a bed and a water level. The cells of a narrower one take its surface. Either way,
/// the cells that its line crosses only fall.
void cutChannels(Terrain& land, const std::vector<Waterway>& rivers, const Progress& progress);

}  // namespace talweg

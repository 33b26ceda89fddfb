#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/vectors/tract.h"

namespace talweg {

/// Adds towns, roads, streets and buildings to `features`, which have their rivers. A real place whose buildings are
/// mapped gets no towns but its own and the user's.
void planTowns(const Tract& tract, Features& features, const Progress& progress);

}  // namespace talweg

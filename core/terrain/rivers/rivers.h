#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/vectors/tract.h"

namespace talweg {

/// Adds the rivers and lakes that `features` lack, as the project's settings ask.
void planWater(const Tract& tract, Features& features, const Progress& progress);

}  // namespace talweg

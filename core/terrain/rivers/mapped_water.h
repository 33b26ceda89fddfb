#pragma once

#include "core/terrain/vectors/tract.h"

namespace talweg {

/// Gives a real place's rivers and streams levels that only fall, so that their beds are cut, and its lakes their
/// levels. A way that the heights contradict, as when it was mapped backwards, is left lying on the ground.
void levelMappedWater(const Tract& tract, Features& features);

}  // namespace talweg

#pragma once

#include "core/terrain/erosion/gullies.h"
#include "core/terrain/erosion/thermal.h"

namespace talweg {

/// Lets the ground slide, and then cuts the gullies. Returns the depth that each cell gained by slides and fans.
/// A NaN stays one, and no gully is cut near it.
Field weather(Field& heights, double cell, const ThermalSettings& sliding, const GroundWindow& window,
              const GullySettings& gullies, const Progress& progress = {});

}  // namespace talweg

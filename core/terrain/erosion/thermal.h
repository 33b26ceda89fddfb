#pragma once

#include "core/jobs/progress.h"
#include "core/raster/raster.h"

namespace talweg {

struct ThermalSettings {
  /// The steepest slope that stays put. The default only takes the edge off cliffs.
  double talusDegrees = 52;
  int iterations = 4;
};

/// Thermal erosion (Olsen 2004): ground steeper than the talus angle slides downhill, and none is lost. Unlike Olsen's,
/// the slide follows the true gradient rather than each neighbour's, so no direction of the grid is favoured.
void erodeThermally(Field& heights, double cell, const ThermalSettings& settings = {}, const Progress& progress = {});

}  // namespace talweg

#pragma once

#include "core/jobs/progress.h"
#include "core/raster/raster.h"

namespace talweg {

struct ThermalSettings {
  /// The steepest slope that stays put. The default only takes the edge off cliffs.
  double talusDegrees = 52;
  int iterations = 4;
  /// From 0 to 1: how much of the excess slides in one iteration.
  double strength = 1;
  /// How many cells the ground slides in one iteration. With the same length in metres, the same iterations give the
  /// same slopes on any grid.
  double stride = 1;
  /// After a stride of several cells, each halving of it gets at most this many iterations, to settle the finer forms.
  int finerIterations = 8;
  /// A cell's length from north to south over its width.
  double cellShape = 1;
};

/// Thermal erosion (Olsen 2004): ground steeper than the talus angle slides downhill, and none is lost. Unlike Olsen's,
/// the slide follows the true gradient rather than each neighbour's, so no direction of the grid is favoured.
/// `cell` is the width. Nothing slides into a NaN or out of one.
void erodeThermally(Field& heights, double cell, const ThermalSettings& settings = {}, const Progress& progress = {});

/// How many cells away land can still change what erodeThermally() makes of a cell.
int thermalReach(const ThermalSettings& settings);

}  // namespace talweg

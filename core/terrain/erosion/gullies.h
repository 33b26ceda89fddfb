#pragma once

#include "core/jobs/progress.h"
#include "core/raster/ground_noise.h"

namespace talweg {

struct GullySettings {
  /// From 0 to 1.
  double depth = 0.5;
  /// Cells from one of the largest gullies to the next. Smaller ones branch from them, down to what the cells can show.
  double spacing = 0;
  std::uint64_t seed = 0;
};

/// Cuts gullies down the steep slopes, and spreads fans where they reach gentler ground. No ground is lost. They are
/// drawn, not simulated: stripes along the fall line (phasor noise), of which each octave follows the walls of the
/// last. `cell` is in the unit of the heights. Returns the depth of the fans, which is empty if the cells are too
/// large.
Field cutGullies(Field& heights, double cell, const GroundWindow& window, const GullySettings& settings,
                 const Progress& progress = {});

/// How many cells away land can still change what cutGullies() makes of a cell.
int gullyReach(const GullySettings& settings);

}  // namespace talweg

#pragma once

#include "core/jobs/progress.h"
#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg {

struct TraceSettings {
  double hexCells = 40;  ///< a hex's width in the terrain's cells
  bool rivers = false;   ///< draw the main rivers as lines
};

/// With rivers, and hexes enough to edit however small the terrain is.
TraceSettings paintableTrace(const Terrain& terrain);

/// Keeps a class, a mean height and a ruggedness for each hex, and the grid's size. `style` says what the classes mean.
Project trace(const Terrain& terrain, const Style& style, const TraceSettings& settings = {},
              const Progress& progress = {});

}  // namespace talweg

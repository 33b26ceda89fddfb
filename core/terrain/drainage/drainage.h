#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/drainage/drawn_lines.h"
#include "core/terrain/drainage/lakes.h"

namespace talweg {

/// The land's large forms, on the layout's grid.
struct Drainage {
  /// Metres. At or below 0 is sea, where the land's slopes go on for a while; the sea floor is made last.
  Field heights;
  Lakes lakes;
  std::vector<Course> rivers;
};

/// Valleys, coasts, lakes and drawn lines. No network runs here. On a grid coarser than kCoarseStep, which is for
/// glimpses of very large maps, there are only the trunk valleys.
Drainage drain(const Layout& layout, const Project& project, const Progress& progress);

}  // namespace talweg

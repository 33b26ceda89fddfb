#pragma once

#include "core/terrain/drainage/drawn_lines.h"

namespace talweg {

/// Decides which way each drawn river runs, leads it on to the sea or a lake if it stops short, and gives it a bed that
/// only falls and lies below the land that it crosses.
std::vector<Course> planRivers(const Layout& layout, const Project& project, const Field& lakeLevel,
                               const Field& heights);

}  // namespace talweg

#pragma once

#include <vector>

#include "core/terrain/layout/layout.h"

namespace talweg {

struct CoursePoint {
  Point position;  ///< style cells
  float bed = 0;   ///< metres
};

/// A drawn river from its source down to the sea, a lake, another river or the edge. Its bed only falls.
using Course = std::vector<CoursePoint>;

/// Raises a crest along each drawn ridge, above all the land beside it. `heights` lie on the layout's grid.
void raiseRidges(const Layout& layout, const Project& project, Field& heights);

/// Plans each drawn river over land that already drains, and carves its valley. `lakeLevel` may be empty.
std::vector<Course> carveRivers(const Layout& layout, const Project& project, const Field& lakeLevel, Field& heights);

/// Cuts the rivers' channels into `heights`, which lie on `grid`, with banks that keep the water in them.
void holdRivers(const std::vector<Course>& rivers, const Sampling& grid, Field& heights);

}  // namespace talweg

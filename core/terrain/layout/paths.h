#pragma once

#include <cstdint>
#include <vector>

#include "core/sketch/sketch.h"
#include "core/terrain/layout/frame.h"

namespace talweg {

/// A drawn line in style cells, `spacing` apart, with its corners rounded and a wander that no ruler has. What lies
/// outside the frame is left out.
std::vector<Point> naturalPath(const SketchLine& line, const Frame& frame, double spacing, std::uint64_t seed);

/// Each point moved towards its neighbours, `rounds` times. The ends stay.
void smoothPath(std::vector<Point>& points, int rounds);

/// Calls `visit(index, distance)` for each cell whose centre is within `radius` cells of `position`.
template <typename Visit>
void forCellsNear(int width, int height, Point position, double radius, const Visit& visit) {
  const int right = std::min(static_cast<int>(position.x + radius), width - 1);
  const int bottom = std::min(static_cast<int>(position.y + radius), height - 1);
  for (int y = std::max(static_cast<int>(position.y - radius), 0); y <= bottom; ++y)
    for (int x = std::max(static_cast<int>(position.x - radius), 0); x <= right; ++x)
      if (const double distance = (Point{x + 0.5, y + 0.5} - position).length(); distance <= radius)
        visit(y * width + x, static_cast<float>(distance));
}

}  // namespace talweg

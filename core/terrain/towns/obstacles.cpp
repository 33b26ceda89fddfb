#include "core/terrain/towns/obstacles.h"

#include "core/terrain/terrain.h"

namespace talweg {

Obstacles::Obstacles(double spacing) : side_(std::max(2 * spacing, 40.0)), heads_(std::size_t{1} << 18U, -1) {}

Obstacles::Box::Box(const Footprint& footprint)
    : centre(mix(footprint.from, footprint.to, 0.5)),
      axis(unit(footprint.to - footprint.from)),
      halfLength((footprint.to - footprint.from).length() / 2 + footprint.overhang),
      halfWidth(footprint.halfWidth) {}

/// Two rectangles are apart only if the direction of one of their sides separates them.
bool Obstacles::Box::overlaps(const Box& other) const {
  const auto separates = [&](Point direction) {
    return std::abs((other.centre - centre).dot(direction)) > radiusAlong(direction) + other.radiusAlong(direction);
  };
  return !separates(rightOf(axis)) && !separates(axis) && !separates(rightOf(other.axis)) && !separates(other.axis);
}

void Obstacles::add(const Obstacle& obstacle) {
  items_.emplace_back(Box(obstacle.footprint), obstacle);
  anyBucket(items_.back().first, [this](std::size_t bucket) {
    entries_.emplace_back(static_cast<int>(items_.size() - 1), heads_[bucket]);
    heads_[bucket] = static_cast<int>(entries_.size() - 1);
    return false;
  });
}

template <typename Way>
void Obstacles::addWay(const Way& way, ObstacleKind kind) {
  if (way.points.empty()) return;
  const bool levelled = way.levels.size() == way.points.size();
  const Polyline points = levelled ? way.points : densified(way.points, side_);
  for (std::size_t index = 1; index < points.size(); ++index) {
    double width = way.width;
    if constexpr (std::is_same_v<Way, Waterway>)
      if (way.widths.size() == points.size()) width = way.widths[index];
    add({{points[index - 1], points[index], width / 2, width / 2},
         kind,
         levelled ? way.levels[index - 1] : kDry,
         levelled ? way.levels[index] : kDry});
  }
}

void Obstacles::add(const Road& road) {
  addWay(road, road.bridge || road.tunnel ? ObstacleKind::Structure : ObstacleKind::Road);
}

void Obstacles::add(const Waterway& river) {
  if (!river.tunnel) addWay(river, ObstacleKind::River);
}

}  // namespace talweg

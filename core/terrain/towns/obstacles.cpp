#include "core/terrain/towns/obstacles.h"

#include "core/terrain/terrain.h"

namespace talweg {

Obstacles::Obstacles(double spacing) : side_(std::max(2 * spacing, 40.0)), heads_(kBuckets, -1) {}

Obstacles::Box::Box(const Footprint& footprint)
    : centre(mix(footprint.from, footprint.to, 0.5)),
      axis(unit(footprint.to - footprint.from)),
      halfLength((footprint.to - footprint.from).length() / 2 + footprint.overhang),
      halfWidth(footprint.halfWidth) {}

/// Two rectangles are apart only if the direction of one of their sides separates them.
bool Obstacles::Box::overlaps(const Box& other) const {
  const Point apart = other.centre - centre;
  const double cosine = std::abs(axis.dot(other.axis));
  const double sine = std::abs(cross(axis, other.axis));
  const auto reaches = [&](const Box& one, const Box& two) {
    return std::abs(cross(one.axis, apart)) <= one.halfWidth + two.halfLength * sine + two.halfWidth * cosine &&
           std::abs(one.axis.dot(apart)) <= one.halfLength + two.halfLength * cosine + two.halfWidth * sine;
  };
  return reaches(*this, other) && reaches(other, *this);
}

Obstacles::Bounds Obstacles::boundsOf(const Box& box) const {
  const Point half{box.radiusAlong({1, 0}), box.radiusAlong({0, 1})};
  const Point low = (box.centre - half) * (1 / side_);
  const Point high = (box.centre + half) * (1 / side_);
  return {static_cast<float>(low.x), static_cast<float>(low.y), static_cast<float>(high.x), static_cast<float>(high.y)};
}

void Obstacles::add(const Obstacle& obstacle) {
  const Bounds bounds = boundsOf(items_.emplace_back(Box(obstacle.footprint), obstacle).first);
  const auto enter = [&](std::size_t bucket) {
    entries_.push_back({bounds, static_cast<int>(items_.size() - 1), heads_[bucket]});
    heads_[bucket] = static_cast<int>(entries_.size() - 1);
    return false;
  };
  anyBucket(Table::All, bounds, enter);
  if (obstacle.kind == ObstacleKind::River) anyBucket(Table::Rivers, bounds, enter);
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

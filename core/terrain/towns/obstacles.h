#pragma once

#include <vector>

#include "core/raster/noise.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {

/// A rectangle around the line from `from` to `to`, which reaches `overhang` beyond both.
struct Footprint {
  Point from;
  Point to;
  double halfWidth = 0;
  double overhang = 0;
};

enum class ObstacleKind : std::uint8_t { River, Road, Structure, Building };

struct Obstacle {
  Footprint footprint;
  ObstacleKind kind = ObstacleKind::River;
  float fromLevel = 0;
  float toLevel = 0;
};

/// What already lies on the ground, for finding what is near.
class Obstacles {
 public:
  /// `spacing` is about the length of a segment.
  explicit Obstacles(double spacing);

  void add(const Obstacle& obstacle);
  /// Bridges and tunnels are structures. A way with no levels has kDry for them.
  void add(const Road& road);
  void add(const Waterway& river);

  /// Calls `visit(obstacle)`, perhaps more than once, for those that overlap, until it returns true.
  template <typename Visit>
  bool any(const Footprint& footprint, const Visit& visit) const {
    const Box box(footprint);
    return anyBucket(box, [&](std::size_t bucket) {
      for (int entry = heads_[bucket]; entry >= 0; entry = entries_[entry].second)
        if (const auto& [other, obstacle] = items_[entries_[entry].first]; box.overlaps(other) && visit(obstacle))
          return true;
      return false;
    });
  }

  bool blocks(const Footprint& footprint) const {
    return any(footprint, [](const Obstacle&) { return true; });
  }

 private:
  struct Box {
    Point centre;
    Point axis;
    double halfLength;
    double halfWidth;

    explicit Box(const Footprint& footprint);
    double radiusAlong(Point direction) const {
      return halfLength * std::abs(axis.dot(direction)) + halfWidth * std::abs(cross(axis, direction));
    }
    bool overlaps(const Box& other) const;
  };

  template <typename Visit>
  bool anyBucket(const Box& box, const Visit& visit) const {
    const Point half{box.radiusAlong({1, 0}), box.radiusAlong({0, 1})};
    const auto whole = [this](double metres) { return static_cast<int>(std::floor(metres / side_)); };
    for (int y = whole(box.centre.y - half.y); y <= whole(box.centre.y + half.y); ++y)
      for (int x = whole(box.centre.x - half.x); x <= whole(box.centre.x + half.x); ++x)
        if (visit(hashAt(0, x, y) & (heads_.size() - 1))) return true;
    return false;
  }

  template <typename Way>
  void addWay(const Way& way, ObstacleKind kind);

  double side_;
  std::vector<std::pair<Box, Obstacle>> items_;
  /// A hash table of squares, each a list of an item and the next entry.
  std::vector<int> heads_;
  std::vector<std::pair<int, int>> entries_;
};

}  // namespace talweg

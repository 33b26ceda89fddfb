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
    return anyIn(Table::All, footprint, visit);
  }

  /// Quick however many houses stand around.
  template <typename Visit>
  bool anyRiver(const Footprint& footprint, const Visit& visit) const {
    return anyIn(Table::Rivers, footprint, visit);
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

  static constexpr std::size_t kBuckets = 1 << 19;
  enum class Table : std::uint8_t { All, Rivers };

  /// In buckets. Most entries are passed over by these alone, without a look at their item.
  struct Bounds {
    float west;
    float north;
    float east;
    float south;

    bool meets(const Bounds& other) const {
      return std::max(west, other.west) <= std::min(east, other.east) &&
             std::max(north, other.north) <= std::min(south, other.south);
    }
  };

  struct Entry {
    Bounds bounds;
    int item;
    int next;
  };

  Bounds boundsOf(const Box& box) const;

  template <typename Visit>
  bool anyBucket(Table table, const Bounds& bounds, const Visit& visit) const {
    const auto whole = [](float buckets) { return static_cast<int>(std::floor(buckets)); };
    for (int y = whole(bounds.north); y <= whole(bounds.south); ++y) {
      const std::uint64_t row = hashAt(static_cast<std::uint64_t>(table), 0, y);  // neighbours share a cache line
      for (int x = whole(bounds.west); x <= whole(bounds.east); ++x)
        if (visit(2 * (row + static_cast<std::uint64_t>(x)) % kBuckets + static_cast<std::size_t>(table))) return true;
    }
    return false;
  }

  template <typename Visit>
  bool anyIn(Table table, const Footprint& footprint, const Visit& visit) const {
    const Box box(footprint);
    const Bounds bounds = boundsOf(box);
    return anyBucket(table, bounds, [&](std::size_t bucket) {
      for (int index = heads_[bucket]; index >= 0; index = entries_[index].next) {
        if (!bounds.meets(entries_[index].bounds)) continue;
        if (const auto& [other, obstacle] = items_[entries_[index].item]; box.overlaps(other) && visit(obstacle))
          return true;
      }
      return false;
    });
  }

  template <typename Way>
  void addWay(const Way& way, ObstacleKind kind);

  double side_;
  std::vector<std::pair<Box, Obstacle>> items_;
  /// The first entry of each square, by its hash. The two tables take turns.
  std::vector<int> heads_;
  std::vector<Entry> entries_;
};

}  // namespace talweg

#pragma once

#include <vector>

#include "core/terrain/terrain.h"

namespace talweg::render {

/// The ground that rivers, roads and buildings take, where nothing may grow.
class Clearings {
 public:
  explicit Clearings(const Terrain& terrain);

  /// The most that `margin` may be, in the portrayed metres.
  static constexpr double kWidestMargin = 16;

  bool comeWithin(Point place, double margin) const;

 private:
  /// All points within `radius` of a segment.
  struct Capsule {
    std::int64_t square = 0;  ///< it is listed once for each square of a grid that it comes near
    Point from;
    Point to;
    double radius = 0;
  };

  void add(Point from, Point to, double radius);
  std::int64_t squareAt(Point place) const;

  double scale_;
  std::vector<Capsule> capsules_;  ///< by square
};

}  // namespace talweg::render

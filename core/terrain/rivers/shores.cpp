#include "core/terrain/rivers/shores.h"

#include <array>

#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// Clockwise from the east.
constexpr std::array<int, 4> kSideX{1, 0, -1, 0};
constexpr std::array<int, 4> kSideY{0, 1, 0, -1};

double signedArea(const Polyline& ring) {
  double twice = 0;
  for (std::size_t index = 1; index < ring.size(); ++index)
    twice += cross(ring[index - 1] - ring.front(), ring[index] - ring.front());
  return twice / 2;
}

bool encloses(const Polyline& ring, Point place) {
  bool inside = false;
  for (std::size_t index = 1; index < ring.size(); ++index) {
    const Point from = ring[index - 1];
    const Point to = ring[index];
    if ((from.y > place.y) != (to.y > place.y) && mix(from, to, (place.y - from.y) / (to.y - from.y)).x > place.x)
      inside = !inside;
  }
  return inside;
}

/// Chaikin's corner cutting, which also closes the ring.
Polyline roundedRing(const Polyline& corners) {
  Polyline ring;
  for (std::size_t index = 0; index < corners.size(); ++index)
    for (const double share : {0.25, 0.75})
      ring.push_back(mix(corners[index], corners[(index + 1) % corners.size()], share));
  ring.push_back(ring.front());
  return ring;
}

class ShoreTracer {
 public:
  ShoreTracer(const Terrain& land, float level) : land_(land), level_(level) {}

  bool isLake(int x, int y) const { return land_.waterLevel.contains(x, y) && land_.waterLevel(x, y) == level_; }

  /// Follows the shore from one side of a cell, with the water on the right. `walked` marks a side, and says
  /// whether it was new.
  template <typename Walked>
  Polyline trace(int x, int y, int side, const Walked& walked) const {
    Polyline corners;
    while (walked(x, y, side)) {
      const int ahead = (side + 1) % 4;
      const Point shore = crossing(x, y, side);
      if (land_.heights.contains(x + kSideX[side], y + kSideY[side])) {
        corners.push_back(shore);
      } else {
        // Along the map's edge the outline takes the cell's whole side.
        for (const double half : {-0.5, 0.5}) {
          const Point corner = shore + Point{1.0 * kSideX[ahead], 1.0 * kSideY[ahead]} * (half * land_.cell);
          if (corners.empty() || (corners.back() - corner).length() > 1e-6 * land_.cell) corners.push_back(corner);
        }
      }
      if (!isLake(x + kSideX[ahead], y + kSideY[ahead])) {
        side = ahead;
        continue;
      }
      x += kSideX[ahead];
      y += kSideY[ahead];
      if (!isLake(x + kSideX[side], y + kSideY[side])) continue;
      x += kSideX[side];
      y += kSideY[side];
      side = (side + 3) % 4;
    }
    return roundedRing(corners);
  }

 private:
  Point crossing(int x, int y, int side) const {
    const float floor = land_.heights(x, y);
    const float rise = land_.heights.clamped(x + kSideX[side], y + kSideY[side]) - floor;
    const double share = rise > 0 ? std::clamp((level_ - floor) / rise, 0.2F, 0.8F) : 0.5;
    return Point{x + 0.5 + kSideX[side] * share, y + 0.5 + kSideY[side] * share} * land_.cell;
  }

  const Terrain& land_;
  float level_;
};

}  // namespace

Lake outlineLake(const Tract& tract, const LakeCells& lake) {
  const int width = tract.surface.width();
  Lake outline{.level = tract.surface[lake.cells.front()]};
  if (lake.outlet >= 0) outline.outlet = tract.centreOf(lake.outlet);

  std::vector<int> cells = lake.cells;
  std::sort(cells.begin(), cells.end());
  std::vector<std::uint8_t> sides(cells.size());
  const auto walked = [&](int x, int y, int side) {
    std::uint8_t& bits = sides[std::lower_bound(cells.begin(), cells.end(), y * width + x) - cells.begin()];
    const bool fresh = (bits >> side & 1) == 0;
    bits |= 1 << side;
    return fresh;
  };
  const ShoreTracer tracer(tract.land, *outline.level);
  std::vector<Polyline> islands;
  for (std::size_t index = 0; index < cells.size(); ++index)
    for (int side = 0; side < 4; ++side) {
      const int x = cells[index] % width;
      const int y = cells[index] / width;
      if ((sides[index] >> side & 1) != 0 || tracer.isLake(x + kSideX[side], y + kSideY[side])) continue;
      Polyline ring = tracer.trace(x, y, side, walked);
      if (signedArea(ring) > 0)
        outline.parts.push_back({std::move(ring)});
      else
        islands.push_back(std::move(ring));
    }
  for (Polyline& island : islands) {
    const auto part = std::find_if(outline.parts.begin(), outline.parts.end(),
                                   [&](const Polygon& water) { return encloses(water.outer, island.front()); });
    if (part != outline.parts.end()) part->holes.push_back(std::move(island));
  }
  return outline;
}

}  // namespace talweg

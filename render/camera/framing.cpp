#include "render/camera/framing.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace talweg::render {
namespace {

constexpr double kComfortableSlope = 0.2;
constexpr int kMostClimbingSteps = 400;

Point nearestLand(const Relief& relief, Point from) {
  from = {std::clamp(from.x, 0.0, relief.extent.x), std::clamp(from.y, 0.0, relief.extent.y)};
  if (relief.shoreAt(from) < 0) return from;
  Point best = from;
  double least = std::numeric_limits<double>::infinity();
  const int stride = 1 + std::max(relief.width(), relief.height()) / 256;
  for (int y = 0; y < relief.height(); y += stride) {
    for (int x = 0; x < relief.width(); x += stride) {
      const Point place = relief.centreOf(x, y);
      if (relief.shore(x, y) >= 0 || (place - from).length() >= least) continue;
      least = (place - from).length();
      best = place;
    }
  }
  return best;
}

}  // namespace

std::vector<osg::Vec3d> outlineOf(const PreparedTerrain& prepared) {
  const Relief& relief = prepared.relief;
  std::vector<osg::Vec3d> outline;
  if (!prepared.openSea) {
    for (const double x : {0.0, relief.extent.x})
      for (const double y : {0.0, -relief.extent.y})
        for (const double z : {prepared.base, double{prepared.tiles.highest()}}) outline.emplace_back(x, y, z);
    return outline;
  }
  // The map's corners are sea like all beyond them, so they count only where they hold land.
  const Point half = relief.extent / 2;
  for (int step = 0; step < 16; ++step) {
    const double angle = step * std::numbers::pi / 8;
    outline.emplace_back(half.x * (1 + std::cos(angle)), -half.y * (1 + std::sin(angle)), 0);
  }
  for (int y = 0; y < relief.height(); y += 1 + relief.height() / 48) {
    for (const int step : {1, -1}) {
      int x = step > 0 ? 0 : relief.width() - 1;
      while (relief.shore.contains(x, y) && relief.shore(x, y) > 0) x += step;
      const Point coast = relief.centreOf(x, y);
      if (relief.shore.contains(x, y)) outline.emplace_back(coast.x - 0.06 * step * half.x, -coast.y, 0);
    }
  }
  return outline;
}

Point vantagePoint(const Relief& relief, Point place) {
  place = nearestLand(relief, place);
  const double stride = relief.cell / 2;
  for (int step = 0; step < kMostClimbingSteps; ++step) {
    const auto riseAlong = [&](Point way) {
      return relief.surfaceAt(place + way * stride) - relief.surfaceAt(place - way * stride);
    };
    const Point gradient = Point{riseAlong({1, 0}), riseAlong({0, 1})} / (2 * stride);
    if (gradient.length() < kComfortableSlope) break;
    const Point next = place + gradient * (stride / gradient.length());
    if (!relief.contains(next) || relief.surfaceAt(next) <= relief.surfaceAt(place)) break;
    place = next;
  }
  return place;
}

}  // namespace talweg::render

#include "render/camera/picking.h"

#include <algorithm>
#include <cmath>

#include "render/prepared_terrain.h"

namespace talweg::render {

std::optional<Point> pickGround(const PreparedTerrain& prepared, const View& view, Point pixel) {
  const Relief& relief = prepared.relief;
  const osg::Vec3d ray = view.rayThrough(pixel);
  const double margin = relief.cell;  // the smooth surface may overshoot its cells
  const Box bounds = Box{{0, -relief.extent.y, prepared.tiles.lowest() - margin},
                         {relief.extent.x, 0, prepared.tiles.highest() + margin}}
                         .exaggerated(view.exaggeration);
  double enter = 0;
  double leave = bounds.distanceTo(view.eye) + (bounds.high - bounds.low).length();
  for (int axis = 0; axis < 3; ++axis) {
    const double pace = std::abs(ray[axis]) < 1e-12 ? 1e-12 : ray[axis];
    const double first = (bounds.low[axis] - view.eye[axis]) / pace;
    const double second = (bounds.high[axis] - view.eye[axis]) / pace;
    enter = std::max(enter, std::min(first, second));
    leave = std::min(leave, std::max(first, second));
  }

  const auto placeAt = [&](double along) {
    return Point{view.eye.x() + ray.x() * along, -view.eye.y() - ray.y() * along};
  };
  const auto isBuried = [&](double along) {
    return view.eye.z() + ray.z() * along <= relief.surfaceAt(placeAt(along)) * view.exaggeration;
  };
  if (enter > leave || isBuried(enter)) return std::nullopt;  // past the map, or into the side of the block

  const double step = 0.4 * relief.cell / std::max(std::hypot(ray.x(), ray.y()), 1e-3);
  for (double above = enter; above < leave; above += step) {
    double below = std::min(above + step, leave);
    if (!isBuried(below)) continue;
    for (int halving = 0; halving < 24; ++halving) {
      const double middle = (above + below) / 2;
      (isBuried(middle) ? below : above) = middle;
    }
    return placeAt(below);
  }
  return std::nullopt;
}

std::optional<Point> projectGround(const PreparedTerrain& prepared, const View& view, Point ground) {
  return view.project(view.toWorld(ground, prepared.relief.surfaceAt(ground)));
}

bool isGroundHidden(const PreparedTerrain& prepared, const View& view, Point ground) {
  const Relief& relief = prepared.relief;
  const osg::Vec3d start = view.toWorld(ground, relief.surfaceAt(ground));
  // From both ends, in growing steps: what hides a place is mostly near it, or near an eye on the ground.
  double share = 0.5;
  for (int step = 0; step < 10; ++step, share *= 0.6) {
    for (const double along : {share, 1 - share}) {
      const osg::Vec3d point = start + (view.eye - start) * along;
      const Point below{point.x(), -point.y()};
      if (relief.contains(below) && point.z() < relief.surfaceAt(below) * view.exaggeration) return true;
    }
  }
  return false;
}

}  // namespace talweg::render

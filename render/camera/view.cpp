#include "render/camera/view.h"

#include <algorithm>
#include <cmath>
#include <osg/Math>

namespace talweg::render {

double Box::distanceTo(const osg::Vec3d& point) const {
  osg::Vec3d nearest;
  for (int axis = 0; axis < 3; ++axis) nearest[axis] = std::clamp(point[axis], low[axis], high[axis]);
  return (nearest - point).length();
}

Box Box::exaggerated(double factor) const {
  return {{low.x(), low.y(), low.z() * factor}, {high.x(), high.y(), high.z() * factor}};
}

osg::Vec3d View::ahead() const {
  const double angle = osg::DegreesToRadians(heading);
  return {std::sin(angle), std::cos(angle), 0};
}

osg::Vec3d View::forward() const {
  const double angle = osg::DegreesToRadians(pitch);
  return ahead() * std::cos(angle) - osg::Vec3d(0, 0, std::sin(angle));
}

osg::Vec3d View::right() const {
  return ahead() ^ osg::Vec3d(0, 0, 1);
}

double View::focalLength() const {
  return 0.5 * height / std::tan(osg::DegreesToRadians(fieldOfView / 2));
}

osg::Vec3d View::rayThrough(Point pixel) const {
  const osg::Vec3d ray =
      forward() * focalLength() + right() * (pixel.x - 0.5 * width) + up() * (0.5 * height - pixel.y);
  return ray / ray.length();
}

std::optional<Point> View::project(const osg::Vec3d& world) const {
  const osg::Vec3d offset = world - eye;
  const double depth = offset * forward();
  if (depth <= 0) return std::nullopt;
  const double scale = focalLength() / depth;
  return Point{0.5 * width + offset * right() * scale, 0.5 * height - offset * up() * scale};
}

bool View::maySee(const Box& box) const {
  const osg::Vec3d front = forward() / focalLength();
  const osg::Vec3d side = right();
  const osg::Vec3d top = up();
  const double halfWidth = 0.5 * width + 1;  // a pixel more, for passes that are shifted within a pixel
  const double halfHeight = 0.5 * height + 1;
  for (const osg::Vec3d& inward :
       {front * halfWidth + side, front * halfWidth - side, front * halfHeight + top, front * halfHeight - top}) {
    osg::Vec3d innermost;
    for (int axis = 0; axis < 3; ++axis) innermost[axis] = inward[axis] > 0 ? box.high[axis] : box.low[axis];
    if ((innermost - eye) * inward < 0) return false;
  }
  return true;
}

}  // namespace talweg::render

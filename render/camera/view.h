#pragma once

#include <optional>
#include <osg/Vec3d>

#include "core/raster/point.h"
#include "render/view_options.h"

// World space is in metres: x to the east, y to the north (so minus a map position's y) and z up, exaggerated.
namespace talweg::render {

/// A box in world space.
struct Box {
  osg::Vec3d low;
  osg::Vec3d high;

  double distanceTo(const osg::Vec3d& point) const;
  /// The same box with its heights multiplied.
  Box exaggerated(double factor) const;
};

/// All that one picture of a terrain depends on.
struct View {
  int width = 1;  ///< pixels
  int height = 1;
  osg::Vec3d eye;
  double heading = 0;       ///< degrees clockwise from north
  double pitch = 0;         ///< degrees below the horizontal
  double fieldOfView = 40;  ///< degrees from top to bottom
  double exaggeration = kDefaultExaggeration;
  Overlays overlays;

  bool operator==(const View&) const = default;

  /// The heading as a level unit vector.
  osg::Vec3d ahead() const;
  osg::Vec3d forward() const;
  osg::Vec3d right() const;
  osg::Vec3d up() const { return right() ^ forward(); }
  /// The size in pixels of a metre that is a metre away.
  double focalLength() const;

  osg::Vec3d toWorld(Point position, double metresUp) const {
    return {position.x, -position.y, metresUp * exaggeration};
  }
  /// The unit direction through a position in the picture, whose top left corner is (0, 0).
  osg::Vec3d rayThrough(Point pixel) const;
  /// Nothing for a point behind the eye.
  std::optional<Point> project(const osg::Vec3d& world) const;
  /// False only if no part of the box is in the picture.
  bool maySee(const Box& box) const;
};

}  // namespace talweg::render

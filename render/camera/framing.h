#pragma once

#include <osg/Vec3d>
#include <vector>

#include "render/prepared_terrain.h"

// Where cameras start.
namespace talweg::render {

/// Points that a picture of the whole map must hold, in world space without exaggeration.
std::vector<osg::Vec3d> outlineOf(const PreparedTerrain& prepared);

/// Somewhere to stand near `place`: on land, and not with a cliff in one's face.
Point vantagePoint(const Relief& relief, Point place);

}  // namespace talweg::render

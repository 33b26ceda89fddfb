#pragma once

#include <osg/Texture2D>

#include "core/shading/surface_maps.h"

namespace talweg::render {

/// It reads `map` in place, so the map must outlive it.
osg::ref_ptr<osg::Texture2D> mapTexture(const TexelMap& map);

/// Repeating detail for what is smaller than a cell: a rough height, its slopes along both axes, and tree crowns.
/// Each channel's mean is a half, so detail fades away with distance.
osg::ref_ptr<osg::Texture2D> detailTexture();

}  // namespace talweg::render

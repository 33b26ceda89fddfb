#pragma once

#include <osg/Texture2D>

#include "core/shading/surface_maps.h"

namespace talweg::render {

/// It reads `map` in place, so the map must outlive it.
osg::ref_ptr<osg::Texture2D> mapTexture(const TexelMap& map);

/// A copy of the pattern, which repeats.
osg::ref_ptr<osg::Texture2D> patternTexture(const TexelMap& pattern);

}  // namespace talweg::render

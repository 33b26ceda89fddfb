#pragma once

#include <osg/Program>
#include <string>

namespace talweg::render {

/// resources/shaders/VERTEX.vert and FRAGMENT.frag, after `defines`, the palette and the code that all shaders share.
osg::ref_ptr<osg::Program> loadProgram(const std::string& vertex, const std::string& fragment,
                                       const std::string& defines = {});

}  // namespace talweg::render

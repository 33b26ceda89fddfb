#include "render/scene/textures.h"

namespace talweg::render {
namespace {

osg::ref_ptr<osg::Texture2D> textureOf(osg::Image* image, osg::Texture::WrapMode wrap) {
  osg::ref_ptr<osg::Texture2D> texture = new osg::Texture2D(image);
  texture->setResizeNonPowerOfTwoHint(false);
  // Half the cost of blending two mipmaps; the passes of an Exposure blend them instead.
  texture->setFilter(osg::Texture::MIN_FILTER, osg::Texture::LINEAR_MIPMAP_NEAREST);
  texture->setFilter(osg::Texture::MAG_FILTER, osg::Texture::LINEAR);
  texture->setWrap(osg::Texture::WRAP_S, wrap);
  texture->setWrap(osg::Texture::WRAP_T, wrap);
  return texture;
}

}  // namespace

osg::ref_ptr<osg::Texture2D> mapTexture(const TexelMap& map) {
  const osg::ref_ptr<osg::Image> image = new osg::Image;
  image->setImage(map.width(), map.height(), 1, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE,
                  const_cast<std::uint8_t*>(map.data()->data()), osg::Image::NO_DELETE);
  return textureOf(image, osg::Texture::CLAMP_TO_EDGE);
}

osg::ref_ptr<osg::Texture2D> patternTexture(const TexelMap& pattern) {
  const osg::ref_ptr<osg::Image> image = new osg::Image;
  image->allocateImage(pattern.width(), pattern.height(), 1, GL_RGBA, GL_UNSIGNED_BYTE);
  std::copy_n(pattern.data()->data(), pattern.size() * sizeof(Texel), image->data());
  return textureOf(image, osg::Texture::REPEAT);
}

}  // namespace talweg::render

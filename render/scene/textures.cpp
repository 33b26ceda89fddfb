#include "render/scene/textures.h"

#include <cmath>
#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/shading/tint.h"

namespace talweg::render {
namespace {

constexpr int kDetailSide = 512;

/// One octave that repeats: a periodic lattice with a margin, enlarged.
Field repeatingNoise(int spacing) {
  constexpr int kMargin = 3;
  const int period = kDetailSide / spacing;
  const Field lattice = tabulate(period + 2 * kMargin, period + 2 * kMargin,
                                 [&](int x, int y) { return normalFrom(hashAt(spacing, x % period, y % period)); });
  return resample(lattice, {kDetailSide, kDetailSide, {kMargin, kMargin}, 1.0 / spacing}, Kernel::Spline);
}

/// A dome on each of many scattered points.
Field crowns() {
  constexpr int kSpacing = 4;
  constexpr int kRows = kDetailSide / kSpacing;
  Field domes(kDetailSide, kDetailSide);
  for (int tree = 0; tree < kRows * kRows; ++tree) {
    const int row = tree / kRows;
    const float centreX = (tree % kRows + uniformFrom(subSeed(tree, 0))) * kSpacing;
    const float centreY = (row + uniformFrom(subSeed(tree, 1))) * kSpacing;
    const float top = 0.6F + 0.4F * uniformFrom(subSeed(tree, 2));
    for (int y = static_cast<int>(centreY) - 3; y <= static_cast<int>(centreY) + 3; ++y) {
      for (int x = static_cast<int>(centreX) - 3; x <= static_cast<int>(centreX) + 3; ++x) {
        float& dome = domes((x + kDetailSide) % kDetailSide, (y + kDetailSide) % kDetailSide);
        dome = std::max(dome, top - ((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY)) / 10);
      }
    }
  }
  return domes;
}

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

osg::ref_ptr<osg::Texture2D> detailTexture() {
  Field patches(kDetailSide, kDetailSide);
  Field crags(kDetailSide, kDetailSide);
  for (int spacing = 2; spacing <= 16; spacing *= 2) {
    const Field octave = repeatingNoise(spacing);
    for (int index = 0; index < octave.size(); ++index) {
      patches[index] += 0.17F * octave[index];
      crags[index] -= 0.2F * spacing * std::abs(octave[index]);
    }
  }
  const Field trees = crowns();
  const auto meanCrown = static_cast<float>(std::accumulate(trees.begin(), trees.end(), 0.0) / trees.size());
  const auto crag = [&crags](int x, int y) {
    return crags((x + kDetailSide) % kDetailSide, (y + kDetailSide) % kDetailSide);
  };

  const osg::ref_ptr<osg::Image> image = new osg::Image;
  image->allocateImage(kDetailSide, kDetailSide, 1, GL_RGBA, GL_UNSIGNED_BYTE);
  for (int y = 0; y < kDetailSide; ++y) {
    for (int x = 0; x < kDetailSide; ++x) {
      const Texel texel = {toByte(0.5F + patches(x, y)), toByte(0.5F + (crag(x + 1, y) - crag(x - 1, y)) / 2),
                           toByte(0.5F + (crag(x, y + 1) - crag(x, y - 1)) / 2),
                           toByte(0.5F + trees(x, y) - meanCrown)};
      std::copy(texel.begin(), texel.end(), image->data(x, y));
    }
  }
  return textureOf(image, osg::Texture::REPEAT);
}

}  // namespace talweg::render

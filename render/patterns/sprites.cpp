#include <osg/Vec3f>

#include "core/raster/field_math.h"
#include "core/shading/tint.h"
#include "render/patterns/patterns.h"
#include "render/patterns/stamps.h"

// Each plant is a cloud of small leaves in a unit cube, x to the right, y towards the eye and z up, which is drawn from
// the side or from above with a depth buffer.
namespace talweg::render {
namespace {

constexpr int kSpriteSide = 256;

class SpriteCanvas {
 public:
  SpriteCanvas(TexelMap& atlas, Sprite sprite, bool fromAbove = false)
      : atlas_(atlas), left_(static_cast<int>(sprite) * kSpriteSide), fromAbove_(fromAbove) {}

  /// x and y run from -1 to 1 and z from 0 to 1. The sizes are texels.
  void add(const osg::Vec3f& at, float length, float width, float angle, float facing, float light, bool wood = false) {
    const float up = fromAbove_ ? (at.y() + 1) / 2 : at.z();
    const float nearness = fromAbove_ ? at.z() : at.y();
    const Stamp stamp{(at.x() + 1) / 2 * kSpriteSide, up * kSpriteSide, length, width, angle};
    stamp.forEachTexel([&](int x, int y, float, float) {
      if (!nearest_.contains(x, y) || nearest_(x, y) > nearness) return;
      nearest_(x, y) = nearness;
      atlas_(left_ + x, y) = {toByte(0.5F + facing / 2), toByte(light / 2), toByte(wood ? 1 : 0), 255};
    });
  }

  void addLimb(Dice& dice, const osg::Vec3f& from, const osg::Vec3f& to, float thickness) {
    constexpr int kSteps = 90;
    for (int step = 0; step < kSteps; ++step) {
      const float share = static_cast<float>(step) / kSteps;
      const float radius = thickness * (1 - 0.6F * share);
      for (const float side : {-0.7F, 0.0F, 0.7F})
        add(from + (to - from) * share + osg::Vec3f(side * radius * 2 / kSpriteSide, 0, 0), 4, 0.4F * radius + 0.5F,
            kFullTurn / 4, side, dice(0.6F, 1), true);
    }
  }

 private:
  TexelMap& atlas_;
  int left_;
  bool fromAbove_;
  Field nearest_{kSpriteSide, kSpriteSide, -10};
};

osg::Vec3f onSphere(Dice& dice) {
  const float up = dice(-1, 1);
  const float angle = dice(0, kFullTurn);
  const float radius = std::sqrt(1 - up * up);
  return {radius * std::cos(angle), radius * std::sin(angle), up};
}

/// Drooping boughs in whorls, lighter towards their tips.
void paintConifer(SpriteCanvas canvas) {
  Dice dice(30);
  canvas.addLimb(dice, {0, 0, 0}, {0, 0, 0.9F}, 5);
  for (int bough = 0; bough < 170; ++bough) {
    const float height = 0.26F + 0.71F * std::floor(dice(0, 19)) / 18 + dice(-0.008F, 0.008F);
    const float reach = (0.03F + 1.22F * (0.97F - height)) * dice(0.7F, 1);
    const float angle = dice(0, kFullTurn);
    const osg::Vec3f outward(std::cos(angle), std::sin(angle), 0);
    const float tone = dice(0.85F, 1.15F);
    for (int spray = 0; spray < 8 + 260 * reach; ++spray) {
      const float share = std::sqrt(dice());
      const float hang = dice() * dice();
      const osg::Vec3f aside =
          osg::Vec3f(-outward.y(), outward.x(), 0) * (dice(-0.45F, 0.45F) * reach * (1.1F - share));
      const float droop = reach * share * (0.17F - 0.08F * share) + 0.04F * hang;
      canvas.add(outward * (reach * share) + aside + osg::Vec3f(0, 0, height - droop), 3, 0.8F,
                 -0.6F * outward.x() + dice(-0.6F, 0.6F), outward.x() * share,
                 tone * (0.35F + 0.95F * share * share) * (1.15F - 0.9F * hang) * (0.7F + 0.5F * height));
    }
  }
}

/// Clumps of leaves on an ellipsoid that reaches down to `foot`.
void paintCrown(SpriteCanvas canvas, std::uint64_t seed, float foot, int clumps, float leaf) {
  Dice dice(seed);
  const float half = (1 - foot) / 2;
  const osg::Vec3f middle(0, 0, foot + half);
  const auto stretched = [half](const osg::Vec3f& unit) { return osg::Vec3f(unit.x(), unit.y(), unit.z() * half); };
  if (foot > 0) canvas.addLimb(dice, {0, 0, 0}, middle, 5);
  for (int clump = 0; clump < clumps; ++clump) {
    const osg::Vec3f outward = onSphere(dice);
    const float size = dice(0.13F, 0.25F);
    const osg::Vec3f centre = middle + stretched(outward * ((0.95F - size) * dice(0.7F, 1)));
    const float tone = dice(0.85F, 1.15F);
    if (clump % 6 == 0) canvas.addLimb(dice, {0, 0, foot * dice(0.9F, 1.6F)}, centre, 2.5F);
    for (int count = 0; count < 110; ++count) {
      const osg::Vec3f direction = onSphere(dice);
      canvas.add(centre + stretched(direction * (size * dice(0.6F, 1.1F))), leaf, 0.55F * leaf, dice(0, kFullTurn),
                 0.55F * outward.x() + 0.45F * direction.x(),
                 tone * dice(0.8F, 1.2F) * (0.9F + 0.42F * direction.z()) * (0.95F + 0.3F * outward.z()));
    }
  }
}

void paintTuft(SpriteCanvas canvas) {
  Dice dice(33);
  for (int blade = 0; blade < 110; ++blade) {
    const osg::Vec3f root(dice(-0.6F, 0.6F), dice(-1, 1), 0);
    const float lean = 0.3F * root.x() + dice(-0.2F, 0.2F);
    const float height = dice(0.3F, 0.97F) * (1 - 0.8F * root.x() * root.x());
    const float tone = dice(0.8F, 1.25F);
    for (int step = 0; step < 50; ++step) {
      const float share = static_cast<float>(step) / 50;
      canvas.add(root + osg::Vec3f(lean * share * share, 0, height * share), 4, 2.1F - 1.3F * share, kFullTurn / 4, 0,
                 tone * (0.7F + 0.6F * share));
    }
  }
}

/// A dome whose points take the tilt of the nearest of a few facets.
void paintBoulder(SpriteCanvas canvas) {
  Dice dice(34);
  std::array<osg::Vec3f, 26> facets;
  for (osg::Vec3f& facet : facets) facet = onSphere(dice);
  for (int point = 0; point < 14000; ++point) {
    osg::Vec3f direction = onSphere(dice);
    direction = {direction.x(), std::abs(direction.y()), std::abs(direction.z())};
    const osg::Vec3f facet = *std::max_element(facets.begin(), facets.end(), [&](const auto& one, const auto& other) {
      return one * direction < other * direction;
    });
    const float radius = std::min(0.72F / (facet * direction), 0.96F);
    canvas.add(direction * radius, 2.6F, 2.6F, 0, facet.x(),
               dice(0.88F, 1.12F) * (0.9F + 0.35F * facet.z()) * (0.6F + 0.4F * smoothStep(0, 0.3F, direction.z())));
  }
}

}  // namespace

TexelMap spriteAtlas() {
  // What is not there is still mixed into the smaller mipmaps.
  TexelMap atlas(kSpriteSide * static_cast<int>(Sprite::Count), kSpriteSide, {128, 120, 0, 0});
  paintConifer({atlas, Sprite::Conifer});
  paintConifer({atlas, Sprite::ConiferTop, true});
  paintCrown({atlas, Sprite::Broadleaf}, 31, 0.2F, 90, 2.4F);
  paintCrown({atlas, Sprite::BroadleafTop, true}, 31, 0.2F, 90, 2.4F);
  paintCrown({atlas, Sprite::Bush}, 32, -0.35F, 55, 4);
  paintTuft({atlas, Sprite::Tuft});
  paintBoulder({atlas, Sprite::Boulder});
  return atlas;
}

}  // namespace talweg::render

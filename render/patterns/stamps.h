#pragma once

#include <cmath>

#include "core/raster/noise.h"
#include "core/shading/surface_maps.h"

// What the view's textures are painted with.
namespace talweg::render {

inline constexpr float kFullTurn = 6.2831853F;

/// Numbers for one painting, which is done in one order on one thread.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : seed_(seed) {}

  float operator()(float from = 0, float to = 1) { return from + (to - from) * uniformFrom(subSeed(seed_, count_++)); }

 private:
  std::uint64_t seed_;
  std::uint64_t count_ = 0;
};

/// An ellipse, in texels.
struct Stamp {
  float x = 0;
  float y = 0;
  float length = 1;  ///< half of it
  float width = 1;   ///< half of it
  float angle = 0;

  /// Calls `paint(x, y, along, across)` for each texel in it; the last two run from -1 to 1. The texels may lie outside
  /// the picture.
  template <typename Paint>
  void forEachTexel(const Paint& paint) const {
    const float cosine = std::cos(angle);
    const float sine = std::sin(angle);
    const float reachX = std::hypot(length * cosine, width * sine);
    const float reachY = std::hypot(length * sine, width * cosine);
    for (int row = static_cast<int>(std::ceil(y - reachY)); row <= y + reachY; ++row) {
      for (int column = static_cast<int>(std::ceil(x - reachX)); column <= x + reachX; ++column) {
        const float along = ((column - x) * cosine + (row - y) * sine) / length;
        const float across = ((row - y) * cosine - (column - x) * sine) / width;
        if (along * along + across * across <= 1) paint(column, row, along, across);
      }
    }
  }
};

/// A texel of a picture that repeats, and whose side is a power of two.
template <typename Map>
auto& repeated(Map& map, int x, int y) {
  return map(x & (map.width() - 1), y & (map.height() - 1));
}

/// One octave with a variance of about 1, which repeats every `side` texels.
Field repeatingNoise(int side, int spacing, std::uint64_t seed = 0);

}  // namespace talweg::render

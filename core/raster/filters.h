#pragma once

#include "core/raster/raster.h"

namespace talweg {

/// A Gaussian blur, cut off at three `sigma` so that a change has a bounded reach. The edge repeats.
Field blur(const Field& field, float sigma);

struct Gradient {
  float east = 0;
  float south = 0;
};

/// Central differences for each cell of distance, one-sided at the edge.
inline Gradient gradientAt(const Field& field, int x, int y) {
  const int left = std::max(x - 1, 0);
  const int right = std::min(x + 1, field.width() - 1);
  const int up = std::max(y - 1, 0);
  const int down = std::min(y + 1, field.height() - 1);
  return {(field(right, y) - field(left, y)) * (right - left == 2 ? 0.5F : 1.0F),
          (field(x, down) - field(x, up)) * (down - up == 2 ? 0.5F : 1.0F)};
}

/// Rise over run.
Field slopeOf(const Field& heights, double cell);

}  // namespace talweg

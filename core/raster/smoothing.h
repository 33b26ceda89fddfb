#pragma once

#include <cstdint>

#include "core/raster/raster.h"

// Smoothing by the undecimated wavelet's kernel (1 2 1) / 4, whose taps lie twice as far apart in each pass. A wide
// blur takes few passes, and a cell comes out the same, to the last bit, in any window that holds all within its reach.
namespace talweg {

enum class Edge : std::uint8_t {
  Mirror,  ///< keeps the sum
  Extend,  ///< keeps a plane
};

/// Passes `first` up to but not including `last`. Pass n has its taps 2^n cells apart.
Field smoothed(Field field, int first, int last, Edge edge);

/// In cells, of all passes before `last`.
constexpr int smoothingReach(int last) {
  return (1 << last) - 1;
}

/// The passes that take out detail smaller than about `cells`.
constexpr int passesFor(double cells, int most) {
  int passes = 0;
  while (passes < most && (1 << passes) * 1.42 < cells) ++passes;
  return passes;
}

}  // namespace talweg

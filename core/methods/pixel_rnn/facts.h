#pragma once

#include "core/methods/learning/places.h"
#include "core/methods/pixel_rnn/cascade.h"

namespace talweg::methods {

inline constexpr int kQuantiles = 64;

/// What the cascade knows of the land that it learned from.
struct PixelFacts {
  HeightScale heights;
  /// For each level: the mean difference between neighbouring heights, in metres.
  std::vector<float> rises;
  /// For each mark: the share of the land that has it. All 0 if it learned no map.
  std::vector<float> densities;
  /// For each mark and level in turn: kQuantiles values of the pixels near any mark, from least to most.
  std::vector<float> quantiles;
};

Tensors tensorsOf(const PixelFacts& facts);
/// Throws Error.
PixelFacts pixelFactsIn(const Tensors& facts);

}  // namespace talweg::methods

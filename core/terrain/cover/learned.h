#pragma once

#include <optional>

#include "core/terrain/cover/perceptron.h"

namespace talweg {

/// Water and built-up land come last. They are put where the features are, and are never learned.
inline constexpr int kLearnedLayers = layerOf(CoverClass::Water);

struct LearnedCover {
  Perceptron network;  ///< each layer's score
  HeightSpan heights;
  /// Each layer's share of the land that it learned from.
  std::array<float, kLearnedLayers> shares{};

  /// Nothing, if the style has none. Throws Error if it is damaged.
  static std::optional<LearnedCover> storedIn(const Tensors& landscape);
  void store(Tensors& landscape) const;
};

/// Colours run from 0 to 1 here.
struct LearnedColour {
  using Channels = std::array<float, 3>;

  struct Layer {
    Channels offset{};
    /// One standard deviation of what is left, along the direction in which it varies most.
    Channels spread{};
    /// From 0 to 1: how far the learned colour replaces the material's.
    float trust = 0;
  };

  Perceptron network;  ///< red, green and blue, about 0.5
  HeightSpan heights;
  std::array<Layer, kCoverLayers> layers{};

  static std::optional<LearnedColour> storedIn(const Tensors& landscape);
  void store(Tensors& landscape) const;
};

}  // namespace talweg

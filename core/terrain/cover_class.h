#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace talweg {

enum class CoverClass : std::uint8_t {
  Unknown,
  Grass,
  Farmland,
  Scrub,
  Forest,
  Rock,
  Scree,
  Sand,
  Snow,
  Wetland,
  Water,
  BuiltUp
};

/// A layer for each class but Unknown, in the same order.
inline constexpr int kCoverLayers = 11;

/// What files call the layers.
inline constexpr std::array<const char*, kCoverLayers> kCoverNames{
    "grass", "farmland", "scrub", "forest", "rock", "scree", "sand", "snow", "wetland", "water", "built-up"};

/// Each layer's share of a cell. They sum to 255.
using CoverWeights = std::array<std::uint8_t, kCoverLayers>;

constexpr std::size_t layerOf(CoverClass cover) {
  return static_cast<std::size_t>(cover) - 1;
}

constexpr CoverClass coverOfLayer(std::size_t layer) {
  return static_cast<CoverClass>(layer + 1);
}

}  // namespace talweg

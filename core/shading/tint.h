#pragma once

#include <algorithm>
#include <cstdint>

#include "core/raster/raster.h"

namespace talweg {

/// From [0, 1], which it clamps to.
inline std::uint8_t toByte(float share) {
  return static_cast<std::uint8_t>(static_cast<int>(std::clamp(share, 0.0F, 1.0F) * 510 + 1) / 2);
}

/// A colour to calculate with; each channel runs from 0 to 1.
struct Tint {
  float red = 0;
  float green = 0;
  float blue = 0;

  static constexpr Tint of(Rgb colour) { return {colour.red / 255.0F, colour.green / 255.0F, colour.blue / 255.0F}; }
  Rgb rgb() const { return {toByte(red), toByte(green), toByte(blue)}; }
  Tint operator+(Tint other) const { return {red + other.red, green + other.green, blue + other.blue}; }
  Tint operator*(Tint other) const { return {red * other.red, green * other.green, blue * other.blue}; }
  Tint operator*(float factor) const { return {red * factor, green * factor, blue * factor}; }
  Tint towards(Tint other, float share) const {
    return {red + (other.red - red) * share, green + (other.green - green) * share, blue + (other.blue - blue) * share};
  }
  Tint towards(Rgb other, float share) const { return towards(of(other), share); }
};

}  // namespace talweg

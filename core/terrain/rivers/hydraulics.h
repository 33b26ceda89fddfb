#pragma once

#include <cmath>

// Hydraulic geometry: a channel's width and depth are powers of its discharge, for which the catchment stands.
namespace talweg {

/// Metres, for the square kilometres of humid land that drain through it.
inline double channelWidth(double catchment) {
  return 2.7 * std::pow(catchment, 0.45);
}

inline float channelDepth(float width) {
  return 0.16F * std::cbrt(width * width);
}

/// How far the water lies below the land beside it.
inline float freeboard(float depth) {
  return depth / 2;
}

}  // namespace talweg

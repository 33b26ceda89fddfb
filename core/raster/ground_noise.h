#pragma once

#include <cstdint>

#include "core/raster/noise.h"
#include "core/raster/window.h"

// Noise that is fixed to the ground. A cell has the same value, to the last bit, in any window of its grid, and finer
// grids add detail to that of coarser ones.
namespace talweg {

/// A window of a grid, and where that grid lies on the ground.
struct GroundWindow {
  Window cells;
  double cell = 1;  ///< metres
  Point origin;     ///< of the ground, from the grid's corner

  /// The centres of the window's columns and rows.
  double east(int x) const { return (cells.left + x + 0.5) * cell - origin.x; }
  double south(int y) const { return (cells.top + y + 0.5) * cell - origin.y; }
  GroundWindow rows(int first, int count) const {
    return {{cells.left, cells.top + first, cells.width, count}, cell, origin};
  }
};

/// The finaliser of MurmurHash3. Unlike mixBits, it vectorises.
constexpr std::uint32_t mixWord(std::uint32_t bits) {
  bits = (bits ^ (bits >> 16U)) * 0x85EBCA6BU;
  bits = (bits ^ (bits >> 13U)) * 0xC2B2AE35U;
  return bits ^ (bits >> 16U);
}

constexpr std::uint32_t rowKey(std::uint64_t seed, int y) {
  return static_cast<std::uint32_t>(hashAt(seed, 0, y));
}

constexpr std::uint32_t hashInRow(std::uint32_t key, int x) {
  return mixWord(key ^ (0x9E3779B1U * static_cast<std::uint32_t>(x)));
}

/// From -1 to 1.
constexpr float signedFrom(std::uint32_t hash) {
  return static_cast<float>(static_cast<std::int32_t>(hash)) * 0x1p-31F;
}

struct Spectrum {
  double longest = 1000;  ///< metres across the largest bumps
  /// Each octave's amplitude over that of the one before: for the first `broadOctaves`, and for the rest.
  float broadRatio = 0.7F;
  int broadOctaves = 4;
  float fineRatio = 0.55F;
  double shortestCells = 1.2;  ///< octaves finer than this many cells are left out
};

/// With mean 0 and, if the cells are fine enough for all octaves, variance 1. It runs on the calling thread.
Field fractalNoise(std::uint64_t seed, const GroundWindow& window, const Spectrum& spectrum);

}  // namespace talweg

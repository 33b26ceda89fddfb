#pragma once

#include <cstdint>

#include "core/raster/resample.h"

// Noise is a hash of seed and position, never a stream, so threads, tiles and previews agree.
namespace talweg {

/// The finaliser of SplitMix64 (Steele, Lea and Flood 2014).
constexpr std::uint64_t mixBits(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
  return bits ^ (bits >> 31U);
}

/// An independent seed for each purpose.
constexpr std::uint64_t subSeed(std::uint64_t seed, std::uint64_t purpose) {
  return mixBits(mixBits(seed) + 0x9E3779B97F4A7C15ULL * (purpose + 1));
}

constexpr std::uint64_t hashAt(std::uint64_t seed, int x, int y) {
  return subSeed(seed, std::uint64_t{static_cast<std::uint32_t>(y)} << 32U | static_cast<std::uint32_t>(x));
}

/// In [0, 1).
constexpr float uniformFrom(std::uint64_t hash) {
  return static_cast<float>(hash >> 40U) / (1U << 24U);
}

/// Nearly normal, with mean 0 and variance 1: the sum of four uniform numbers.
constexpr float normalFrom(std::uint64_t hash) {
  const std::uint64_t sum = (hash & 0xFFFFU) + (hash >> 16U & 0xFFFFU) + (hash >> 32U & 0xFFFFU) + (hash >> 48U);
  return (static_cast<float>(sum) / 0xFFFF - 2) * 1.7320508F;
}

/// A window of an endless smooth field with variance 1, whose bumps are about `spacing` across.
Field smoothNoise(std::uint64_t seed, const Sampling& window, double spacing);

}  // namespace talweg

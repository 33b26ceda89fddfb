#pragma once

#include <span>

// A number spread over several neurons (the thesis's section 2.4). The span's length is its L.
namespace talweg::methods {

inline constexpr int kUnaryLength = 8;

/// x = value * L as a run of ones and a remainder. For values from 0 to 1.
void encodeLinear(float value, std::span<float> slots);

/// x = -log2(value) in the same way: 0.1 is [1, 1, 1, 0.32, 0, 0]. For probabilities.
void encodeLog(float value, std::span<float> slots);
/// 2^-|sum|
float decodeLog(std::span<const float> slots);

/// One minus that, with the value's sign, so that small values give small numbers: 0.1 is [0, 0, 0, 0.68, 1, 1]. The
/// last slot is linear, so 0 is all zeros. For values from -1 to 1.
void encodeReversed(float value, std::span<float> slots);
/// The codes of (value - origin) / unit, kUnaryLength slots for each value. Most of the cascade's time goes here.
void encodeAllReversed(std::span<const float> values, float origin, float unit, std::span<float> slots);
/// Each slot adds its own part, so a code that is slightly wrong gives a value that is slightly wrong.
float decodeReversed(std::span<const float> slots);

}  // namespace talweg::methods

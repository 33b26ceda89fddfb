#include "core/methods/pixel_rnn/encoding.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "core/raster/row_math.h"

namespace talweg::methods {
namespace {

void encodeUnary(float length, std::span<float> slots) {
  for (float& slot : slots) slot = std::clamp(length--, 0.0F, 1.0F);
}

/// Within 0.001, and -127 for 0: the float's exponent, and a cubic of its mantissa.
float quickLog2(float value) {
  const auto bits = std::bit_cast<std::uint32_t>(value);
  const float part = static_cast<float>(bits & 0x7FFFFFU) / 0x800000;
  return static_cast<float>(bits >> 23U) - 127 + part + part * (1 - part) * (0.42286F - 0.15638F * part);
}

}  // namespace

void encodeLinear(float value, std::span<float> slots) {
  encodeUnary(value * static_cast<float>(slots.size()), slots);
}

void encodeLog(float value, std::span<float> slots) {
  encodeUnary(value > 0 ? -std::log2(value) : static_cast<float>(slots.size()), slots);
}

float decodeLog(std::span<const float> slots) {
  return std::exp2(-std::abs(std::accumulate(slots.begin(), slots.end(), 0.0F)));
}

void encodeReversed(float value, std::span<float> slots) {
  const float size = std::abs(value);
  const float sign = std::copysign(1.0F, value);
  float rest = size > 0 ? 1 + std::log2(size) : -static_cast<float>(slots.size());
  for (float& slot : slots) slot = sign * std::min(std::max(rest++, 0.0F), 1.0F);
  slots.back() = sign * std::min(size * static_cast<float>(1U << (slots.size() - 1)), 1.0F);
}

TALWEG_VECTORISED void encodeAllReversed(std::span<const float> values, float origin, float unit,
                                         std::span<float> slots) {
  constexpr std::array<float, kUnaryLength> kPlaces{1, 2, 3, 4, 5, 6, 7, 0};
  constexpr std::array<float, kUnaryLength> kLogarithmic{1, 1, 1, 1, 1, 1, 1, 0};
  constexpr std::array<float, kUnaryLength> kLinear{0, 0, 0, 0, 0, 0, 0, 1U << (kUnaryLength - 1U)};
  float* __restrict code = slots.data();
  for (const float own : values) {
    const float value = (own - origin) / unit;
    const float size = std::abs(value);
    const float exponent = quickLog2(size);
#pragma omp simd
    for (int slot = 0; slot < kUnaryLength; ++slot) {
      const float level = kLogarithmic[slot] * exponent + kPlaces[slot] + kLinear[slot] * size;
      const float above = level > 0 ? level : 0;
      code[slot] = std::copysign(above < 1 ? above : 1, value);
    }
    code += kUnaryLength;
  }
}

float decodeReversed(std::span<const float> slots) {
  float value = 0;
  float worth = 1;
  for (const float slot : slots.first(slots.size() - 1)) {
    worth /= 2;
    value += std::copysign(worth * (std::exp2(std::abs(slot)) - 1), slot);
  }
  return value + worth * slots.back();
}

}  // namespace talweg::methods

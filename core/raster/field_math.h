#pragma once

#include <cmath>
#include <type_traits>

#include "core/jobs/threads.h"
#include "core/raster/raster.h"

namespace talweg {

/// A raster of `valueAt(x, y)`, computed on all threads.
template <typename Function>
auto tabulate(int width, int height, const Function& valueAt) {
  auto result = Raster<std::invoke_result_t<Function, int, int>>::unfilled(width, height);
  parallelFor(height, [&](int y) {
    auto* row = result.row(y);
    for (int x = 0, count = width; x < count; ++x) row[x] = valueAt(x, y);
  });
  return result;
}

/// A raster of `function(first[i], others[i]...)`. All have one size.
template <typename Function, typename First, typename... Others>
auto combine(const Function& function, const First& first, const Others&... others) {
  using Value = decltype(function(first(0, 0), others(0, 0)...));
  auto result = Raster<std::decay_t<Value>>::unfilled(first.width(), first.height());
  // With plain pointers, the compiler can vectorise the loop.
  const auto combineRow = [&function](int count, auto* __restrict row, const auto*... rows) {
    for (int x = 0; x < count; ++x) row[x] = function(rows[x]...);
  };
  parallelFor(first.height(), [&](int y) { combineRow(first.width(), result.row(y), first.row(y), others.row(y)...); });
  return result;
}

/// A window of a raster. Cells outside it repeat its edge.
template <typename T>
Raster<T> crop(const Raster<T>& source, int left, int top, int width, int height) {
  return tabulate(width, height, [&](int x, int y) { return source.clamped(left + x, top + y); });
}

/// Near `value` while that is small, and never beyond +-`limit`.
inline float softLimit(float value, float limit) {
  const float ratio = value / limit;
  return value / std::sqrt(1 + ratio * ratio);
}

inline float smoothStep(float from, float to, float value) {
  const float share = std::clamp((value - from) / (to - from), 0.0F, 1.0F);
  return share * share * (3 - 2 * share);
}

}  // namespace talweg

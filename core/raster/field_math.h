#pragma once

#include <cmath>
#include <type_traits>

#include "core/jobs/threads.h"
#include "core/raster/raster.h"

namespace talweg {

/// A raster of `valueAt(x, y)`, computed on all threads.
template <typename Function>
auto tabulate(int width, int height, const Function& valueAt) {
  Raster<std::invoke_result_t<Function, int, int>> result(width, height);
  parallelFor(height, [&](int y) {
    auto* row = result.row(y);
    for (int x = 0; x < width; ++x) row[x] = valueAt(x, y);
  });
  return result;
}

/// A raster of `function(first[i], others[i]...)`. All have one size.
template <typename Function, typename First, typename... Others>
auto combine(const Function& function, const First& first, const Others&... others) {
  return tabulate(first.width(), first.height(), [&](int x, int y) { return function(first(x, y), others(x, y)...); });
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

#pragma once

#include "core/raster/field_math.h"
#include "core/raster/joins.h"
#include "core/raster/window.h"

// Work on rasters whose edges may join.
namespace talweg {

/// A window of a raster, or nothing of an empty one. Beyond an edge that is not joined, the edge repeats.
template <typename T>
Raster<T> cutOut(const Raster<T>& source, const Window& window, Joins joins = {}) {
  if (source.empty()) return {};
  auto result = Raster<T>::unfilled(window.width, window.height);
  const bool inside = window.left >= 0 && window.right() <= source.width();
  parallelFor(window.height, [&](int y) {
    const T* from = source.row(cellFor(window.top + y, source.height(), joins.down));
    T* to = result.row(y);
    if (inside)
      std::copy_n(from + window.left, window.width, to);
    else
      for (int x = 0; x < window.width; ++x) to[x] = from[cellFor(window.left + x, source.width(), joins.across)];
  });
  return result;
}

/// `filter(first, others...)`, for a filter that reaches `reach` cells and knows nothing of joins.
template <typename Filter, typename... Others>
Field overJoins(Joins joins, int reach, const Filter& filter, const Field& first, const Others&... others) {
  if (!joins.any()) return filter(first, others...);
  const int across = joins.across ? reach : 0;
  const int down = joins.down ? reach : 0;
  const Window grown{-across, -down, first.width() + 2 * across, first.height() + 2 * down};
  return cutOut(filter(cutOut(first, grown, joins), cutOut(others, grown, joins)...),
                {across, down, first.width(), first.height()});
}

/// As connectedTo() in regions.h, with chains that cross the joins.
Mask connectedOverJoins(Mask seeds, const Mask& within, Joins joins);

}  // namespace talweg

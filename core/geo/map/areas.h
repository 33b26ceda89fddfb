#pragma once

#include <functional>
#include <vector>

#include "core/raster/raster.h"

namespace talweg {

/// Cells that join at their sides.
struct Area {
  std::vector<int> cells;
  bool atEdge = false;
};

/// Visits each area of marked cells.
void forEachArea(Mask marked, const std::function<void(const Area&)>& visit);

/// 1 where `test` holds for the value.
template <typename T, typename Test>
Mask markWhere(const Raster<T>& values, Test test) {
  Mask marked(values.width(), values.height());
  std::transform(values.begin(), values.end(), marked.begin(), test);
  return marked;
}

}  // namespace talweg

#include "core/raster/median.h"

#include "core/jobs/threads.h"

namespace talweg {

Field medianOf(const Field& field, int side) {
  Field result(field.width(), field.height());
  parallelFor(field.height(), [&](int y) {
    std::vector<float> near(std::size_t{1} * side * side);
    const auto middle = near.begin() + side * side / 2;
    for (int x = 0; x < field.width(); ++x) {
      auto next = near.begin();
      for (int down = -side / 2; down <= side / 2; ++down)
        for (int across = -side / 2; across <= side / 2; ++across) *next++ = field.clamped(x + across, y + down);
      std::nth_element(near.begin(), middle, near.end());
      result(x, y) = *middle;
    }
  });
  return result;
}

}  // namespace talweg

#include "core/raster/smoothing.h"

#include "core/jobs/threads.h"
#include "core/raster/row_math.h"

namespace talweg {
namespace {

TALWEG_VECTORISED void blendThree(const float* before, const float* here, const float* after, float* result,
                                  int count) {
#pragma omp simd
  for (int x = 0; x < count; ++x) result[x] = 0.5F * here[x] + 0.25F * (before[x] + after[x]);
}

/// The two taps beside `index` on an axis of `size` cells.
std::pair<int, int> tapsBeside(int index, int apart, int size, Edge edge) {
  if (edge == Edge::Extend) {
    const int room = std::min({apart, index, size - 1 - index});
    return {index - room, index + room};
  }
  const auto mirrored = [size](int tap) {
    const int turn = (tap % (2 * size) + 2 * size) % (2 * size);
    return turn < size ? turn : 2 * size - 1 - turn;
  };
  return {mirrored(index - apart), mirrored(index + apart)};
}

}  // namespace

Field smoothed(Field field, int first, int last, Edge edge) {
  if (first >= last || field.empty()) return field;
  const int width = field.width();
  Field result(width, field.height());
  for (int pass = first; pass < last; ++pass) {
    const int apart = 1 << pass;
    const int rim = std::min(apart, width);
    parallelFor(field.height(), [&](int y) {
      const auto [up, down] = tapsBeside(y, apart, field.height(), edge);
      std::vector<float> column(width);
      blendThree(field.row(up), field.row(y), field.row(down), column.data(), width);
      float* row = result.row(y);
      if (width > 2 * apart)
        blendThree(column.data(), &column[apart], &column[2 * apart], row + apart, width - 2 * apart);
      for (int step = 0; step < rim; ++step)
        for (const int x : {step, width - 1 - step}) {
          const auto [left, right] = tapsBeside(x, apart, width, edge);
          row[x] = 0.5F * column[x] + 0.25F * (column[left] + column[right]);
        }
    });
    std::swap(field, result);
  }
  return field;
}

}  // namespace talweg

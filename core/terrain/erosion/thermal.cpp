#include "core/terrain/erosion/thermal.h"

#include <cmath>
#include <numbers>

#include "core/jobs/threads.h"
#include "core/raster/row_math.h"

namespace talweg {
namespace {

/// The explicit scheme is stable up to 1/4.
constexpr float kSlideRate = 0.2F;

/// What slides across each of `count` faces, from the cell at `from` to the one at `to`:
/// rate * fall * max(0, 1 - talus / |gradient|). `side` leads to the cells beside both.
TALWEG_VECTORISED void slideAcross(const float* from, const float* to, int side, float talus, float* moved, int count) {
#pragma omp simd
  for (int x = 0; x < count; ++x) {
    const float fall = from[x] - to[x];
    const float along = ((from[x + side] - from[x - side]) + (to[x + side] - to[x - side])) / 4;
    const float steepness = std::sqrt(fall * fall + along * along);
    moved[x] = steepness > talus ? kSlideRate * fall * (1 - talus / steepness) : 0;
  }
}

/// The border repeats the edge, so that nothing slides off the map.
void repeatEdge(Field& padded) {
  for (int y = 1; y < padded.height() - 1; ++y) {
    padded(0, y) = padded(1, y);
    padded(padded.width() - 1, y) = padded(padded.width() - 2, y);
  }
  std::copy_n(padded.row(1), padded.width(), padded.row(0));
  std::copy_n(padded.row(padded.height() - 2), padded.width(), padded.row(padded.height() - 1));
}

}  // namespace

void erodeThermally(Field& heights, double cell, const ThermalSettings& settings, const Progress& progress) {
  if (heights.empty()) return;
  const auto talus = static_cast<float>(cell * std::tan(settings.talusDegrees * std::numbers::pi / 180));
  const int width = heights.width();
  Field before(width + 2, heights.height() + 2);
  for (int iteration = 0; iteration < settings.iterations; ++iteration) {
    progress.report("erosion", static_cast<double>(iteration) / settings.iterations);
    for (int y = 0; y < heights.height(); ++y) std::copy_n(heights.row(y), width, &before(1, y + 1));
    repeatEdge(before);
    parallelFor(heights.height(), [&](int y) {
      const float* here = &before(1, y + 1);
      float* row = heights.row(y);
      std::vector<float> moved(width + 1);
      slideAcross(here - 1, here, before.width(), talus, moved.data(), width + 1);
      addScaled(row, moved.data(), 1, width);
      addScaled(row, moved.data() + 1, -1, width);
      slideAcross(here - before.width(), here, 1, talus, moved.data(), width);
      addScaled(row, moved.data(), 1, width);
      slideAcross(here, here + before.width(), 1, talus, moved.data(), width);
      addScaled(row, moved.data(), -1, width);
    });
  }
}

}  // namespace talweg

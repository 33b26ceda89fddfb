#include "core/raster/noise.h"

#include "core/raster/field_math.h"

namespace talweg {

Field smoothNoise(std::uint64_t seed, const Sampling& window, double spacing) {
  constexpr int kMargin = 3;
  constexpr float kSplineGain = 315.0F / 151;  // 1 / the integral of the squared cubic B-spline
  if (spacing < window.cell / 2) return {window.width, window.height};  // it would average out
  const Point corner = window.corner / spacing;
  const double cell = window.cell / spacing;
  const int left = static_cast<int>(std::floor(corner.x)) - kMargin;
  const int top = static_cast<int>(std::floor(corner.y)) - kMargin;
  const Field lattice = tabulate(
      static_cast<int>(window.width * cell) + 2 * kMargin + 2, static_cast<int>(window.height * cell) + 2 * kMargin + 2,
      [&](int x, int y) { return kSplineGain * normalFrom(hashAt(seed, left + x, top + y)); });
  return resample(lattice, {window.width, window.height, {corner.x - left, corner.y - top}, cell}, Kernel::Spline);
}

}  // namespace talweg

#include "core/raster/filters.h"

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"

namespace talweg {

Field blur(const Field& field, float sigma) {
  const auto radius = static_cast<int>(std::lround(3 * sigma));
  if (radius < 1 || field.empty()) return field;
  std::vector<float> weights;
  float total = 0;
  for (int offset = -radius; offset <= radius; ++offset)
    total += weights.emplace_back(std::exp(-0.5F * offset * offset / (sigma * sigma)));
  for (float& weight : weights) weight /= total;

  const int width = field.width();
  Field result(width, field.height());
  parallelFor(field.height(), [&](int y) {
    std::vector<float> padded(width + 2 * radius);
    float* middle = padded.data() + radius;
    for (int tap = 0; tap <= 2 * radius; ++tap)
      addScaled(middle, field.row(std::clamp(y + tap - radius, 0, field.height() - 1)), weights[tap], width);
    std::fill_n(padded.data(), radius, middle[0]);
    std::fill_n(middle + width, radius, middle[width - 1]);
    for (int tap = 0; tap <= 2 * radius; ++tap) addScaled(result.row(y), padded.data() + tap, weights[tap], width);
  });
  return result;
}

Field slopeOf(const Field& heights, double cell) {
  const auto perCell = static_cast<float>(1 / cell);
  return tabulate(heights.width(), heights.height(), [&](int x, int y) {
    const Gradient rise = gradientAt(heights, x, y);
    return std::sqrt(rise.east * rise.east + rise.south * rise.south) * perCell;
  });
}

}  // namespace talweg

#include "core/terrain/drainage/grain.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

/// The blurs, in cells, between which relief is averaged.
constexpr float kFinestLine = 0.85F;
constexpr float kBroadestLine = 4.5F;
/// The grain is found on a grid half as fine: from the relief between these two blurs, over the third.
constexpr float kGrainFine = 0.6F;
constexpr float kGrainBroad = 1.3F;
constexpr float kGrainBlur = 1.75F;
/// A walk each way takes this many steps of this many cells.
constexpr int kStrides = 3;
constexpr float kStride = 2;
constexpr float kAveragedShare = 0.48F;
constexpr int kDepthStep = 4;
constexpr float kDepthBlur = 1.5F;

struct Heading {
  float east = 0;
  float south = 0;
};

/// Along the contours, by the structure tensor.
Raster<Heading> grainOf(const Field& heights) {
  const Field half = shrink(heights, 2);
  const Field relief = combine(std::minus<>(), blur(half, kGrainFine), blur(half, kGrainBroad));
  const auto moment = [&relief](const auto& term) {
    const auto termAt = [&](int x, int y) { return term(gradientAt(relief, x, y)); };
    return blur(tabulate(relief.width(), relief.height(), termAt), kGrainBlur);
  };
  // These are the cosine and the sine of twice the gradient's angle, times one length.
  const auto heading = [](float cosine, float sine) -> Heading {
    const float ratio = std::clamp(cosine / (std::sqrt(cosine * cosine + sine * sine) + 1e-12F), -1.0F, 1.0F);
    return {-std::copysign(std::sqrt((1 - ratio) / 2), sine), std::sqrt((1 + ratio) / 2)};
  };
  return combine(heading, moment([](Gradient rise) { return rise.east * rise.east - rise.south * rise.south; }),
                 moment([](Gradient rise) { return 2 * rise.east * rise.south; }));
}

float meanAlong(const Field& band, const Raster<Heading>& grain, int x, int y) {
  const auto east = static_cast<float>(band.width()) - 1.01F;
  const auto south = static_cast<float>(band.height()) - 1.01F;
  const Heading first = grain.clamped(x / 2, y / 2);
  float sum = band(x, y);
  for (const float way : {-1.0F, 1.0F}) {
    Heading heading{way * first.east, way * first.south};
    Heading walked;
    for (int stride = 1; stride <= kStrides; ++stride) {
      walked = {walked.east + kStride * heading.east, walked.south + kStride * heading.south};
      const float across = std::clamp(x + walked.east, 0.0F, east);
      const float down = std::clamp(y + walked.south, 0.0F, south);
      const auto left = static_cast<int>(across);
      const auto top = static_cast<int>(down);
      const auto along = [&](const float* pair) { return pair[0] + (across - left) * (pair[1] - pair[0]); };
      const float upper = along(&band(left, top));
      sum += (1 - stride / (kStrides + 1.0F)) * (upper + (down - top) * (along(&band(left, top + 1)) - upper));

      // NOLINTNEXTLINE(bugprone-incorrect-roundings): neither is negative
      const Heading next = grain.clamped(static_cast<int>(across + 0.5F) / 2, static_cast<int>(down + 0.5F) / 2);
      const float sign = std::copysign(1.0F, next.east * heading.east + next.south * heading.south);
      heading = {sign * next.east, sign * next.south};
    }
  }
  return sum / (kStrides + 1);
}

/// `relief`, scaled from place to place to the power of `model`.
Field asDeepAs(const Field& model, const Field& relief) {
  const auto power = [](const Field& band) {
    return blur(shrink(combine([](float value) { return value * value + 1e-6F; }, band), kDepthStep), kDepthBlur);
  };
  const Field gain = combine([](float had, float has) { return std::sqrt(had / has); }, power(model), power(relief));
  return combine(std::multiplies<>(), relief, enlarge(gain, kDepthStep, Kernel::Linear));
}

}  // namespace

Field withLongValleys(const Field& heights, const Mask& sea) {
  const Field band = combine(std::minus<>(), blur(heights, kFinestLine), blur(heights, kBroadestLine));
  const Raster<Heading> grain = grainOf(heights);
  const Field averaged = tabulate(band.width(), band.height(), [&](int x, int y) {
    return sea(x, y) != 0 ? band(x, y) : band(x, y) + kAveragedShare * (meanAlong(band, grain, x, y) - band(x, y));
  });
  return combine([](float height, float before, float after) { return height - before + after; }, heights, band,
                 asDeepAs(band, averaged));
}

}  // namespace talweg

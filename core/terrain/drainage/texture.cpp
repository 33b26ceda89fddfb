#include "core/terrain/drainage/texture.h"

#include <array>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

/// The blurs, in cells, that part the bands.
constexpr std::array<float, 4> kBandBlurs{0.7F, 1.5F, 3, 7};
/// Moments are taken on a grid this much coarser, and blurred there.
constexpr int kMomentStep = 4;
constexpr float kMomentBlur = 1.5F;
/// Adding b (x^2 - 1) to a normal x adds about 6 b to its skewness, and more to land's heavier tails.
constexpr float kBendPerSkew = 0.12F;

/// Calls `visit(index, band)` from fine to broad, and returns what is broader still.
template <typename Visit>
Field forEachBand(const Field& heights, const Visit& visit) {
  Field upper = heights;
  for (std::size_t index = 0; index < kBandBlurs.size(); ++index) {
    Field lower = blur(heights, kBandBlurs[index]);
    visit(index, combine(std::minus<>(), upper, lower));
    upper = std::move(lower);
  }
  return upper;
}

Texture::Moments momentsOf(const Field& band) {
  const auto localMean = [](const Field& values) { return blur(shrink(values, kMomentStep), kMomentBlur); };
  const Field spread = combine([](float square) { return std::sqrt(square) + 1e-3F; },
                               localMean(combine([](float value) { return value * value; }, band)));
  return {spread, combine([](float cube, float size) { return cube / (size * size * size); },
                          localMean(combine([](float value) { return value * value * value; }, band)), spread)};
}

}  // namespace

Texture::Texture(const Field& heights) {
  broad_ = forEachBand(heights, [this](std::size_t, const Field& band) { bands_.push_back(momentsOf(band)); });
}

Field Texture::imposedOn(const Field& heights) const {
  Field result = broad_;
  forEachBand(heights, [&](std::size_t index, const Field& band) {
    const Moments has = momentsOf(band);
    const Moments& wanted = bands_[index];
    const auto onGrid = [](const Field& field) { return enlarge(field, kMomentStep, Kernel::Linear); };
    const Field bend = combine([](float one, float other) { return kBendPerSkew * softLimit(one - other, 1.5F); },
                               wanted.skewness, has.skewness);
    const auto add = [](float sum, float value, float from, float to, float curve) {
      const float standard = value / from;
      return sum + to * (standard + curve * (standard * softLimit(standard, 3) - 0.9F));
    };
    result = combine(add, result, band, onGrid(has.spread), onGrid(wanted.spread), onGrid(bend));
  });
  return result;
}

}  // namespace talweg

#include "core/terrain/drainage/ruggedness_fit.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

constexpr float kBendBlur = 0.7F;
/// Coarse cells along the side of one observation.
constexpr int kFitBlock = 8;
/// What most real land has. Each is one weak observation, which decides only where the land cannot.
constexpr std::array<double, 3> kUsualFit{0.008, 0.65, 3};
constexpr std::array<double, 3> kUsualWeights{1, 1e-2, 1e-4};

/// Relief is what a small blur removes. It is divided by its local strength, so that gentle land counts too.
float skewOfRelief(const Style& style) {
  constexpr float kReliefBlur = 3;
  constexpr int kStrengthBlock = 4;
  constexpr float kStrengthBlur = 1.75F;
  std::array<double, 4> moments{1e-9, 0, 1e-9, 0};
  for (const Exemplar& exemplar : style.exemplars) {
    const Field relief = combine(std::minus<>(), exemplar.heights, blur(exemplar.heights, kReliefBlur));
    const Field strength =
        blur(shrink(combine([](float rise) { return rise * rise; }, relief), kStrengthBlock), kStrengthBlur);
    for (int y = 0; y < relief.height(); y += 2)
      for (int x = 0; x < relief.width(); x += 2) {
        if (exemplar.ruggedness(x, y) <= 0) continue;
        const double value = relief(x, y) / std::sqrt(strength.clamped(x / kStrengthBlock, y / kStrengthBlock) + 0.01F);
        moments = {moments[0] + 1, moments[1] + value, moments[2] + value * value, moments[3] + value * value * value};
      }
  }
  const double mean = moments[1] / moments[0];
  const double variance = moments[2] / moments[0] - mean * mean;
  return static_cast<float>((moments[3] / moments[0] - mean * (3 * variance + mean * mean)) / std::pow(variance, 1.5));
}

}  // namespace

Field bendOf(const Field& heights) {
  return combine([](float height, float around) { return std::abs(height - around); }, heights,
                 blur(heights, kBendBlur));
}

RuggednessFit fitRuggedness(const Style& style) {
  constexpr std::size_t kUnknowns = kUsualFit.size();
  std::array<std::array<double, kUnknowns + 1>, kUnknowns> normal{};
  for (std::size_t term = 0; term < kUnknowns; ++term) {
    normal[term][term] = kUsualWeights[term];
    normal[term].back() = kUsualWeights[term] * kUsualFit[term];
  }
  const double run = style.cell * kCoarseStep;
  double coarse = 0;
  double fine = 1e-9;
  for (const Exemplar& exemplar : style.exemplars) {
    const Field steepness = slopeOf(exemplar.heights, run);
    for (int cell = 0; cell < steepness.size(); ++cell) {
      coarse += exemplar.ruggedness[cell] > 0 ? steepness[cell] : 0;
      fine += exemplar.ruggedness[cell];
    }
    const Field slopes = shrink(steepness, kFitBlock);
    const Field bends = shrink(bendOf(exemplar.heights), kFitBlock);
    const Field ruggedness = shrink(exemplar.ruggedness, kFitBlock);
    const Field land =
        shrink(combine([](float slope) { return slope > 0 ? 1.0F : 0.0F; }, exemplar.ruggedness), kFitBlock);
    for (int block = 0; block < land.size(); ++block) {
      if (land[block] < 0.98F) continue;
      const std::array<double, kUnknowns + 1> seen{1, slopes[block], bends[block] / run, ruggedness[block]};
      const double weight = 1 / (ruggedness[block] + 0.02);  // steep land scatters more
      for (std::size_t row = 0; row < kUnknowns; ++row)
        for (std::size_t column = 0; column <= kUnknowns; ++column)
          normal[row][column] += weight * seen[row] * seen[column];
    }
  }
  for (std::size_t pivot = 0; pivot < kUnknowns; ++pivot)
    for (std::size_t row = 0; row < kUnknowns; ++row) {
      const double factor = row == pivot ? 0 : normal[row][pivot] / normal[pivot][pivot];
      for (std::size_t column = 0; column <= kUnknowns; ++column) normal[row][column] -= factor * normal[pivot][column];
    }
  const auto solved = [&](std::size_t term, double least) {
    return static_cast<float>(std::max(normal[term].back() / normal[term][term], least));
  };
  return {solved(0, 0), solved(1, 0.1), solved(2, 0), static_cast<float>(coarse / fine), skewOfRelief(style)};
}

}  // namespace talweg

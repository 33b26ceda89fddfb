#include "core/terrain/drainage/patch_description.h"

#include <cmath>
#include <numeric>
#include <tuple>

#include "core/style/style.h"

namespace talweg {
namespace {

/// Beside the outline's 1: how much the layout's tilt counts, the change of ruggedness across a patch, and its ratio.
constexpr float kTiltWeight = 2.5F;
constexpr float kFrontWeight = 9;
constexpr float kRuggednessWeight = 1.2F;
constexpr float kHexReliefWeight = 0.15F;
constexpr float kHexRuggednessWeight = 1;

/// The outline is sampled on this square, less its corners.
constexpr int kSampleSide = 8;
constexpr int kSamples = 52;
/// A sample counts for less the further out it is, and would count for nothing at this squared distance.
constexpr float kSampleFade = 26;
/// The pattern is sampled on this square, less its corners.
constexpr std::array<int, 4> kPatternOffsets{-9, -3, 3, 9};

struct SamplePoint {
  int x;
  int y;
  float weight;
};

const std::array<SamplePoint, kSamples>& samplePoints() {
  static const auto kPoints = [] {
    std::array<SamplePoint, kSamples> points{};
    const float gap = (kPatchRadius - 2) / 3.5F;
    std::size_t count = 0;
    for (int index = 0; index < kSampleSide * kSampleSide; ++index) {
      const int row = index / kSampleSide;
      const float x = index % kSampleSide - 3.5F;
      const float y = row - 3.5F;
      if (const float square = x * x + y * y; square < 16)
        points[count++] = {static_cast<int>(std::lround(x * gap)), static_cast<int>(std::lround(y * gap)),
                           1 - square / kSampleFade};
    }
    return points;
  }();
  return kPoints;
}

}  // namespace

float logRatio(float slope, float around) {
  return std::log((slope + 0.1F * around) / (1.1F * around));
}

float PatchDescription::squaredDistance(const PatchDescription& other, float patternWeight) const {
  float sum = 0;
  for (int term = 0; term < kTerms; ++term) {
    const float difference = terms[term] - other.terms[term];
    sum += (term < kShapeTerms ? 1 : patternWeight) * difference * difference;
  }
  return sum;
}

PatchDescription PatchDescription::asEntry() const {
  PatchDescription entry = *this;
  for (int term = 0; term < kTerms; ++term)
    entry.terms[(term < kShapeTerms ? kShapeTerms : kTerms) - 1] -= terms[term] * terms[term] / 2;
  return entry;
}

PatchDescription PatchDescription::asQuery(float patternWeight) const {
  PatchDescription query = *this;
  query.terms[kShapeTerms - 1] = query.terms.back() = 1;
  for (int term = kShapeTerms; term < kTerms; ++term) query.terms[term] *= patternWeight;
  return query;
}

PatchDescription describePatch(const Field& outline, const Setting& setting, const PatchChoice& place) {
  PatchDescription description;
  auto& terms = description.terms;
  const auto& points = samplePoints();
  for (int index = 0; index < kSamples; ++index) {
    const auto [x, y] = place.turn.toOriginal(points[index].x, points[index].y);
    terms[index] = outline.clamped(place.x + x, place.y + y);
  }
  const float mean = std::accumulate(terms.begin(), terms.end(), 0.0F) / kSamples;
  float squares = 1e-9F;
  for (int index = 0; index < kSamples; ++index) {
    terms[index] = (terms[index] - mean) * points[index].weight;
    squares += terms[index] * terms[index];
  }
  const float perLength = 1 / std::sqrt(squares);
  for (int index = 0; index < kSamples; ++index) terms[index] *= perLength;

  const int reach = kPatchRadius / 2;
  const auto across = [&](const Field& field, float weight, float* vector) {
    std::tie(vector[0], vector[1]) = place.turn.fromOriginal(
        weight * (field.clamped(place.x + reach, place.y) - field.clamped(place.x - reach, place.y)) / (2 * reach),
        weight * (field.clamped(place.x, place.y + reach) - field.clamped(place.x, place.y - reach)) / (2 * reach));
  };
  const float logRuggedness = setting.logRuggedness.clamped(place.x, place.y);
  across(setting.height, kTiltWeight / kCoarseStep / std::exp(logRuggedness), &terms[kSamples]);
  across(setting.logRuggedness, kFrontWeight, &terms[kSamples + 2]);
  terms[kSamples + 4] = kRuggednessWeight * logRuggedness;

  int term = PatchDescription::kShapeTerms;
  for (const int down : kPatternOffsets)
    for (const int along : kPatternOffsets) {
      if (std::abs(down) == kPatternOffsets.back() && std::abs(along) == kPatternOffsets.back()) continue;
      const auto [x, y] = place.turn.toOriginal(along, down);
      terms[term++] = kHexReliefWeight * setting.hexRelief.clamped(place.x + x, place.y + y);
      terms[term++] = kHexRuggednessWeight * setting.hexRuggedness.clamped(place.x + x, place.y + y);
    }
  return description;
}

}  // namespace talweg

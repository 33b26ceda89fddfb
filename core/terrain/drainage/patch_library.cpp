#include "core/terrain/drainage/patch_library.h"

#include <mutex>
#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"
#include "core/raster/row_math.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

constexpr int kPlaceStride = 3;
constexpr float kLeastLandInPatch = 0.75F;
/// How many places, nearest in ruggedness, one search looks at.
constexpr int kSearched = 6144;
/// Beside the outline's 1: how much the layout's tilt counts, the change of ruggedness across a patch, and its ratio.
constexpr float kTiltWeight = 2.5F;
constexpr float kFrontWeight = 9;
constexpr float kRuggednessWeight = 1.2F;

constexpr int kGroup = 16;
/// The outline is sampled on this square, less its corners.
constexpr int kSampleSide = 8;
constexpr int kSamples = 52;
/// A sample counts for less the further out it is, and would count for nothing at this squared distance.
constexpr float kSampleFade = 26;
/// Samples, tilt, front, ruggedness, and a last term that turns the dot product into minus a squared distance.
constexpr int kTerms = kSamples + 6;

using Description = std::array<float, kTerms>;
using Group [[gnu::vector_size(4 * kGroup), gnu::aligned(4), gnu::may_alias]] = float;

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

/// The outline has mean 0 and length 1, so that only its shape counts, and a bland patch is no safe bet.
Description describePatch(const Field& outline, const Setting& setting, const PatchChoice& place) {
  Description terms{};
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
  return terms;
}

float squaredDistance(const Description& one, const Description& other) {
  float sum = 0;
  for (int term = 0; term < kTerms - 1; ++term) sum += (one[term] - other[term]) * (one[term] - other[term]);
  return sum;
}

/// For each of the queries, the place with the largest dot product.
TALWEG_VECTORISED std::array<int, Orientation::kCount> searchGroups(
    const float* descriptions, int firstGroup, int endGroup,
    const std::array<Description, Orientation::kCount>& queries) {
  constexpr int kAtOnce = 4;
  std::array<int, Orientation::kCount> winners{};
  std::array<float, Orientation::kCount> best{};
  best.fill(std::numeric_limits<float>::lowest());
  for (int group = firstGroup; group < endGroup; ++group)
    for (unsigned first = 0; first < Orientation::kCount; first += kAtOnce) {
      Group sums[kAtOnce] = {};
      for (int term = 0; term < kTerms; ++term) {
        const Group values = reinterpret_cast<const Group*>(descriptions)[group * kTerms + term];
#pragma GCC unroll 4
        for (int query = 0; query < kAtOnce; ++query) sums[query] += values * queries[first + query][term];
      }
#pragma GCC unroll 4
      for (unsigned query = 0; query < kAtOnce; ++query)
        for (int lane = 0; lane < kGroup; ++lane)
          if (sums[query][lane] > best[first + query]) [[unlikely]] {
            best[first + query] = sums[query][lane];
            winners[first + query] = group * kGroup + lane;
          }
    }
  return winners;
}

float coarseShareOf(const Style& style) {
  double coarse = 0;
  double fine = 1e-9;
  for (const Exemplar& exemplar : style.exemplars) {
    const Field slopes = slopeOf(exemplar.heights, style.cell * kCoarseStep);
    for (int cell = 0; cell < slopes.size(); ++cell) {
      coarse += exemplar.ruggedness[cell] > 0 ? slopes[cell] : 0;
      fine += exemplar.ruggedness[cell];
    }
  }
  return static_cast<float>(coarse / fine);
}

}  // namespace

PatchLibrary::PatchLibrary(const Style& style) {
  for (const Exemplar& exemplar : style.exemplars) addSource(exemplar, style.cell);
  std::stable_sort(places_.begin(), places_.end(),
                   [](const Place& one, const Place& other) { return one.logRuggedness < other.logRuggedness; });
  places_.resize(places_.size() / kGroup * kGroup);
  descriptions_.resize(places_.size() * kTerms);
  parallelFor(static_cast<int>(places_.size()), [this](int index) {
    const PatchChoice& place = places_[index].choice;
    Description terms = describePatch(sources_[place.exemplar].outline, sources_[place.exemplar].setting, place);
    terms.back() = -squaredDistance(terms, {}) / 2;
    for (int term = 0; term < kTerms; ++term)
      descriptions_[(index / kGroup * kTerms + term) * kGroup + index % kGroup] = terms[term];
  });
  coarseShare_ = coarseShareOf(style);
  fitDepthCurve(style);
}

const PatchLibrary& PatchLibrary::of(const Style& style) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (!style.patches) style.patches = std::make_shared<PatchLibrary>(style);
  if (style.patches->empty()) throw Error("the style " + style.name + " holds too little land");
  return *style.patches;
}

void PatchLibrary::addSource(const Exemplar& exemplar, double cell) {
  const Field heights = combine([cell](float height) { return static_cast<float>(height / cell); }, exemplar.heights);
  const Field land =
      blur(combine([](float slope) { return slope > 0 ? 1.0F : 0.0F; }, exemplar.ruggedness), kLayoutBlur);
  const Field ruggedness = combine([](float slope, float share) { return slope / std::max(share, 0.3F) + 0.002F; },
                                   blur(exemplar.ruggedness, kLayoutBlur), land);
  Source& source = sources_.emplace_back();
  source.setting = {combine([](float slope) { return std::log(slope); }, ruggedness), blur(heights, kLayoutBlur)};
  const auto band = [&ruggedness](const Field& upper, const Field& lower) {
    return combine([](float one, float other, float slope) { return (one - other) / slope; }, upper, lower, ruggedness);
  };
  const Field broad = blur(heights, 3);
  const Field middle = blur(heights, 1.2F);
  source.bands = {band(broad, source.setting.height), band(middle, broad), band(heights, middle)};
  source.outline = band(middle, source.setting.height);

  const int margin = kPatchRadius + 1;
  for (int y = margin; y < heights.height() - margin; y += kPlaceStride)
    for (int x = margin; x < heights.width() - margin; x += kPlaceStride)
      if (land(x, y) >= kLeastLandInPatch)
        places_.push_back({{static_cast<int>(sources_.size()) - 1, x, y}, source.setting.logRuggedness(x, y)});
}

void PatchLibrary::fitDepthCurve(const Style& style) {
  std::array<float, kOctaves> counts{};
  for (std::size_t index = 0; index < sources_.size(); ++index) {
    const Field heights = shrink(style.exemplars[index].heights, kTrunkStep);
    const Field ruggedness = shrink(style.exemplars[index].ruggedness, kTrunkStep);
    const Field relief = shrink(sources_[index].outline, kTrunkStep);
    const Field drained = drainedCells(routeFlow(heights, seaOf(ruggedness)));
    for (int cell = 0; cell < heights.size(); ++cell) {
      if (ruggedness[cell] <= 0) continue;
      const auto octave = std::min<std::size_t>(std::lround(std::log2(drained[cell])), kOctaves - 1);
      depthCurve_[octave] += relief[cell];
      counts[octave] += 1;
    }
  }
  for (int octave = 0; octave < kOctaves; ++octave) {
    depthCurve_[octave] /= std::max(counts[octave], 1.0F);
    if (octave > 0) depthCurve_[octave] = std::min(depthCurve_[octave], depthCurve_[octave - 1]);
  }
}

float PatchLibrary::reliefAt(float drained) const {
  const float octave = std::min(std::log2(drained), kOctaves - 1.001F);
  const auto lower = static_cast<std::size_t>(octave);
  return std::lerp(depthCurve_[lower], depthCurve_[lower + 1], octave - static_cast<float>(lower));
}

PatchChoice PatchLibrary::bestFit(const Field& outline, const Setting& setting, int x, int y) const {
  // Turning the query one way is turning every place the other way.
  std::array<Description, Orientation::kCount> queries{};
  for (unsigned code = 0; code < Orientation::kCount; ++code) {
    queries[code] = describePatch(outline, setting, {0, x, y, Orientation{code}.inverse()});
    queries[code].back() = 1;
  }
  const int groups = static_cast<int>(places_.size()) / kGroup;
  const int searched = std::min(kSearched / kGroup, groups);
  const auto alike = std::partition_point(places_.begin(), places_.end(), [&](const Place& place) {
    return place.logRuggedness < setting.logRuggedness.clamped(x, y);
  });
  const int first = std::clamp(static_cast<int>(alike - places_.begin()) / kGroup - searched / 2, 0, groups - searched);
  const auto winners = searchGroups(descriptions_.data(), first, first + searched, queries);

  PatchChoice best;
  float least = std::numeric_limits<float>::max();
  for (unsigned code = 0; code < Orientation::kCount; ++code)
    for (int shift = 0; shift < 9; ++shift) {
      PatchChoice place = places_[winners[code]].choice;
      place = {place.exemplar, place.x + shift % 3 - 1, place.y + shift / 3 - 1, {code}};
      const Source& from = sources_[place.exemplar];
      const float distance = squaredDistance(describePatch(from.outline, from.setting, place), queries[0]);
      if (distance >= least) continue;
      least = distance;
      best = place;
    }
  return best;
}

}  // namespace talweg

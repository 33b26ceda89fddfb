#include "core/terrain/drainage/patch_library.h"

#include <mutex>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"
#include "core/raster/row_math.h"
#include "core/terrain/drainage/inlets.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

constexpr int kPlaceStride = 3;
constexpr float kLeastLandInPatch = 0.75F;
/// How many places, nearest in ruggedness, one search looks at.
constexpr int kSearched = 6144;

/// The blur that leaves about as much of an exemplar as hexes say of a place.
constexpr float kHexBlur = 3;

constexpr int kGroup = 16;
constexpr int kTerms = PatchDescription::kTerms;

using Group [[gnu::vector_size(4 * kGroup), gnu::aligned(4), gnu::may_alias]] = float;

/// For each of the queries, the place with the largest dot product over the first `terms`.
TALWEG_VECTORISED std::array<int, Orientation::kCount> searchGroups(
    const float* descriptions, int firstGroup, int endGroup, int terms,
    const std::array<PatchDescription, Orientation::kCount>& queries) {
  constexpr int kAtOnce = 4;
  std::array<int, Orientation::kCount> winners{};
  std::array<float, Orientation::kCount> best{};
  best.fill(std::numeric_limits<float>::lowest());
  for (int group = firstGroup; group < endGroup; ++group)
    for (unsigned first = 0; first < Orientation::kCount; first += kAtOnce) {
      Group sums[kAtOnce] = {};
      for (int term = 0; term < terms; ++term) {
        const Group values = reinterpret_cast<const Group*>(descriptions)[group * kTerms + term];
#pragma GCC unroll 4
        for (int query = 0; query < kAtOnce; ++query) sums[query] += values * queries[first + query].terms[term];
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

}  // namespace

PatchLibrary::PatchLibrary(const Style& style) : ruggedness_(fitRuggedness(style)), inletShare_(inletShareOf(style)) {
  for (const Exemplar& exemplar : style.exemplars) addSource(exemplar, style.cell);
  std::stable_sort(places_.begin(), places_.end(),
                   [](const Place& one, const Place& other) { return one.logRuggedness < other.logRuggedness; });
  places_.resize(places_.size() / kGroup * kGroup);
  descriptions_.resize(places_.size() * kTerms);
  parallelFor(static_cast<int>(places_.size()), [this](int index) {
    const PatchChoice& place = places_[index].choice;
    const Source& from = sources_[place.exemplar];
    const PatchDescription entry = describePatch(from.outline, from.setting, place).asEntry();
    for (int term = 0; term < kTerms; ++term)
      descriptions_[(index / kGroup * kTerms + term) * kGroup + index % kGroup] = entry.terms[term];
  });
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
  const Field broad = blur(heights, kHexBlur);
  const Field middle = blur(heights, 1.2F);
  source.bands = {band(broad, source.setting.height), band(middle, broad), band(heights, middle)};
  source.outline = band(middle, source.setting.height);
  source.setting.hexRelief = source.bands[0];
  source.setting.hexRuggedness = combine(logRatio, blur(exemplar.ruggedness, kHexBlur), ruggedness);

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

PatchChoice PatchLibrary::bestFit(const Field& outline, const Setting& setting, int x, int y,
                                  float patternWeight) const {
  // Turning the query one way is turning every place the other way.
  std::array<PatchDescription, Orientation::kCount> queries{};
  for (unsigned code = 0; code < Orientation::kCount; ++code)
    queries[code] = describePatch(outline, setting, {0, x, y, Orientation{code}.inverse()}).asQuery(patternWeight);
  const int groups = static_cast<int>(places_.size()) / kGroup;
  const int searched = std::min(kSearched / kGroup, groups);
  const auto alike = std::partition_point(places_.begin(), places_.end(), [&](const Place& place) {
    return place.logRuggedness < setting.logRuggedness.clamped(x, y);
  });
  const int first = std::clamp(static_cast<int>(alike - places_.begin()) / kGroup - searched / 2, 0, groups - searched);
  const auto winners = searchGroups(descriptions_.data(), first, first + searched,
                                    patternWeight > 0 ? kTerms : PatchDescription::kShapeTerms, queries);

  const PatchDescription wanted = describePatch(outline, setting, {0, x, y});
  PatchChoice best;
  float least = std::numeric_limits<float>::max();
  for (unsigned code = 0; code < Orientation::kCount; ++code)
    for (int shift = 0; shift < 9; ++shift) {
      PatchChoice place = places_[winners[code]].choice;
      place = {place.exemplar, place.x + shift % 3 - 1, place.y + shift / 3 - 1, {code}};
      const Source& from = sources_[place.exemplar];
      const float distance = wanted.squaredDistance(describePatch(from.outline, from.setting, place), patternWeight);
      if (distance >= least) continue;
      least = distance;
      best = place;
    }
  return best;
}

}  // namespace talweg

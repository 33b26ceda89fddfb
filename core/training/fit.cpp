#include "core/training/fit.h"

#include "core/project/project.h"
#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

/// Keeps a style under 3 MB, at five bytes a cell.
constexpr double kMostExemplarCells = 400'000;

Exemplar exemplarOf(const TrainingRegion& region, double cell) {
  const Field usable = shrink(combine([](std::uint8_t land, std::uint8_t measured) -> float { return land & measured; },
                                      region.land, region.measured),
                              kCoarseStep);
  return {shrink(region.heights, kCoarseStep),
          combine([](float slope, float share) { return share > 0.5F ? slope : 0; },
                  shrink(slopeOf(region.heights, cell), kCoarseStep), usable)};
}

/// The window of `share` of the exemplar's cells that holds the most land.
Exemplar bestWindow(const Exemplar& whole, double share) {
  constexpr int kTries = 8;
  constexpr double kLeastSide = 96;
  const auto sideOf = [&](int side) {
    return std::min(side, static_cast<int>(std::max(side * std::sqrt(share), kLeastSide)));
  };
  const int width = sideOf(whole.heights.width());
  const int height = sideOf(whole.heights.height());
  Exemplar best;
  std::ptrdiff_t most = -1;
  for (int attempt = 0; attempt <= kTries * kTries - 1; ++attempt) {
    const int left = (whole.heights.width() - width) * (attempt % kTries) / (kTries - 1);
    const int top = (whole.heights.height() - height) * (attempt / kTries) / (kTries - 1);
    Field ruggedness = crop(whole.ruggedness, left, top, width, height);
    const auto land = std::count_if(ruggedness.begin(), ruggedness.end(), [](float slope) { return slope > 0; });
    if (land <= most) continue;
    most = land;
    best = {crop(whole.heights, left, top, width, height), std::move(ruggedness)};
  }
  return best;
}

float quantileOf(std::vector<float> values, double share) {
  const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

/// What the regions' hexes are like, one entry for each that is mostly land.
struct HexSurvey {
  std::vector<float> slopes;
  std::vector<float> rises;  ///< metres above the region's floor
  /// The share of all slope that is the tilt of whole hexes: 0.2 to 0.4 on land that rivers have cut.
  double tiltShare = 0;
};

HexSurvey surveyHexes(const std::vector<Exemplar>& exemplars, double cell) {
  constexpr int kHexSide = kDefaultHexCells / kCoarseStep * 3 / 4;
  HexSurvey survey;
  double tilts = 0;
  double slopes = 1e-9;
  for (const Exemplar& exemplar : exemplars) {
    const Field land =
        shrink(combine([](float slope) { return slope > 0 ? 1.0F : 0.0F; }, exemplar.ruggedness), kHexSide);
    const Field ruggedness = shrink(exemplar.ruggedness, kHexSide);
    const Field heights = shrink(exemplar.heights, kHexSide);
    const Field tilt = shrink(slopeOf(blur(exemplar.heights, kHexSide / 3.0F), cell * kCoarseStep), kHexSide);
    const float floor = quantileOf({exemplar.heights.begin(), exemplar.heights.end()}, 0.01);
    for (int hex = 0; hex < land.size(); ++hex) {
      if (land[hex] < 0.5F) continue;
      survey.slopes.push_back(ruggedness[hex] / land[hex]);
      survey.rises.push_back(heights[hex] - floor);
      tilts += tilt[hex];
      slopes += survey.slopes.back();
    }
  }
  survey.tiltShare = tilts / slopes;
  return survey;
}

std::array<ClassRelief, kHexClassCount> withWaterClasses(ClassRelief coast, ClassRelief plains, ClassRelief hills,
                                                         ClassRelief mountains) {
  return {{{-0.2F * mountains.height, coast.ruggedness}, coast, plains, hills, mountains, plains}};
}

/// Mountains are the regions' roughest hexes, and plains their gentlest. Plains stay within bounds, so that in every
/// style each class can be told from the next.
std::array<ClassRelief, kHexClassCount> fitClasses(const HexSurvey& survey, double cell) {
  constexpr double kShieldTiltShare = 0.65;
  constexpr float kSteepestPlain = 0.1F;
  constexpr float kLeastGentle = 0.17F;
  const float slope = std::max(quantileOf(survey.slopes, 0.9), 0.02F);
  const float gentle =
      std::clamp(std::min(quantileOf(survey.slopes, 0.1), kSteepestPlain) / slope, kLeastGentle, 0.35F);
  const float hilly = std::max(std::sqrt(gentle), 0.5F);
  const float rise = slope * static_cast<float>(cell);
  const float summits = quantileOf(survey.rises, 0.9);

  if (survey.tiltShare > kShieldTiltShare) {
    // A shield's slope is that of its flanks, so it needs the height to tilt them, in even steps.
    const float height = std::clamp(summits, 60 * rise, 100 * rise);
    return withWaterClasses({0.06F * height, 0.7F * gentle * slope}, {0.2F * height, gentle * slope},
                            {0.5F * height, hilly * slope}, {height, slope});
  }
  // Lower, and the valleys would not fit above the sea; higher, and a range's flanks would be steeper than its slopes.
  const float height = std::clamp(summits, 22 * rise, 28 * rise);
  return withWaterClasses({0.025F * gentle / kLeastGentle * height, 0.5F * gentle * slope},
                          {0.1F * gentle / kLeastGentle * height, gentle * slope},
                          {0.68F * hilly * height, hilly * slope}, {height, slope});
}

}  // namespace

Style fitStyle(const TrainingData& data) {
  Style style;
  style.cell = data.cell;
  double cells = 0;
  for (const TrainingRegion& region : data.regions) {
    style.sources.push_back(region.name);
    Exemplar exemplar = exemplarOf(region, data.cell);
    if (exemplar.heights.empty()) continue;
    cells += exemplar.heights.size();
    style.exemplars.push_back(std::move(exemplar));
  }
  style.classes = fitClasses(surveyHexes(style.exemplars, data.cell), data.cell);
  if (cells > kMostExemplarCells)
    for (Exemplar& exemplar : style.exemplars) exemplar = bestWindow(exemplar, kMostExemplarCells / cells);
  for (const std::string& credit : data.credits) style.credit += (style.credit.empty() ? "" : "; ") + credit;
  return style;
}

}  // namespace talweg

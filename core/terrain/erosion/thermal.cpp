#include "core/terrain/erosion/thermal.h"

#include <atomic>
#include <cmath>
#include <numbers>

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"
#include "core/raster/smoothing.h"

namespace talweg {
namespace {

/// The explicit scheme is stable up to 1/4.
constexpr float kSlideRate = 0.2F;
constexpr int kRowsInBand = 16;

/// Iterations in which ground slides between cells that lie `stride` apart.
struct SlideRound {
  int stride = 1;
  int iterations = 0;

  /// The smoothing that hides what is finer than the stride.
  int passes() const { return passesFor(stride, 30); }
};

std::vector<SlideRound> roundsOf(const ThermalSettings& settings) {
  if (settings.iterations <= 0 || settings.strength <= 0) return {};
  const double wanted = std::max(settings.stride, 1.0);
  const auto stride = static_cast<int>(wanted + 0.05);
  // Sliding is a diffusion, so a shorter stride needs more iterations, by the square.
  std::vector<SlideRound> rounds{
      {stride, static_cast<int>(std::lround(settings.iterations * std::pow(wanted / stride, 2)))}};
  while (rounds.back().stride > 1)
    rounds.push_back({rounds.back().stride / 2, std::min(settings.iterations, settings.finerIterations)});
  return rounds;
}

/// The faces that ground crosses in one direction.
struct Faces {
  float talus = 0;     ///< the fall across a face that stays put
  float sideways = 0;  ///< turns the sum of two differences along the face into a fall over the same distance
  float rate = 0;
};

/// What slides across each of `count` faces, from the cell at `from` to the one at `to`:
/// rate * fall * max(0, 1 - talus / |gradient|). `side` leads to the cells beside both.
TALWEG_VECTORISED void slideAcross(const float* from, const float* to, int side, Faces faces, float* moved, int count) {
#pragma omp simd
  for (int x = 0; x < count; ++x) {
    const float fall = from[x] - to[x];
    const float along = ((from[x + side] - from[x - side]) + (to[x + side] - to[x - side])) * faces.sideways;
    const float steepness = std::sqrt(fall * fall + along * along);
    moved[x] = steepness > faces.talus ? faces.rate * fall * (1 - faces.talus / steepness) : 0;
  }
}

/// Whether anything changed.
TALWEG_VECTORISED bool gatherSlides(const float* here, const float* eastward, int stride, const float* fromNorth,
                                    const float* toSouth, float* result, int count) {
  int changed = 0;
#pragma omp simd reduction(| : changed)
  for (int x = 0; x < count; ++x) {
    result[x] = here[x] + eastward[x] - eastward[x + stride] + fromNorth[x] - toSouth[x];
    changed |= std::abs(result[x] - here[x]) > 0 ? 1 : 0;
  }
  return changed != 0;
}

/// The border repeats the cells one stride inside it, so that nothing slides off the map.
void repeatEdge(Field& padded, int stride) {
  const int width = padded.width();
  for (int y = stride; y < padded.height() - stride; ++y) {
    std::copy_n(&padded(stride, y), stride, padded.row(y));
    std::copy_n(&padded(width - 2 * stride, y), stride, &padded(width - stride, y));
  }
  std::copy_n(padded.row(stride), stride * width, padded.row(0));
  std::copy_n(padded.row(padded.height() - 2 * stride), stride * width, padded.row(padded.height() - stride));
}

void slide(Field& heights, double cell, const ThermalSettings& settings, const SlideRound& round,
           const std::function<void()>& onIteration) {
  const int stride = round.stride;
  const double shape = settings.cellShape;
  const double talus = cell * stride * std::tan(settings.talusDegrees * std::numbers::pi / 180);
  const double rate = kSlideRate * settings.strength * std::min(shape * shape, 1.0);
  const Faces eastward{static_cast<float>(talus), static_cast<float>(0.25 / shape), static_cast<float>(rate)};
  const Faces southward{static_cast<float>(talus * shape), static_cast<float>(0.25 * shape),
                        static_cast<float>(rate / (shape * shape))};

  const int width = heights.width();
  const int height = heights.height();
  Field before(width + 2 * stride, height + 2 * stride);
  Field after = before;
  const int below = stride * before.width();
  for (int y = 0; y < height; ++y) std::copy_n(heights.row(y), width, &before(stride, y + stride));
  std::atomic<bool> moving = true;
  for (int iteration = 0; iteration < round.iterations && moving.exchange(false); ++iteration) {
    onIteration();
    repeatEdge(before, stride);
    parallelFor((height + kRowsInBand - 1) / kRowsInBand, [&](int band) {
      std::vector<float> across(width + stride);
      std::vector<float> fromNorth(width);
      std::vector<float> toSouth(width);
      const int first = band * kRowsInBand;
      for (int y = first; y < std::min(first + kRowsInBand, height); ++y) {
        const float* here = &before(stride, y + stride);
        slideAcross(here - stride, here, below, eastward, across.data(), width + stride);
        if (stride == 1 && y > first)
          std::swap(fromNorth, toSouth);
        else
          slideAcross(here - below, here, stride, southward, fromNorth.data(), width);
        slideAcross(here, here + below, stride, southward, toSouth.data(), width);
        if (gatherSlides(here, across.data(), stride, fromNorth.data(), toSouth.data(), &after(stride, y + stride),
                         width))
          moving.store(true, std::memory_order_relaxed);
      }
    });
    std::swap(before, after);
  }
  for (int y = 0; y < height; ++y) std::copy_n(&before(stride, y + stride), width, heights.row(y));
}

}  // namespace

void erodeThermally(Field& heights, double cell, const ThermalSettings& settings, const Progress& progress) {
  const std::vector<SlideRound> rounds = roundsOf(settings);
  double total = 0;
  for (const SlideRound& round : rounds) total += round.iterations;
  int done = 0;
  const auto report = [&] { progress.report("erosion", done++ / total); };
  for (const SlideRound& round : rounds) {
    if (round.stride > std::min(heights.width(), heights.height())) continue;
    if (round.stride == 1) return slide(heights, cell, settings, round, report);
    // The large forms slide, and carry the small ones along.
    const Field forms = smoothed(heights, 0, round.passes(), Edge::Extend);
    Field slid = forms;
    slide(slid, cell, settings, round, report);
    const auto gain = [](float now, float was) { return std::isnan(was) ? 0 : now - was; };
    const Field change = smoothed(combine(gain, slid, forms), 0, round.passes(), Edge::Mirror);
    addScaled(heights.data(), change.data(), 1, heights.size());
  }
}

int thermalReach(const ThermalSettings& settings) {
  int reach = 0;
  for (const SlideRound& round : roundsOf(settings))
    reach += round.stride * round.iterations + 2 * smoothingReach(round.passes());
  return reach;
}

}  // namespace talweg

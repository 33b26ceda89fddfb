#include "core/terrain/drainage/incision.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/drainage/grain.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/drainage/texture.h"
#include "core/terrain/erosion/thermal.h"
#include "core/terrain/hydrology/carve.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

/// The blur, in cells, over which slopes are compared, and the most that relief is scaled by.
constexpr float kSlopeBlur = 5.5F;
constexpr float kMostGain = 1.45F;

/// A patch that was scaled up has slopes that no rock would hold. They slide, which leaves plane faces.
constexpr ThermalSettings kCoarseSliding{38, 6};
/// The share of a slope of 1 that the sliding takes back.
constexpr float kLostBySliding = 0.06F;

/// Broad troughs come through the seams whole, and rivers would only spoil their floors. So the rivers' say goes from
/// none to all between these coarse shares (see RuggednessFit).
constexpr float kBroadValleys = 0.76F;
constexpr float kNarrowValleys = 0.6F;
/// Rivers would also cut up the smooth fans that a desert's ranges stand in. Their say ends between these skews.
constexpr float kCutByRivers = 0.8F;
constexpr float kBuriedInFans = 1.2F;

constexpr float kLeastGradedRiver = 30;  // drained cells
/// Water would run straight down a steep flank, so the relief finer than this blur steers it this much more.
constexpr float kSteeringBlur = 3;
constexpr float kSteering = 3;
constexpr float kRiverSteepness = 1.6F;
constexpr float kValleySides = 0.6F;
/// The share of the land that the valleys took which is given back to the land around them.
constexpr float kRebound = 0.8F;

constexpr int kIncisionRounds = 2;
constexpr float kSedimentShare = 0.4F;
/// A channel begins at this many drained cells, and sinks by up to this many local rises in a round.
constexpr float kChannelHead = 8;
constexpr float kSinking = 0.1F;
/// K dt / dx of the stream power law, dz/dt = -K sqrt(A) dz/dx.
constexpr float kErodibility = 0.15F;
constexpr float kMostDrained = 2000;
/// On the scale of Layout::shore.
constexpr float kOutletShore = -0.7F;

/// One of the styles' fitted numbers in each cell.
Field blendedFit(const Layout& layout, float RuggednessFit::*part) {
  Field blend(layout.grid.width, layout.grid.height);
  for (const StyleWeight& share : layout.styles) {
    const float own = PatchLibrary::of(*share.style).ruggedness().*part;
    blend = combine([own](float sum, float weight) { return sum + own * weight; }, blend, share.weight);
  }
  return blend;
}

/// Scales the relief so that the full-size land will be as rugged as the layout.
Field withLayoutSlopes(const Layout& layout, const Field& heights, float run) {
  const Field wanted =
      combine([run](float slope,
                    float floor) { return run * std::max(slope - floor, 0.3F * slope) * (1 + kLostBySliding * slope); },
              layout.ruggedness, blendedFit(layout, &RuggednessFit::floor));
  const Field foreseen =
      combine([](float slope, float perSlope, float bend, float perBend) { return perSlope * slope + perBend * bend; },
              slopeOf(heights, 1), blendedFit(layout, &RuggednessFit::perSlope), bendOf(heights),
              blendedFit(layout, &RuggednessFit::perBend));
  const auto scaled = [](float height, float broad, float want, float has) {
    return broad + std::clamp(want / (has + 1e-3F), 1 / kMostGain, kMostGain) * (height - broad);
  };
  return combine(scaled, heights, blur(heights, kLayoutBlur), blur(wanted, kSlopeBlur), blur(foreseen, kSlopeBlur));
}

/// A river of any size is never much steeper than sqrt(1 / area) allows (Flint 1974). Where the layout rises faster
/// than that, as on the flank of a painted range, the rivers cut long valleys into it, and the ridges between them
/// rise.
Field graded(const Field& heights, const Mask& sea, const Field& rise) {
  const auto steered = [](float fine, float broad) { return fine + kSteering * (fine - broad); };
  const Flow flow = routeFlow(combine(steered, blur(heights, 1), blur(heights, kSteeringBlur)), sea);
  const Field drained = drainedCells(flow);
  Field bed = heights;
  Field ceiling = filled(heights, flow);
  for (auto cell = flow.downstream.rbegin(); cell != flow.downstream.rend(); ++cell) {
    if (drained[*cell] < kLeastGradedRiver || flow.isOutlet(*cell)) continue;
    const float steepest = kRiverSteepness * rise[*cell] / std::sqrt(std::min(drained[*cell], kMostDrained));
    ceiling[*cell] = std::min(ceiling[*cell], std::max(ceiling[flow.receiver[*cell]], 0.0F) + steepest);
    bed[*cell] = std::min(bed[*cell], ceiling[*cell]);
  }
  const Field cut = carved(heights, bed, combine([](float step) { return kValleySides * step; }, rise));
  return combine([](float height, float lost) { return height + kRebound * lost; }, cut,
                 blur(combine(std::minus<>(), heights, cut), 1.5F * kLayoutBlur));
}

/// One implicit step of stream power erosion (Braun and Willett 2013).
Field erodedByRivers(const Field& heights, const Mask& sea, const Field& rise) {
  const Flow flow = routeFlow(heights, sea);
  const Field drained = drainedCells(flow);
  const Field ground = combine([](float floor, float full) { return std::lerp(floor, full, kSedimentShare); }, heights,
                               filled(heights, flow));
  const auto sunk = [](float bed, float cells, float localRise) {
    return cells <= kChannelHead ? bed
                                 : bed - kSinking * localRise * std::min(std::log2(cells / kChannelHead) / 4, 1.0F);
  };
  Field bed = combine(sunk, breached(ground, flow), drained, blur(slopeOf(ground, 1), 1.5F));
  for (auto cell = flow.downstream.rbegin(); cell != flow.downstream.rend(); ++cell) {
    if (drained[*cell] <= kChannelHead) continue;
    const float power = kErodibility * (std::sqrt(std::min(drained[*cell], kMostDrained)) - std::sqrt(kChannelHead));
    bed[*cell] = std::min(bed[*cell], (bed[*cell] + power * bed[flow.receiver[*cell]]) / (1 + power));
  }
  return carved(ground, bed, rise);
}

}  // namespace

void incise(const Layout& layout, const Field& mean, Field& relief) {
  const auto run = static_cast<float>(layout.frame.cell * layout.grid.cell);
  const Field rise = combine([run](float slope) { return slope * run; }, layout.ruggedness);
  const Mask sea = combine([](float shore) -> std::uint8_t { return shore < kOutletShore ? 1 : 0; }, layout.shore);
  Field heights = combine(std::plus<>(), mean, relief);
  const Field riversSay = combine([](float skew) { return smoothStep(kBuriedInFans, kCutByRivers, skew); },
                                  blendedFit(layout, &RuggednessFit::skew));
  const auto blended = [](float before, float after, float share) { return before + share * (after - before); };
  const Field grading = combine(std::multiplies<>(), layout.byClass, riversSay);
  if (*std::max_element(grading.begin(), grading.end()) > 0)
    heights = combine(blended, heights, graded(heights, sea, rise), grading);
  heights = withLongValleys(heights, sea);

  const Field cutting =
      combine([](float share, float say) { return say * smoothStep(kBroadValleys, kNarrowValleys, share); },
              blendedFit(layout, &RuggednessFit::coarseShare), riversSay);
  if (*std::max_element(cutting.begin(), cutting.end()) > 0) {
    const Texture texture(heights);
    for (int round = 0; round < kIncisionRounds; ++round)
      heights = combine(blended, heights, texture.imposedOn(erodedByRivers(heights, sea, rise)), cutting);
  }
  heights = withLayoutSlopes(layout, heights, run);
  erodeThermally(heights, run, kCoarseSliding);
  relief = combine(std::minus<>(), heights, mean);
}

}  // namespace talweg

#include "core/terrain/erosion/masks.h"

#include <numbers>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/smoothing.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

/// Cells away at which the horizon is looked for.
constexpr std::array kHorizonSteps{1, 2, 3, 5, 8, 13, 21, kMaskReach};
constexpr int kHorizonDirections = 16;

float shareBetween(float low, float high, float value) {
  return std::clamp((value - low) / (high - low), 0.0F, 1.0F);
}

/// In the square metres of the land that is portrayed.
Field portrayedDrainedArea(const Terrain& land) {
  Field area = land.drainedArea;
  double factor = 1 / (land.worldScale * land.worldScale);
  if (area.empty()) {
    const auto isSea = [](float level) { return static_cast<std::uint8_t>(level == 0); };
    area = drainedCells(routeFlow(land.heights, combine(isSea, land.waterLevel)));
    factor *= land.cell * land.cell;
  }
  for (float& value : area) value = std::max(value * static_cast<float>(factor), 1e-6F);
  return area;
}

/// ln(a / tan(slope)), where a is the area that drains across a metre of contour (Beven and Kirkby 1979). Water that is
/// routed to one of eight neighbours runs in stripes, which smoothing spreads out again.
Field wetnessMask(const Terrain& land) {
  const Field area = smoothed(portrayedDrainedArea(land), 0, 1, Edge::Mirror);
  const Field slope = slopeOf(land.heights, land.cell);
  const auto width = static_cast<float>(land.cell / land.worldScale);
  return tabulate(area.width(), area.height(), [&](int x, int y) {
    return land.isWet(x, y) ? 1 : shareBetween(4, 16, std::log(area(x, y) / width / (slope(x, y) + 0.005F)));
  });
}

/// The height above the mean of the cells around, as a slope.
Field curvatureMask(const Terrain& land) {
  const auto perCell = static_cast<float>(1 / land.cell);
  return combine([perCell](float height, float mean) { return 0.5F + softLimit(2 * (height - mean) * perCell, 0.5F); },
                 land.heights, smoothed(land.heights, 0, 2, Edge::Extend));
}

/// The sky-view factor: one less the mean sine of the horizon's height.
Field occlusionMask(const Terrain& land) {
  const Field& heights = land.heights;
  const int width = heights.width();
  Field open(width, heights.height(), 1);
  parallelFor(heights.height(), [&](int y) {
    const float* here = heights.row(y);
    float* row = open.row(y);
    std::vector<float> horizons;
    for (int direction = 0; direction < kHorizonDirections; ++direction) {
      const double angle = 2 * std::numbers::pi * direction / kHorizonDirections;
      horizons.assign(width, 0);
      float* horizon = horizons.data();
      for (const int step : kHorizonSteps) {
        const auto across = static_cast<int>(std::lround(step * std::cos(angle)));
        const auto down = static_cast<int>(std::lround(step * std::sin(angle)));
        if (!heights.contains(0, y + down)) continue;
        const float* there = heights.row(y + down);
        const auto perMetre = static_cast<float>(1 / (std::hypot(across, down) * land.cell));
        const int end = width - std::max(across, 0);
        for (int x = std::max(-across, 0); x < end; ++x)
          horizon[x] = std::max(horizon[x], (there[x + across] - here[x]) * perMetre);
      }
      for (int x = 0; x < width; ++x)
        row[x] = std::max(row[x] - horizon[x] / std::sqrt(1 + horizon[x] * horizon[x]) / kHorizonDirections, 0.0F);
    }
  });
  return open;
}

}  // namespace

Field maskOf(const Terrain& land, MaskKind kind) {
  switch (kind) {
    case MaskKind::Flow:
      return combine([](float area) { return shareBetween(4, 9, std::log10(area)); }, portrayedDrainedArea(land));
    case MaskKind::Wetness:
      return wetnessMask(land);
    case MaskKind::Sediment:
      if (land.sediment.empty()) return {land.heights.width(), land.heights.height()};
      return combine([deepest = static_cast<float>(4 * land.worldScale)](
                         float depth) { return std::sqrt(shareBetween(0, deepest, depth)); },
                     land.sediment);
    case MaskKind::Slope:
      return combine([](float slope) { return std::atan(slope) * 2 / std::numbers::pi_v<float>; },
                     slopeOf(land.heights, land.cell));
    case MaskKind::Curvature:
      return curvatureMask(land);
    case MaskKind::Occlusion:
      break;
  }
  return occlusionMask(land);
}

}  // namespace talweg

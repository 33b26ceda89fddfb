#include "core/shading/relief.h"

#include <array>
#include <cmath>

#include "core/raster/field_math.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

constexpr float kFarFromShore = 1e4F;
constexpr float kNoLevel = -1e7F;
/// How an unknown floor falls away from the shore, and to what depth in the portrayed metres.
constexpr float kGuessedFloorSlope = 0.05F;
constexpr float kGuessedDepth = 300;

Point inCells(const Field& field, Point extent, Point place) {
  return {place.x * field.width() / extent.x, place.y * field.height() / extent.y};
}

std::array<float, 4> catmullRom(float t) {
  return {((2 - t) * t - 1) * t / 2, ((3 * t - 5) * t * t + 2) / 2, ((4 - 3 * t) * t + 1) * t / 2, (t - 1) * t * t / 2};
}

/// The share of the way from a wet cell's centre to a dry one's at which the ground meets the water.
float waterline(float level, float floor, float bank) {
  if (floor >= level || bank <= level) return 0.5F;
  return std::clamp((level - floor) / (bank - floor), 0.2F, 0.8F);
}

/// The distance to the waterline for a cell that touches it, as fast marching starts (Sethian 1996).
float distanceBesideShore(const Field& heights, const Field& water, int x, int y) {
  const bool wet = water(x, y) != kDry;
  float inverseSquares = 0;
  for (int axis = 0; axis < 2; ++axis) {
    float nearest = kFarFromShore;
    for (const int step : {-1, 1}) {
      const int otherX = x + step * (1 - axis);
      const int otherY = y + step * axis;
      if (!water.contains(otherX, otherY) || (water(otherX, otherY) != kDry) == wet) continue;
      nearest = std::min(nearest, wet ? waterline(water(x, y), heights(x, y), heights(otherX, otherY))
                                      : 1 - waterline(water(otherX, otherY), heights(otherX, otherY), heights(x, y)));
    }
    if (nearest < kFarFromShore) inverseSquares += 1 / (nearest * nearest);
  }
  return inverseSquares > 0 ? 1 / std::sqrt(inverseSquares) : kFarFromShore;
}

/// Two chamfer passes (Borgefors 1986).
void spreadDistances(Field& distances) {
  const int width = distances.width();
  for (const int direction : {1, -1}) {
    for (int y = direction > 0 ? 0 : distances.height() - 1; distances.contains(0, y); y += direction) {
      float* row = distances.row(y);
      if (distances.contains(0, y - direction)) {
        const float* done = distances.row(y - direction);
        for (int x = 0; x < width; ++x) {
          const float diagonal = std::min(done[std::max(x - 1, 0)], done[std::min(x + 1, width - 1)]);
          row[x] = std::min({row[x], done[x] + 1, diagonal + 1.38F});
        }
      }
      for (int x = direction > 0 ? 1 : width - 2; x >= 0 && x < width; x += direction)
        row[x] = std::min(row[x], row[x - direction] + 1);
    }
  }
}

float levelBeside(const Field& heights, const Field& water, int x, int y) {
  float highest = kNoLevel;
  for (int down = -1; down <= 1; ++down)
    for (int across = -1; across <= 1; ++across) highest = std::max(highest, water.clamped(x + across, y + down));
  return std::min(highest, heights(x, y));  // a lake does not flood the land below its outlet
}

}  // namespace

float sampleOver(const Field& field, Point extent, Point place) {
  return sampleAt(field, inCells(field, extent, place));
}

float Relief::groundAt(Point place) const {
  const Point cells = inCells(ground, extent, place);
  const double x = std::clamp(cells.x - 0.5, 0.0, width() - 1.0);
  const double y = std::clamp(cells.y - 0.5, 0.0, height() - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const std::array<float, 4> across = catmullRom(static_cast<float>(x - left));
  const std::array<float, 4> down = catmullRom(static_cast<float>(y - top));
  float sum = 0;
  for (int row = 0; row < 4; ++row)
    for (int column = 0; column < 4; ++column)
      sum += down[row] * across[column] * ground.clamped(left + column - 1, top + row - 1);
  return sum;
}

float Relief::surfaceAt(Point place) const {
  return std::max(groundAt(place), sampleOver(level, extent, place));
}

float Relief::shoreAt(Point place) const {
  return sampleOver(shore, extent, place);
}

Relief reliefOf(const Terrain& terrain, int maxSide, const Progress& progress) {
  if (terrain.heights.empty()) throw Error("a terrain with no cells cannot be drawn");
  const double reduction = std::max(1.0, std::max(terrain.heights.width(), terrain.heights.height()) / (1.0 * maxSide));
  const auto reduced = [reduction](int cells) { return std::max(1, static_cast<int>(std::lround(cells / reduction))); };
  const int width = reduced(terrain.heights.width());
  const int height = reduced(terrain.heights.height());
  const Sampling grid{.width = width, .height = height, .cell = reduction};

  Relief relief{.extent = terrain.extent(), .cell = terrain.cell * reduction, .worldScale = terrain.worldScale};
  relief.ground = reduction > 1 ? resample(terrain.heights, grid, Kernel::Linear) : terrain.heights;
  const Field water =
      terrain.waterLevel.empty() ? Field(width, height, kDry) : resampleNearest(terrain.waterLevel, grid);
  progress.throwIfStopped();
  relief.shore = tabulate(width, height, [&](int x, int y) { return distanceBesideShore(relief.ground, water, x, y); });
  spreadDistances(relief.shore);
  progress.throwIfStopped();

  relief.level = water;
  relief.surface = relief.ground;
  const auto fall = static_cast<float>(kGuessedFloorSlope * relief.cell);
  const auto deepest = static_cast<float>(kGuessedDepth * relief.worldScale);
  parallelFor(height, [&](int y) {
    for (int x = 0; x < width; ++x) {
      float& shore = relief.shore(x, y);
      float& ground = relief.ground(x, y);
      if (water(x, y) == kDry) {
        relief.level(x, y) = shore < 3 ? levelBeside(relief.ground, water, x, y) : kNoLevel;
        shore = -shore;
      } else {
        relief.surface(x, y) = water(x, y);
        if (ground >= water(x, y)) ground = water(x, y) - softLimit(shore * fall, deepest);
      }
    }
  });
  return relief;
}

}  // namespace talweg

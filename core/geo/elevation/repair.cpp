#include "core/geo/elevation/repair.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/geo/map/mosaic.h"

namespace talweg {
namespace {

constexpr float kDeepestOnEarth = -11100;
constexpr float kHighestOnEarth = 8900;

bool marksNoData(float height) {
  const float size = std::abs(height);
  return size == 32767 || size == 32768 || height == -9999 || height == -99999 || height == 65535 || size > 1e6F;
}

/// Whether the cell stands far outside all of its neighbours but one, which may be a spike too.
bool isLoneSpike(const Field& heights, int x, int y, float limit) {
  std::array<float, 8> around{};
  int count = 0;
  for (int dy = -1; dy <= 1; ++dy)
    for (int dx = -1; dx <= 1; ++dx)
      if ((dx != 0 || dy != 0) && heights.contains(x + dx, y + dy) && !std::isnan(heights(x + dx, y + dy)))
        around[count++] = heights(x + dx, y + dy);
  if (count < 3) return false;
  std::partial_sort(around.begin(), around.begin() + count, around.begin() + count);
  const float low = around[1];
  const float high = around[count - 2];
  return std::max(heights(x, y) - high, low - heights(x, y)) > std::max(limit, 2 * (high - low));
}

Field halved(const Field& fine) {
  Field coarse((fine.width() + 1) / 2, (fine.height() + 1) / 2);
  for (int y = 0; y < coarse.height(); ++y)
    for (int x = 0; x < coarse.width(); ++x) {
      float sum = 0;
      int count = 0;
      for (int corner = 0; corner < 4; ++corner) {
        const float value = fine.clamped(2 * x + corner % 2, 2 * y + corner / 2);
        if (std::isnan(value)) continue;
        sum += value;
        ++count;
      }
      coarse(x, y) = count > 0 ? sum / static_cast<float>(count) : kVoid;
    }
  return coarse;
}

float doubledAt(const Field& coarse, int x, int y) {
  const int otherX = x / 2 + (x % 2 == 0 ? -1 : 1);
  const int otherY = y / 2 + (y % 2 == 0 ? -1 : 1);
  return (9 * coarse(x / 2, y / 2) + 3 * coarse.clamped(otherX, y / 2) + 3 * coarse.clamped(x / 2, otherY) +
          coarse.clamped(otherX, otherY)) /
         16;
}

/// Solves Laplace's equation between the limits by projected Gauss-Seidel, each level starting from the coarser one.
/// Both limits are void where a cell may have any height.
Field membraneWithin(const Field& low, const Field& high, int sweeps) {
  Field surface = low;
  std::vector<int> free;
  for (int index = 0; index < low.size(); ++index)
    if (low[index] != high[index]) free.push_back(index);
  if (free.empty()) return surface;
  if (low.size() == 1) return {1, 1, (low[0] + high[0]) / 2};

  const int width = low.width();
  const auto settle = [&](int index, float value) {
    surface[index] = std::isnan(low[index]) ? value : std::clamp(value, low[index], high[index]);
  };
  const Field coarseLow = halved(low);
  const Field coarseHigh = &low == &high ? Field() : halved(high);
  const Field coarse = membraneWithin(coarseLow, &low == &high ? coarseLow : coarseHigh, std::min(2 * sweeps, 200));
  for (const int index : free) settle(index, doubledAt(coarse, index % width, index / width));
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    for (const int index : free) {
      const int x = index % width;
      const int y = index / width;
      settle(index, (surface.clamped(x - 1, y) + surface.clamped(x + 1, y) + surface.clamped(x, y - 1) +
                     surface.clamped(x, y + 1)) /
                        4);
    }
    std::reverse(free.begin(), free.end());  // so that no direction is favoured
  }
  return surface;
}

}  // namespace

std::int64_t removeSpikes(Field& heights, double cell, bool onEarth) {
  std::int64_t count = 0;
  const auto remove = [&count](float& height) {
    height = kVoid;
    ++count;
  };
  const auto unearthly = [](float height) { return height < kDeepestOnEarth || height > kHighestOnEarth; };
  for (float& height : heights)
    if (marksNoData(height)) remove(height);
  // Many such cells are no spikes: the file is in feet, or not of the Earth after all.
  if (onEarth && std::count_if(heights.begin(), heights.end(), unearthly) <= heights.size() / 500)
    for (float& height : heights)
      if (unearthly(height)) remove(height);

  const auto limit = static_cast<float>(std::max(200.0, 4 * cell));
  std::vector<int> lone;
  for (int y = 0; y < heights.height(); ++y)
    for (int x = 0; x < heights.width(); ++x) {
      const float height = heights(x, y);
      const bool level = x > 0 && x + 1 < heights.width() && std::abs(height - heights(x - 1, y)) < limit &&
                         std::abs(height - heights(x + 1, y)) < limit;
      if (!level && !std::isnan(height) && isLoneSpike(heights, x, y, limit)) lone.push_back(y * heights.width() + x);
    }
  for (const int index : lone) remove(heights[index]);
  return count;
}

void fillVoids(Field& heights) {
  heights = membraneWithin(heights, heights, 16);
}

void smoothTerraces(Field& heights, float step) {
  Field low = heights;
  Field high = heights;
  for (int index = 0; index < heights.size(); ++index) {
    if (heights[index] == 0) continue;
    low[index] -= step / 2;
    high[index] += step / 2;
  }
  const Field smooth = membraneWithin(low, high, 8);
  for (int index = 0; index < heights.size(); ++index)
    if (!std::isnan(heights[index])) heights[index] = smooth[index];
}

}  // namespace talweg

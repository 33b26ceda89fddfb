#include "core/geo/osm/water.h"

#include <algorithm>

#include "core/geo/map/areas.h"
#include "core/geo/map/shapes.h"

namespace talweg {
namespace {

constexpr double kCoastReach = 200;  // metres: a survey's own shore is seldom further off
constexpr float kStillWater = 6;     // metres from the lower to the upper quartile of a lake's measured heights

enum Side : std::uint8_t { Far, Landward, Seaward };

/// Only cells near the line are judged, so a coastline that stops short cannot flood the land behind it.
Mask sidesOfCoast(const Terrain& terrain) {
  const int width = terrain.heights.width();
  const int height = terrain.heights.height();
  const double reach = std::clamp(kCoastReach / terrain.cell, 2.0, 60.0);
  Mask sides(width, height, Far);
  Field nearest(width, height, static_cast<float>(reach));
  for (const Polyline& line : terrain.features.coastline)
    for (std::size_t index = 1; index < line.size(); ++index) {
      const Point from = line[index - 1] / terrain.cell;
      const Point to = line[index] / terrain.cell;
      const double length = (to - from).length();
      if (length == 0) continue;
      const Point along = (to - from) / length;
      const auto first = [reach](double one, double other) {
        return std::max(0, static_cast<int>(std::min(one, other) - reach));
      };
      for (int y = first(from.y, to.y); y < std::min(1.0 * height, std::max(from.y, to.y) + reach); ++y)
        for (int x = first(from.x, to.x); x < std::min(1.0 * width, std::max(from.x, to.x) + reach); ++x) {
          const Point offset = Point{x + 0.5, y + 0.5} - from;
          const double right = along.x * offset.y - along.y * offset.x;
          // At a corner two segments are equally near, and the one that the cell faces more squarely is right.
          const double distance =
              (offset - along * std::clamp(offset.dot(along), 0.0, length)).length() - 1e-3 * std::abs(right);
          if (distance >= nearest(x, y)) continue;
          nearest(x, y) = static_cast<float>(distance);
          sides(x, y) = right > 0 ? Seaward : Landward;
        }
    }
  return sides;
}

void addCoast(Terrain& terrain) {
  const Mask sides = sidesOfCoast(terrain);
  Mask low(sides.width(), sides.height());
  for (int index = 0; index < sides.size(); ++index) {
    const bool wet = terrain.heights[index] <= 0 || terrain.waterLevel[index] == 0;
    low[index] = static_cast<std::uint8_t>(sides[index] == Seaward || (sides[index] == Far && wet));
    if (sides[index] == Landward) terrain.waterLevel[index] = kDry;
  }
  forEachArea(low, [&](const Area& area) {
    if (std::none_of(area.cells.begin(), area.cells.end(), [&sides](int index) { return sides[index] == Seaward; }))
      return;
    // In a sea that the survey has set to 0, what lies lower is only the ripple that resampling leaves along cliffs.
    const auto isLevel = [&terrain](int index) { return terrain.heights[index] == 0; };
    const bool hasFloor = std::count_if(area.cells.begin(), area.cells.end(), isLevel) < std::ssize(area.cells) / 2;
    for (const int index : area.cells) {
      terrain.waterLevel[index] = 0;
      terrain.heights[index] = hasFloor ? std::min(terrain.heights[index], 0.0F) : 0;
    }
  });
}

void addLake(Terrain& terrain, const Polygon& outline) {
  const Field& heights = terrain.heights;
  std::vector<int> cells;
  forEachCellIn(outline, terrain.cell, heights.width(), heights.height(),
                [&](int x, int y) { cells.push_back(y * heights.width() + x); });
  if (cells.size() < 4) return;
  std::sort(cells.begin(), cells.end(), [&heights](int one, int other) { return heights[one] < heights[other]; });
  if (heights[cells[cells.size() * 3 / 4]] - heights[cells[cells.size() / 4]] > kStillWater) return;
  // A lake is far less thin than a river.
  double shore = 0;
  for (std::size_t index = 1; index < outline.outer.size(); ++index)
    shore += (outline.outer[index] - outline.outer[index - 1]).length();
  if (shore * shore > 150 * ringArea(outline.outer) &&
      heights[cells[cells.size() * 3 / 4]] != heights[cells[cells.size() / 4]])
    return;
  const float level = heights[cells[cells.size() / 2]] + 0.5F;
  for (const int index : cells)
    if (heights[index] <= level && terrain.waterLevel[index] == kDry) terrain.waterLevel[index] = level;
}

}  // namespace

void addMappedWater(Terrain& terrain) {
  Field& level = terrain.waterLevel;
  if (level.empty()) level = Field(terrain.heights.width(), terrain.heights.height(), kDry);
  if (!terrain.features.coastline.empty()) addCoast(terrain);
  for (const Lake& lake : terrain.features.lakes)
    for (const Polygon& part : lake.parts) addLake(terrain, part);
  if (std::all_of(level.begin(), level.end(), [](float value) { return value == kDry; })) level = {};
}

}  // namespace talweg

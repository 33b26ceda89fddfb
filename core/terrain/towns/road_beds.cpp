#include "core/terrain/towns/road_beds.h"

#include "core/raster/field_math.h"
#include "core/terrain/vectors/corridor.h"

namespace talweg {
namespace {

/// Metres: grading fades out between these cells.
constexpr float kGradedCell = 24;
constexpr float kUngradedCell = 48;
constexpr float kEarthworkReach = 32;
constexpr float kEarthworkSlope = 0.55F;
/// Beside a street the ground is eased for its houses.
constexpr float kVergeSlope = 0.12F;
/// The bed is wider than the road by this many cells each way, so that heights between cell centres are on it too.
constexpr float kShoulderCells = 0.75F;

std::vector<BedStrip> roadStrips(const Terrain& land, const std::vector<Road>& roads, bool bridges) {
  std::vector<BedStrip> strips;
  for (const Road& road : roads) {
    if (road.tunnel || road.bridge != bridges || road.levels.size() != road.points.size()) continue;
    const float halfWidth = road.width / 2 + kShoulderCells * static_cast<float>(land.cell);
    const float slope = road.kind == RoadClass::Residential && !bridges ? kVergeSlope : kEarthworkSlope;
    for (std::size_t index = 1; index < road.points.size(); ++index)
      if (comesNear(land, road.points[index - 1], road.points[index], halfWidth + kEarthworkReach))
        strips.push_back({road.points[index - 1], road.points[index], road.levels[index - 1], road.levels[index],
                          halfWidth, kEarthworkReach, slope});
  }
  return strips;
}

}  // namespace

void gradeRoads(Terrain& land, const std::vector<Road>& roads, const Progress& progress) {
  const float share = smoothStep(kUngradedCell, kGradedCell, static_cast<float>(land.cell));
  if (share == 0) return;
  for (const bool bridges : {true, false})
    forCellsBeside(land, roadStrips(land, roads, bridges), progress, [&](int cell, const BedSide& side) {
      float& height = land.heights[cell];
      const float filled = bridges ? height : std::max(height, side.level - side.slack);
      height = std::lerp(height, std::min(filled, side.level + side.slack), share);
    });
}

}  // namespace talweg

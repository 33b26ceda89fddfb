#include "core/terrain/landscape/plan.h"

#include "core/terrain/rivers/mouths.h"
#include "core/terrain/rivers/river_beds.h"
#include "core/terrain/rivers/rivers.h"
#include "core/terrain/towns/profile.h"
#include "core/terrain/towns/road_beds.h"
#include "core/terrain/towns/towns.h"

namespace talweg {

Features planFeatures(const Terrain& land, const LandScene& scene, const Progress& progress) {
  progress.report("features", 0);
  Features features = land.features;
  if (std::min(land.heights.width(), land.heights.height()) < 2) return features;
  const Tract tract(land, scene);
  planWater(tract, features, progress);
  progress.report("features", 0.3);
  planTowns(tract, features, progress);
  return features;
}

void fitToShores(const Terrain& land, Joins joins, Features& features) {
  bridgeOver(leadRiversToWater(land, joins, features.waterways), features.roads);
  const auto isAwash = [&](Point corner) {
    const int x = static_cast<int>(std::floor(corner.x / land.cell));
    const int y = static_cast<int>(std::floor(corner.y / land.cell));
    return !land.heights.contains(x, y) || land.isWet(x, y);
  };
  std::erase_if(features.buildings, [&](const Building& building) {
    const Polyline& walls = building.parts.front().outer;
    if (std::none_of(walls.begin(), walls.end(), isAwash)) return false;
    const auto town =
        std::min_element(features.towns.begin(), features.towns.end(), [&](const Town& one, const Town& other) {
          return (one.centre - walls[0]).length() < (other.centre - walls[0]).length();
        });
    if (town != features.towns.end()) town->buildings = std::max(town->buildings - 1, 0);
    return true;
  });
  // A town's middle goes to the nearest dry point of a road, so that it stays joined.
  for (Town& town : features.towns) {
    if (!isAwash(town.centre)) continue;
    const Point drowned = town.centre;
    double nearest = std::numeric_limits<double>::max();
    for (const Road& road : features.roads)
      for (const Point point : road.points)
        if (const double distance = (point - drowned).length(); distance < nearest && !isAwash(point)) {
          nearest = distance;
          town.centre = point;
        }
  }
}

void carveFeatures(Terrain& land, const Features& features, const Progress& progress) {
  shapeBanks(land, features.waterways, progress);
  gradeRoads(land, features.roads, progress);
  // Last, so that no embankment dams a river.
  cutChannels(land, features.waterways, progress);
}

}  // namespace talweg

#include "core/terrain/towns/towns.h"

#include "core/jobs/threads.h"
#include "core/terrain/towns/alignment.h"
#include "core/terrain/towns/buildings.h"
#include "core/terrain/towns/profile.h"
#include "core/terrain/towns/scale.h"
#include "core/terrain/towns/town_style.h"

namespace talweg {
namespace {

/// Shares of the limit. Routes aim lower, as smoothing shortens them; levels leave room for rounding.
constexpr double kRoutedGrade = 0.85;
constexpr double kHairpinGrade = 0.92;
constexpr double kLevelledGrade = 0.98;

void addMappedBuilding(const Building& building, Obstacles& obstacles) {
  for (const Polygon& part : building.parts) {
    if (part.outer.empty()) continue;
    Point low = part.outer.front();
    Point high = low;
    for (const Point point : part.outer) {
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    const double middle = (low.y + high.y) / 2;
    obstacles.add({{{low.x, middle}, {high.x, middle}, high.y - middle}, ObstacleKind::Building});
  }
}

template <typename Feature>
void appendAll(std::vector<Feature>& all, std::vector<Feature> more) {
  all.insert(all.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

}  // namespace

void planTowns(const Tract& tract, Features& features, const Progress& progress) {
  const TownSettings& settings = tract.scene.project->landscape.towns;
  if (!settings.enabled) return;
  const double grade = std::max(settings.maxGrade, 0.001);
  levelMappedRoads(tract, features.roads);
  if (features.towns.empty()) features.towns = findSettlements(tract.land);

  const SettlementScale scale(tract);
  const Lattice lattice(tract, scale.spacing, features.waterways);
  std::vector<TownSite> sites = placedTowns(lattice, scale.share);
  if (features.buildings.empty()) appendAll(sites, chosenTowns(lattice, scale.share, sites, progress));

  progress.report("features", 0.4);
  std::vector<RoadLeg> legs = routeRoads(lattice, sites, features.roads, kRoutedGrade * grade, progress);
  if (legs.empty() && sites.empty()) return;
  progress.report("features", 0.7);
  parallelFor(static_cast<int>(legs.size()), [&](int leg) {
    progress.throwIfStopped();
    alignRoad(lattice, kHairpinGrade * grade, legs[leg]);
  });

  progress.report("features", 0.8);
  Obstacles obstacles(lattice.spacing() / 4);
  for (const Waterway& river : features.waterways) obstacles.add(river);
  appendAll(features.roads, levelRoads(lattice, legs, obstacles, kLevelledGrade * grade));
  progress.throwIfStopped();
  for (const Road& road : features.roads) obstacles.add(road);
  for (const Building& building : features.buildings) addMappedBuilding(building, obstacles);

  progress.report("features", 0.9);
  // All streets come before any house, so that they are the same with and without buildings.
  std::vector<StreetPlan> plans;
  for (const TownSite& site : sites) {
    progress.throwIfStopped();
    plans.push_back(growStreets(tract, site, kLevelledGrade * grade, obstacles));
    appendAll(features.roads, std::move(plans.back().streets));
  }
  for (std::size_t town = 0; town < sites.size(); ++town) {
    progress.throwIfStopped();
    std::vector<Building> buildings;
    if (settings.buildings) buildings = lineStreets(tract, sites[town], plans[town], obstacles);
    features.towns.push_back(
        {sites[town].centre, static_cast<float>(plans[town].radius), static_cast<int>(buildings.size())});
    appendAll(features.buildings, std::move(buildings));
  }
}

}  // namespace talweg

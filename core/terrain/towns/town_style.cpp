#include "core/terrain/towns/town_style.h"

#include <numbers>

#include "core/geo/map/areas.h"
#include "core/geo/map/shapes.h"
#include "core/raster/regions.h"
#include "core/raster/resample.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

constexpr const char* kSettlementTensor = "towns.settlement";
constexpr const char* kMoistureTensor = "towns.moisture";

/// A settlement is a group of touching plots that each have a few buildings. A plot's side is in metres.
constexpr double kPlot = 100;
constexpr int kBuildingsInPlot = 3;
constexpr int kBuildingsInSettlement = 40;
constexpr std::size_t kSettlementsToLearn = 2;
/// An extract may end at a border. Land counts as mapped within this many plots of a road or a building.
constexpr float kMappedPlots = 6;

double storedValue(const Style* style, const char* name, std::size_t index, double usual, double least, double most) {
  if (style == nullptr) return usual;
  const auto found = style->landscape.find(name);
  if (found == style->landscape.end() || index >= found->second.values.size()) return usual;
  const double value = found->second.values[index];
  return std::isfinite(value) ? std::clamp(value, least, most) : usual;
}

float medianOf(std::vector<float> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

/// How many of something lie in each plot.
struct Plots {
  double side;
  Raster<int> counts;

  explicit Plots(const Terrain& region)
      : side(std::max(kPlot * region.worldScale, region.cell / 2)),
        counts(static_cast<int>(std::ceil(region.extent().x / side)),
               static_cast<int>(std::ceil(region.extent().y / side))) {
    for (const Building& building : region.features.buildings)
      if (!building.parts.empty() && !building.parts[0].outer.empty()) add(building.parts[0].outer[0]);
  }

  void add(Point place) {
    const Point plot = place / side;
    if (plot.x >= 0 && plot.y >= 0 && plot.x < counts.width() && plot.y < counts.height())
      ++counts(static_cast<int>(plot.x), static_cast<int>(plot.y));
  }

  Point centreOf(int plot) const {
    const int row = plot / counts.width();
    return Point{plot % counts.width() + 0.5, row + 0.5} * side;
  }
};

/// Square kilometres.
double mappedGentleLand(const Terrain& region) {
  Plots plots(region);
  for (const Road& road : region.features.roads)
    if (!road.points.empty())
      for (const Point point : densified(road.points, plots.side)) plots.add(point);
  const Field distance = distanceTo(markWhere(plots.counts, [](int count) { return count > 0; }), kMappedPlots + 1);
  const double reach = plots.side / region.cell;
  int gentle = 0;
  for (int plot = 0; plot < distance.size(); ++plot) {
    const Point position = plots.centreOf(plot) / region.cell;
    const int x = static_cast<int>(position.x);
    const int y = static_cast<int>(position.y);
    if (distance[plot] > kMappedPlots || !region.heights.contains(x, y) || region.isWet(x, y)) continue;
    const auto rise = [&](Point step) {
      return sampleAt(region.heights, position + step) - sampleAt(region.heights, position - step);
    };
    if (std::hypot(rise({reach, 0}), rise({0, reach})) < kGentleSlope * 2 * plots.side) ++gentle;
  }
  return gentle * std::pow(plots.side / region.worldScale / 1000, 2);
}

}  // namespace

TownStyle townStyleOf(const Style* style) {
  const TownStyle usual;
  return {storedValue(style, kSettlementTensor, 0, usual.towns, 0, 0.6),
          storedValue(style, kSettlementTensor, 1, usual.buildings, 20, 1000),
          storedValue(style, kSettlementTensor, 2, usual.footprint, 30, 300),
          storedValue(style, kSettlementTensor, 3, usual.height, 3, 20)};
}

double moistureOf(const Style* style) {
  return storedValue(style, kMoistureTensor, 0, 1, 0, 1);
}

std::vector<Town> findSettlements(const Terrain& region) {
  if (region.features.buildings.empty()) return {};
  const Plots plots(region);
  std::vector<Town> towns;
  forEachArea(markWhere(plots.counts, [](int count) { return count >= kBuildingsInPlot; }), [&](const Area& area) {
    Town town;
    for (const int plot : area.cells) {
      town.buildings += plots.counts[plot];
      town.centre = town.centre + plots.centreOf(plot) * plots.counts[plot];
    }
    town.centre = town.centre / town.buildings;
    town.radius = static_cast<float>(plots.side * std::sqrt(static_cast<double>(area.cells.size()) / std::numbers::pi));
    if (town.buildings >= kBuildingsInSettlement) towns.push_back(town);
  });
  return towns;
}

Tensors learnTowns(const Terrain& region) {
  const std::vector<Town> towns = findSettlements(region);
  if (towns.size() < kSettlementsToLearn) return {};
  std::vector<float> sizes;
  sizes.reserve(towns.size());
  for (const Town& town : towns) sizes.push_back(static_cast<float>(town.buildings));
  std::vector<float> footprints;
  std::vector<float> heights;
  for (const Building& building : region.features.buildings) {
    if (building.parts.empty()) continue;
    footprints.push_back(static_cast<float>(ringArea(building.parts[0].outer)));
    heights.push_back(building.height);
  }
  const auto density = static_cast<float>(static_cast<double>(towns.size()) / std::max(mappedGentleLand(region), 1.0));
  return {{kSettlementTensor, {{4}, {density, medianOf(sizes), medianOf(footprints), medianOf(heights)}}}};
}

}  // namespace talweg

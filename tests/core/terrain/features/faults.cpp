#include "tests/core/terrain/features/faults.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace talweg::test {
namespace {

std::string faultAt(const char* what, Point place) {
  return fmt::format("{} at {:.0f}, {:.0f}", what, place.x, place.y);
}

int wholeCells(double metres, double cell) {
  return static_cast<int>(std::floor(metres / cell));
}

/// The sea and the lakes, but not the rivers.
Mask standingWater(const Terrain& terrain) {
  std::set<float> levels{0};
  for (const Lake& lake : terrain.features.lakes) levels.insert(lake.level.value_or(0));
  Mask water(terrain.heights.width(), terrain.heights.height());
  for (int cell = 0; cell < terrain.waterLevel.size(); ++cell)
    water[cell] = terrain.waterLevel[cell] != kDry && levels.contains(terrain.waterLevel[cell]) ? 1 : 0;
  return water;
}

double gapToSegment(Point from, Point to, Point place) {
  const Point along = to - from;
  const double share = std::clamp((place - from).dot(along) / std::max(along.dot(along), 1e-12), 0.0, 1.0);
  return (from + along * share - place).length();
}

struct Stretch {
  Point from;
  Point to;
  double halfWidth = 0;
  std::size_t owner = 0;
};

double gapBetween(const Stretch& one, const Stretch& other) {
  const auto straddles = [](const Stretch& line, const Stretch& ends) {
    const Point normal{line.from.y - line.to.y, line.to.x - line.from.x};
    return normal.dot(ends.from - line.from) * normal.dot(ends.to - line.from) < 0;
  };
  if (straddles(one, other) && straddles(other, one)) return 0;
  return std::min({gapToSegment(one.from, one.to, other.from), gapToSegment(one.from, one.to, other.to),
                   gapToSegment(other.from, other.to, one.from), gapToSegment(other.from, other.to, one.to)});
}

class StretchIndex {
 public:
  void add(const Stretch& stretch) {
    forSquares(stretch, [&](std::pair<int, int> square) { squares_[square].push_back(stretch); });
  }

  template <typename Way>
  void addWays(const std::vector<Way>& ways) {
    for (std::size_t way = 0; way < ways.size(); ++way)
      for (std::size_t index = 1; index < ways[way].points.size(); ++index) {
        double width = ways[way].width;
        if constexpr (std::is_same_v<Way, Waterway>) width = ways[way].widths[index - 1];
        add({ways[way].points[index - 1], ways[way].points[index], width / 2, way});
      }
  }

  std::set<std::size_t> touching(const Stretch& stretch) const {
    std::set<std::size_t> owners;
    forSquares(stretch, [&](std::pair<int, int> square) {
      if (const auto found = squares_.find(square); found != squares_.end())
        for (const Stretch& other : found->second)
          if (gapBetween(stretch, other) <= stretch.halfWidth + other.halfWidth) owners.insert(other.owner);
    });
    return owners;
  }

 private:
  template <typename Visit>
  static void forSquares(const Stretch& stretch, const Visit& visit) {
    constexpr double kSide = 30;
    const auto [west, east] = std::minmax(stretch.from.x, stretch.to.x);
    const auto [north, south] = std::minmax(stretch.from.y, stretch.to.y);
    for (int y = wholeCells(north - stretch.halfWidth, kSide); y <= wholeCells(south + stretch.halfWidth, kSide); ++y)
      for (int x = wholeCells(west - stretch.halfWidth, kSide); x <= wholeCells(east + stretch.halfWidth, kSide); ++x)
        visit({x, y});
  }

  std::map<std::pair<int, int>, std::vector<Stretch>> squares_;
};

/// A place, and its images beyond the joined edges.
std::vector<Point> imagesOf(const Terrain& terrain, Joins joins, Point place) {
  std::vector<Point> images;
  for (int y = joins.down ? -1 : 0; y <= (joins.down ? 1 : 0); ++y)
    for (int x = joins.across ? -1 : 0; x <= (joins.across ? 1 : 0); ++x)
      images.push_back(place + Point{x * terrain.extent().x, y * terrain.extent().y});
  return images;
}

void checkFall(const Terrain& terrain, const Mask& water, const Waterway& river, Faults& faults) {
  if (!std::is_sorted(river.levels.rbegin(), river.levels.rend()))
    faults.push_back(faultAt("a river's level rises", river.points[0]));
  std::optional<float> before;
  for (std::size_t index = 1; index < river.points.size(); ++index) {
    const Point along = river.points[index] - river.points[index - 1];
    const int parts = 1 + static_cast<int>(3 * along.length() / terrain.cell);
    for (int part = 0; part < parts; ++part) {
      const Point place = river.points[index - 1] + along * ((part + 0.5) / parts);
      const int x = wholeCells(place.x, terrain.cell);
      const int y = wholeCells(place.y, terrain.cell);
      if (!water.contains(x, y) || water(x, y) != 0) continue;
      if (before && terrain.heights(x, y) > *before) return faults.push_back(faultAt("a river runs uphill", place));
      before = terrain.heights(x, y);
    }
  }
}

bool isMouth(const Terrain& terrain, const Mask& water, Joins joins, Point end) {
  const Point toEdge{std::min(end.x, terrain.extent().x - end.x), std::min(end.y, terrain.extent().y - end.y)};
  if ((!joins.across && toEdge.x < terrain.cell) || (!joins.down && toEdge.y < terrain.cell)) return true;
  // A map that has no edge and no sea drains to its lowest cell.
  if (joins.down && heightUnder(terrain, end) == *std::min_element(terrain.heights.begin(), terrain.heights.end()))
    return true;
  for (int side = 0; side < 9; ++side)
    if (water(cellFor(wholeCells(end.x, terrain.cell) + side % 3 - 1, water.width(), joins.across),
              cellFor(wholeCells(end.y, terrain.cell) + side / 3 - 1, water.height(), joins.down)) != 0)
      return true;
  return false;
}

Raster<int> landMasses(const Mask& water, Joins joins) {
  Raster<int> mass(water.width(), water.height(), -1);
  for (int start = 0; start < mass.size(); ++start) {
    if (water[start] != 0 || mass[start] >= 0) continue;
    mass[start] = start;
    for (std::vector<int> open{start}; !open.empty();) {
      const int x = open.back() % mass.width();
      const int y = open.back() / mass.width();
      open.pop_back();
      for (const auto& [across, down] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        const int cell = cellFor(y + down, mass.height(), joins.down) * mass.width() +
                         cellFor(x + across, mass.width(), joins.across);
        if (water[cell] != 0 || mass[cell] >= 0) continue;
        mass[cell] = start;
        open.push_back(cell);
      }
    }
  }
  return mass;
}

/// For each road, a number that it shares with all that it leads to. Roads meet where one ends on another.
std::vector<std::size_t> roadNetworks(const Terrain& terrain, Joins joins) {
  const std::vector<Road>& roads = terrain.features.roads;
  StretchIndex lines;
  std::vector<std::size_t> network;
  for (const Road& road : roads) {
    for (std::size_t index = 1; index < road.points.size(); ++index)
      lines.add({road.points[index - 1], road.points[index], 0, network.size()});
    network.push_back(network.size());
  }
  const auto rootOf = [&](std::size_t road) {
    while (network[road] != road) road = network[road] = network[network[road]];
    return road;
  };
  for (std::size_t road = 0; road < roads.size(); ++road)
    for (const Point end : {roads[road].points.front(), roads[road].points.back()})
      for (const Point image : imagesOf(terrain, joins, end))
        for (const std::size_t other : lines.touching({image, image, 0.01})) network[rootOf(other)] = rootOf(road);
  for (std::size_t road = 0; road < roads.size(); ++road) network[road] = rootOf(road);
  return network;
}

}  // namespace

double distanceToLine(const Polyline& line, Point place) {
  double least = std::numeric_limits<double>::max();
  for (std::size_t index = 1; index < line.size(); ++index)
    least = std::min(least, gapToSegment(line[index - 1], line[index], place));
  return least;
}

double lineLength(const Polyline& line) {
  double length = 0;
  for (std::size_t index = 1; index < line.size(); ++index) length += (line[index] - line[index - 1]).length();
  return length;
}

float heightUnder(const Terrain& terrain, Point place) {
  const Point inPart = place - terrain.corner;
  return terrain.heights.clamped(wholeCells(inPart.x, terrain.cell), wholeCells(inPart.y, terrain.cell));
}

Faults riverFaults(const Terrain& terrain, Joins joins) {
  const std::vector<Waterway>& rivers = terrain.features.waterways;
  const Mask water = standingWater(terrain);
  Faults faults;
  StretchIndex onward;
  for (std::size_t river = 0; river < rivers.size(); ++river) {
    checkFall(terrain, water, rivers[river], faults);
    const Polyline& points = rivers[river].points;
    for (std::size_t index = 0; index + 1 < points.size(); ++index)
      onward.add({points[index], points[index], 0, river});
  }
  for (std::size_t first = 0; first < rivers.size(); ++first) {
    std::set<std::size_t> passed;
    for (std::size_t river = first; !isMouth(terrain, water, joins, rivers[river].points.back());) {
      const Point end = rivers[river].points.back();
      std::set<std::size_t> next;
      for (const Point image : imagesOf(terrain, joins, end)) next.merge(onward.touching({image, image, 0.01}));
      next.erase(river);
      if (next.empty() || !passed.insert(river).second) {
        faults.push_back(faultAt("a river leads nowhere", end));
        break;
      }
      river = *next.begin();
    }
  }
  return faults;
}

Faults roadFaults(const Terrain& terrain, double grade, Joins joins) {
  const std::vector<Road>& roads = terrain.features.roads;
  Faults faults;
  StretchIndex rivers;
  rivers.addWays(terrain.features.waterways);
  for (const Road& road : roads)
    for (std::size_t index = 1; index < road.points.size(); ++index) {
      const Stretch stretch{road.points[index - 1], road.points[index]};
      if (!(std::abs(road.levels[index] - road.levels[index - 1]) <= grade * (stretch.to - stretch.from).length()))
        faults.push_back(faultAt("a road is too steep", stretch.to));
      if (!road.bridge && !rivers.touching(stretch).empty())
        faults.push_back(faultAt("a road fords a river", stretch.to));
    }

  const std::vector<std::size_t> networks = roadNetworks(terrain, joins);
  const Raster<int> masses = landMasses(standingWater(terrain), joins);
  StretchIndex paved;
  paved.addWays(roads);
  std::map<int, std::vector<Point>> townsOfMass;
  for (const Town& town : terrain.features.towns)
    townsOfMass[masses.clamped(wholeCells(town.centre.x, terrain.cell), wholeCells(town.centre.y, terrain.cell))]
        .push_back(town.centre);
  for (const auto& [mass, centres] : townsOfMass) {
    if (mass < 0) faults.push_back(faultAt("a town is in water", centres[0]));
    std::set<std::size_t> reached;
    for (const Point centre : centres) {
      const std::set<std::size_t> near = paved.touching({centre, centre, 1});
      if (!near.empty()) reached.insert(networks[*near.begin()]);
      if (centres.size() > 1 && (near.empty() || reached.size() > 1))
        faults.push_back(faultAt("a town is not joined", centre));
    }
  }
  return faults;
}

Faults buildingFaults(const Terrain& terrain) {
  Faults faults;
  StretchIndex ways;
  ways.addWays(terrain.features.roads);
  ways.addWays(terrain.features.waterways);
  StretchIndex standing;
  for (const Building& building : terrain.features.buildings) {
    const Polyline& ring = building.parts.at(0).outer;
    // With its diagonals, so that one within another is found too.
    std::vector<Stretch> walls{{ring[0], ring[2]}, {ring[1], ring[3]}};
    for (std::size_t index = 1; index < ring.size(); ++index) walls.push_back({ring[index - 1], ring[index]});
    for (const Stretch& wall : walls) {
      const int x = wholeCells(wall.to.x, terrain.cell);
      const int y = wholeCells(wall.to.y, terrain.cell);
      if (!terrain.heights.contains(x, y) || terrain.isWet(x, y))
        faults.push_back(faultAt("a building is in water or off the map", wall.to));
      if (!ways.touching(wall).empty()) faults.push_back(faultAt("a building is on a road or a river", wall.to));
      if (!standing.touching(wall).empty()) faults.push_back(faultAt("a building is on another", wall.to));
    }
    for (const Stretch& wall : walls) standing.add(wall);
  }
  return faults;
}

}  // namespace talweg::test

#include "core/terrain/towns/road_net.h"

#include <map>
#include <queue>
#include <set>

#include "core/terrain/towns/groups.h"
#include "core/terrain/towns/territories.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// Neighbours get a road of their own if the way round costs this many times as much, and it costs at most this many
/// nodes of level road.
constexpr float kDetour = 1.9F;
constexpr double kLongestShortCut = 320;
/// Buildings in the two towns of a road.
constexpr int kPrimaryBuildings = 600;
constexpr int kSecondaryBuildings = 220;

/// A greedy spanner (Althöfer and others 1993), which holds the minimum spanning forest. `links` are sorted by cost.
std::vector<RouteLink> chooseLinks(const std::vector<RouteLink>& links, std::size_t places, double longest) {
  Groups groups(places);
  std::vector<std::vector<std::pair<int, float>>> neighbours(places);
  const auto hasWayRound = [&](const RouteLink& link) {
    std::set<int> seen;
    std::priority_queue<std::pair<float, int>> open;  // by what is left to spend
    for (open.emplace(kDetour * link.cost, link.firstPlace); !open.empty() && open.top().first >= 0;) {
      const auto [left, place] = open.top();
      open.pop();
      if (place == link.secondPlace) return true;
      if (seen.insert(place).second)
        for (const auto& [next, cost] : neighbours[place]) open.emplace(left - cost, next);
    }
    return false;
  };
  std::vector<RouteLink> chosen;
  for (const RouteLink& link : links) {
    if (groups.of(link.firstPlace) == groups.of(link.secondPlace) && (link.cost > longest || hasWayRound(link)))
      continue;
    groups.join(link.firstPlace, link.secondPlace);
    neighbours[link.firstPlace].emplace_back(link.secondPlace, link.cost);
    neighbours[link.secondPlace].emplace_back(link.firstPlace, link.cost);
    chosen.push_back(link);
  }
  return chosen;
}

/// Roads as steps between the lattice's nodes.
class RoadGraph {
 public:
  explicit RoadGraph(const Lattice& lattice) : lattice_(lattice) {}

  /// Makes a road through this node pass exactly through `place`, unless an earlier call has chosen.
  int pin(Point place) {
    const int node = lattice_.nodeAt(place);
    pins_.try_emplace(node, place - lattice_.tract.lapOf(place));
    return node;
  }

  void breakAt(int node) { breaks_.insert(node); }

  void pave(const std::vector<int>& way, RoadClass kind, bool drawn) {
    for (std::size_t index = 1; index < way.size(); ++index) {
      if (way[index - 1] == way[index]) continue;
      for (const auto& [from, to] : {std::pair{way[index - 1], way[index]}, {way[index], way[index - 1]}}) {
        Paving& paving = steps_[from].try_emplace(to, Paving{kind, drawn}).first->second;
        paving.kind = std::min(paving.kind, kind);
      }
    }
  }

  std::vector<RoadLeg> takeLegs() {
    for (const auto& [node, ways] : steps_)
      if (ways.size() != 2 || ways.begin()->second != ways.rbegin()->second) breaks_.insert(node);
    std::vector<RoadLeg> legs;
    for (const int node : breaks_)
      while (!steps_[node].empty()) legs.push_back(takeLeg(node));
    // What is left is drawn rings that nothing joins.
    for (auto& [node, ways] : steps_)
      if (!ways.empty()) legs.push_back(takeLeg(node));
    return legs;
  }

 private:
  struct Paving {
    RoadClass kind;
    bool drawn;
    bool operator==(const Paving&) const = default;
  };

  Point placeOf(int node) const {
    const auto found = pins_.find(node);
    return found != pins_.end() ? found->second : lattice_.placeOf(node);
  }

  int junctionAt(int node) { return junctions_.try_emplace(node, static_cast<int>(junctions_.size())).first->second; }

  RoadLeg takeLeg(int node) {
    const Paving paving = steps_[node].begin()->second;
    RoadLeg leg{{placeOf(node)}, paving.kind, paving.drawn, junctionAt(node)};
    do {
      const int next = steps_[node].begin()->first;
      steps_[node].erase(next);
      steps_[next].erase(node);
      node = next;
      leg.points.push_back(lattice_.tract.nextTo(placeOf(node), leg.points.back()));
    } while (!breaks_.contains(node) && !steps_[node].empty());
    leg.lastJunction = junctionAt(node);
    return leg;
  }

  const Lattice& lattice_;
  std::map<int, std::map<int, Paving>> steps_;
  std::map<int, Point> pins_;
  std::map<int, int> junctions_;
  std::set<int> breaks_;
};

std::vector<int> pinDrawnRoad(const Lattice& lattice, const SketchLine& drawn, RoadGraph& graph) {
  const Tract& tract = lattice.tract;
  const Point last = tract.scene.project->sketch.extent();
  Polyline line;
  for (const Point point : drawn.points) {
    const Point near{std::clamp(point.x, -last.x, 2 * last.x), std::clamp(point.y, -last.y, 2 * last.y)};
    line.push_back(tract.inside(tract.scene.placement.toTerrain(near), lattice.spacing() / 100));
  }
  line = evenlySpaced(line, lattice.spacing() / 2);
  relax(line, 12);
  graph.pin(line.back());
  std::vector<int> way;
  for (const Point point : line)
    if (const int node = graph.pin(point); way.empty() || way.back() != node) way.push_back(node);
  return way;
}

}  // namespace

std::vector<RoadLeg> routeRoads(const Lattice& lattice, const std::vector<TownSite>& towns,
                                const std::vector<Road>& mapped, double grade, const Progress& progress) {
  RoadGraph graph(lattice);
  std::vector<std::vector<int>> places;
  for (const TownSite& town : towns) {
    places.push_back({graph.pin(town.centre)});
    graph.breakAt(places.back().front());
  }
  if (lattice.tract.hasSketch())
    for (const SketchLine& line : lattice.tract.scene.project->sketch.lines) {
      if (line.kind != LineKind::Road || line.points.size() < 2) continue;
      places.push_back(pinDrawnRoad(lattice, line, graph));
      graph.pave(places.back(), RoadClass::Secondary, true);
    }
  if (towns.empty()) return graph.takeLegs();

  std::vector<int> built;
  for (const Road& road : mapped)
    if (road.kind > RoadClass::Motorway && road.kind < RoadClass::Track && !road.bridge && !road.tunnel &&
        !road.points.empty())
      for (const Point point : densified(road.points, lattice.spacing() / 2)) built.push_back(graph.pin(point));
  if (!built.empty()) places.push_back(std::move(built));
  if (places.size() < 2) return graph.takeLegs();

  const double longest = kLongestShortCut * lattice.spacing();
  Territories territories(lattice, places, grade, longest, progress);
  for (const RouteLink& link : chooseLinks(territories.links(), places.size(), longest)) {
    int buildings = 0;
    for (const int place : {link.firstPlace, link.secondPlace})
      buildings += place < std::ssize(towns) ? towns[place].buildings : 0;
    const RoadClass kind = buildings >= kPrimaryBuildings     ? RoadClass::Primary
                           : buildings >= kSecondaryBuildings ? RoadClass::Secondary
                                                              : RoadClass::Tertiary;
    graph.pave({link.firstNode, link.secondNode}, kind, false);
    for (const int node : {link.firstNode, link.secondNode}) graph.pave(territories.wayHome(node), kind, false);
  }
  return graph.takeLegs();
}

}  // namespace talweg

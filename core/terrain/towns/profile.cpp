#include "core/terrain/towns/profile.h"

#include <utility>

#include "core/terrain/vectors/pieces.h"

namespace talweg {
namespace {

/// Metres.
constexpr double kClearance = 1.5;
constexpr double kAbutment = 1.5;
constexpr double kLeastSurveyStep = 5;
/// In nodes: the highest embankment and the deepest cutting.
constexpr double kMostEarthwork = 0.17;
constexpr double kLeastEarthworkMetres = 6;

using Profiles = std::vector<std::vector<double>>;

float widthOfRoad(RoadClass kind) {
  return kind == RoadClass::Primary ? 8.0F : kind == RoadClass::Secondary ? 7.0F : 6.0F;
}

/// With a `sign` of 1, the lowest levels within the grade that are nowhere below these. With -1, the highest above
/// none.
Profiles envelope(const std::vector<RoadLeg>& legs, const Profiles& falls, Profiles levels, double sign) {
  std::vector<double> junctions(2 * legs.size(), -sign * std::numeric_limits<double>::infinity());
  const auto lift = [sign](double& level, double other, double fall) {
    const bool lifted = sign * other - fall > sign * level;
    if (lifted) level = other - sign * fall;
    return lifted;
  };
  for (bool changed = true, first = true; changed; first = false) {
    changed = false;
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
      std::vector<double>& own = levels[leg];
      double& start = junctions[legs[leg].firstJunction];
      double& end = junctions[legs[leg].lastJunction];
      const bool atStart = lift(own.front(), start, 0);
      if (!lift(own.back(), end, 0) && !atStart && !first) continue;
      for (std::size_t index = 1; index < own.size(); ++index) lift(own[index], own[index - 1], falls[leg][index - 1]);
      for (std::size_t index = own.size() - 1; index > 0; --index)
        lift(own[index - 1], own[index], falls[leg][index - 1]);
      lift(start, own.front(), 0);
      lift(end, own.back(), 0);
      changed = true;
    }
  }
  return levels;
}

/// The level of the water that a segment crosses, or kDry.
float waterUnder(const Tract& tract, const Obstacles& rivers, Point from, Point to, double halfWidth) {
  const Point middle = mix(from, to, 0.5);
  float water = kDry;
  for (const Point point : {from, middle, to})
    if (tract.isWet(point)) water = std::max(water, tract.surface[tract.cellAt(point)]);
  const Point lap = tract.lapOf(middle);
  rivers.any({from - lap, to - lap, halfWidth, kAbutment}, [&](const Obstacle& river) {
    if (river.kind == ObstacleKind::River)
      water = std::max(water, river.fromLevel != kDry ? river.fromLevel : tract.heightAt(middle) - 1);
    return false;
  });
  return water;
}

}  // namespace

std::vector<Road> cutBySpan(const Road& road, const std::vector<Span>& spans) {
  std::vector<Road> pieces;
  for (std::size_t first = 0, next = 1; next <= spans.size(); ++next) {
    if (next < spans.size() && spans[next] == spans[first]) continue;
    Road piece = pieceOf(road, static_cast<double>(first), static_cast<double>(next));
    piece.bridge = spans[first] == Span::Bridge;
    piece.tunnel = spans[first] == Span::Tunnel;
    pieces.push_back(std::move(piece));
    first = next;
  }
  return pieces;
}

std::vector<Road> levelRoads(const Lattice& lattice, const std::vector<RoadLeg>& legs, const Obstacles& rivers,
                             double grade) {
  const Tract& tract = lattice.tract;
  Profiles grounds(legs.size());
  Profiles decks(legs.size());
  Profiles falls(legs.size());
  std::vector<std::vector<Span>> spans(legs.size());
  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    const Polyline& points = legs[leg].points;
    for (const Point point : points) grounds[leg].push_back(tract.heightAt(point));
    relax(grounds[leg], 3);
    decks[leg].assign(points.size(), kDry);
    for (std::size_t index = 1; index < points.size(); ++index) {
      falls[leg].push_back(grade * (points[index] - points[index - 1]).length());
      const float water = waterUnder(tract, rivers, points[index - 1], points[index], widthOfRoad(legs[leg].kind) / 2);
      spans[leg].push_back(water == kDry ? Span::Ground : Span::Bridge);
      for (const std::size_t end : {index - 1, index}) decks[leg][end] = std::max(decks[leg][end], water + kClearance);
    }
  }
  // Midway between all embankment and all cutting. Means and maxima of levels within the grade are within it too.
  const Profiles above = envelope(legs, falls, grounds, 1);
  const Profiles below = envelope(legs, falls, grounds, -1);
  const Profiles clear = envelope(legs, falls, decks, 1);

  const double most = std::max(kMostEarthwork * lattice.spacing(), kLeastEarthworkMetres);
  std::vector<Road> roads;
  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    Road road{legs[leg].points, legs[leg].kind, widthOfRoad(legs[leg].kind)};
    std::vector<Span>& span = spans[leg];
    for (std::size_t index = 0; index < road.points.size(); ++index) {
      road.levels.push_back(
          static_cast<float>(std::max((above[leg][index] + below[leg][index]) / 2, clear[leg][index])));
      if (index == 0 || span[index - 1] != Span::Ground) continue;
      const double raised =
          (road.levels[index - 1] + road.levels[index] - grounds[leg][index - 1] - grounds[leg][index]) / 2;
      if (std::abs(raised) > most) span[index - 1] = raised > 0 ? Span::Bridge : Span::Tunnel;
    }
    for (std::size_t index = 1; index + 1 < span.size(); ++index)
      if (span[index] == Span::Ground && span[index - 1] == span[index + 1]) span[index] = span[index - 1];
    for (Road& piece : cutBySpan(road, span)) cutAtSeams(std::move(piece), tract, roads);
  }
  return roads;
}

void bridgeOver(const std::vector<Waterway>& rivers, std::vector<Road>& roads) {
  if (rivers.empty()) return;
  Obstacles water(lengthOf(rivers[0].points) / static_cast<double>(rivers[0].points.size()));
  for (const Waterway& river : rivers) water.add(river);
  for (Road& road : std::exchange(roads, {})) {
    std::vector<Span> spans;
    for (std::size_t index = 1; index < road.points.size() && !road.bridge; ++index) {
      const bool crosses = water.blocks({road.points[index - 1], road.points[index], road.width / 2, kAbutment});
      spans.push_back(crosses ? Span::Bridge : road.tunnel ? Span::Tunnel : Span::Ground);
    }
    if (std::find(spans.begin(), spans.end(), Span::Bridge) == spans.end())
      roads.push_back(std::move(road));
    else
      for (Road& piece : cutBySpan(road, spans)) roads.push_back(std::move(piece));
  }
}

void levelMappedRoads(const Tract& tract, std::vector<Road>& roads) {
  for (Road& road : roads) {
    if (road.points.size() < 2 || !road.levels.empty() || road.kind == RoadClass::Path) continue;
    road.points = densified(road.points, std::max(tract.land.cell, kLeastSurveyStep));
    const double length = std::max(lengthOf(road.points), 1e-9);
    const double first = tract.heightAt(road.points.front());
    const double last = tract.heightAt(road.points.back());
    double along = 0;
    for (std::size_t index = 0; index < road.points.size(); ++index) {
      if (index > 0) along += (road.points[index] - road.points[index - 1]).length();
      road.levels.push_back(road.bridge || road.tunnel ? static_cast<float>(std::lerp(first, last, along / length))
                                                       : tract.heightAt(road.points[index]));
    }
    if (!road.bridge && !road.tunnel) relax(road.levels, 2);
  }
}

}  // namespace talweg

#include "core/terrain/towns/streets.h"

#include <numbers>
#include <optional>
#include <queue>
#include <set>

#include "core/terrain/towns/profile.h"

namespace talweg {
namespace {

/// Metres.
constexpr float kStreetWidth = 5;
constexpr double kShortestBlock = 62;
constexpr double kLongestBlock = 100;
constexpr double kJoiningReach = 36;
/// A street keeps this far from others, but for this much of it at a junction.
constexpr double kStreetClearance = 19;
constexpr double kJunctionLength = 21;
constexpr double kBankClearance = 3;
constexpr double kWidestStreetBridge = 30;
constexpr double kStreetEarthwork = 3;
constexpr double kStreetForBuilding = 11.5;
/// Square metres of a town for each building.
constexpr double kLandForBuilding = 950;
constexpr int kBlockSegments = 4;
/// Houses follow a through road this many times as far as a street.
constexpr double kRibbon = 1.35;

/// Where a block of street may begin.
struct StreetTip {
  double rank = 0;
  Point place;
  Point heading;
  float level = 0;

  bool operator<(const StreetTip& other) const { return rank > other.rank; }
};

struct StreetEnd {
  Point place;
  float level = 0;
  bool joins = false;
};

class StreetGrower {
 public:
  StreetGrower(const Tract& tract, const TownSite& town, double grade, Obstacles& obstacles)
      : tract_(tract),
        town_(town),
        grade_(grade),
        obstacles_(obstacles),
        usualRadius_(std::sqrt(town.buildings * kLandForBuilding / std::numbers::pi)),
        furthest_(2.5 * usualRadius_ + kLongestBlock) {}

  StreetPlan grow() {
    findThroughRoads();
    if (through_.empty()) startAlone();
    double wanted = town_.buildings * kStreetForBuilding;
    std::size_t lined = 0;
    const auto lineRoadsUpTo = [&](double radius) {
      for (; lined < through_.size() && through_[lined].first <= kRibbon * radius && wanted > 0; ++lined) {
        const Footprint& road = through_[lined].second;
        plan_.frontage.push_back(road);
        wanted -= (road.to - road.from).length();
        plan_.radius = std::max(plan_.radius, through_[lined].first / kRibbon);
      }
    };
    while (!tips_.empty() && wanted > 0) {
      const StreetTip tip = tips_.top();
      tips_.pop();
      lineRoadsUpTo(distanceOf(tip.place) + kShortestBlock);
      if (wanted > 0) wanted -= addBlock(tip);
    }
    lineRoadsUpTo(furthest_);
    plan_.radius = std::max(plan_.radius, kShortestBlock);
    return std::move(plan_);
  }

 private:
  double distanceOf(Point place) const { return (place - town_.centre).length(); }

  /// From 0 to 1.
  double chance(Point place, std::uint64_t purpose) const {
    const Point offset = place - town_.centre;
    return uniformFrom(subSeed(hashAt(town_.seed, static_cast<int>(offset.x), static_cast<int>(offset.y)), purpose));
  }

  void offer(Point place, Point heading, float level) {
    // Some quarters grow sooner than others, or every town would be round.
    const double quarter =
        uniformFrom(hashAt(town_.seed, static_cast<int>(std::floor((place.x - town_.centre.x) / usualRadius_)),
                           static_cast<int>(std::floor((place.y - town_.centre.y) / usualRadius_))));
    const double distance = distanceOf(place + heading * (kShortestBlock / 2));
    if (distance < furthest_)
      tips_.push({distance * (1 + 0.6 * quarter + 0.3 * chance(place + heading * 9, 0)), place, heading, level});
  }

  void findThroughRoads() {
    std::set<const Obstacle*> found;
    obstacles_.any({town_.centre, town_.centre, furthest_, furthest_}, [&](const Obstacle& obstacle) {
      if (obstacle.kind == ObstacleKind::Road) found.insert(&obstacle);
      return false;
    });
    std::vector<std::pair<double, const Obstacle*>> roads;
    for (const Obstacle* road : found)
      if (distanceOf(road->footprint.from) < furthest_) roads.emplace_back(distanceOf(road->footprint.from), road);
    std::sort(roads.begin(), roads.end());
    Polyline junctions;
    for (const auto& [distance, road] : roads) {
      const Point place = road->footprint.from;
      through_.emplace_back(distance, road->footprint);
      const double apart = std::lerp(kShortestBlock, kLongestBlock, chance(place, 1));
      if (std::any_of(junctions.begin(), junctions.end(),
                      [&](Point other) { return (other - place).length() < apart; }))
        continue;
      junctions.push_back(place);
      const float level = road->fromLevel != kDry ? road->fromLevel : tract_.heightAt(place);
      for (const double side : {-1, 1}) offer(place, rightOf(unit(road->footprint.to - place)) * side, level);
    }
  }

  /// A town that no road reaches begins as a crossroads.
  void startAlone() {
    const Point heading = turned({1, 0}, std::numbers::pi * chance(town_.centre, 2));
    for (const Point way : {heading, heading * -1, rightOf(heading), rightOf(heading) * -1})
      offer(town_.centre, way, tract_.heightAt(town_.centre));
  }

  /// On the nearest point of a road, if one is near.
  StreetEnd endNear(const StreetTip& tip, Point aim) const {
    const auto climb = static_cast<float>(0.98 * grade_ * (aim - tip.place).length());
    StreetEnd end{aim, std::clamp(tract_.heightAt(aim), tip.level - climb, tip.level + climb)};
    double nearest = kJoiningReach;
    // Ending short or long bends a street less than ending to one side.
    const auto missOf = [&](Point place) {
      const Point heading = unit(aim - tip.place);
      return std::hypot((place - aim).dot(heading), 1.8 * cross(heading, place - aim));
    };
    obstacles_.any({aim, aim, kJoiningReach, kJoiningReach}, [&](const Obstacle& road) {
      for (const auto& [place, level] :
           {std::pair{road.footprint.from, road.fromLevel}, {road.footprint.to, road.toLevel}})
        if (road.kind == ObstacleKind::Road && missOf(place) < nearest) {
          nearest = missOf(place);
          end = {place, level != kDry ? level : tract_.heightAt(place), true};
        }
      return false;
    });
    return end;
  }

  std::optional<Span> spanOf(Point from, Point to, float level, bool mayBridge) const {
    Span span = Span::Ground;
    const bool blocked =
        obstacles_.any({from, to, kStreetWidth / 2 + kBankClearance, kBankClearance}, [&](const Obstacle& other) {
          if (other.kind == ObstacleKind::Road) return false;
          span = Span::Bridge;
          const bool square = std::abs(unit(to - from).dot(unit(other.footprint.to - other.footprint.from))) < 0.7;
          return other.kind != ObstacleKind::River || !mayBridge || !square || other.fromLevel > level - 0.3F ||
                 2 * other.footprint.halfWidth > kWidestStreetBridge;
        });
    return blocked ? std::nullopt : std::optional(span);
  }

  /// Whether it could be built.
  bool build(const StreetTip& tip, const StreetEnd& end) {
    const double length = (end.place - tip.place).length();
    const Point heading = unit(end.place - tip.place);
    if (length < kJoiningReach || std::abs(end.level - tip.level) > 0.99 * grade_ * length) return false;
    const Point from = tip.place + heading * std::min(kJunctionLength, length / 2);
    const Point to = end.joins ? end.place - heading * std::min(kJunctionLength, length / 2 - 1) : end.place;
    if (obstacles_.any({from, to, kStreetClearance, 0},
                       [](const Obstacle& other) { return other.kind != ObstacleKind::River; }))
      return false;

    Road street{{tip.place}, RoadClass::Residential, kStreetWidth};
    street.levels = {tip.level};
    std::vector<Span> spans;
    const double bow = std::clamp(cross(heading, tip.heading), -0.3, 0.3) * length * 0.5;
    for (int part = 1; part <= kBlockSegments; ++part) {
      const double share = 1.0 * part / kBlockSegments;
      const Point place = part == kBlockSegments
                              ? end.place
                              : mix(tip.place, end.place, share) + rightOf(heading) * (bow * share * (1 - share));
      street.points.push_back(place);
      street.levels.push_back(part == kBlockSegments ? end.level
                                                     : static_cast<float>(std::lerp(tip.level, end.level, share)));
      const bool inner = part > 1 && part < kBlockSegments;
      const Point before = street.points[part - 1];
      const std::optional<Span> span = spanOf(before, place, std::min(street.levels[part - 1], street.levels[part]),
                                              inner && chance(tip.place, 3) < 0.5);
      if (!span || !isBuildable(tract_, place, kStreetWidth) ||
          std::abs(street.levels.back() - tract_.heightAt(place)) > kStreetEarthwork ||
          std::abs(street.levels[part] - street.levels[part - 1]) > grade_ * (place - before).length())
        return false;
      spans.push_back(*span);
    }
    for (std::size_t index = 0; index < spans.size(); ++index)
      if (spans[index] == Span::Ground)
        plan_.frontage.push_back({street.points[index], street.points[index + 1], kStreetWidth / 2});
    for (Road& piece : cutBySpan(street, spans)) obstacles_.add(plan_.streets.emplace_back(std::move(piece)));
    return true;
  }

  /// Returns the length that was built.
  double addBlock(const StreetTip& tip) {
    const double length = std::lerp(kShortestBlock, kLongestBlock, chance(tip.place + tip.heading * 9, 4));
    const double wander = 0.3 * (chance(tip.place + tip.heading * 9, 5) - 0.5);
    for (const double turn : {0.0, 0.3, -0.3, 0.6, -0.6}) {
      // Only a slope turns it, or it would squeeze into every gap.
      if (turn != 0 && tract_.gradientAt(tip.place, length).length() < grade_ / 2) break;
      const StreetEnd end = endNear(tip, tip.place + turned(tip.heading, wander + turn) * length);
      if (!build(tip, end)) continue;
      plan_.radius = std::max(plan_.radius, distanceOf(end.place));
      const Point heading = unit(end.place - tip.place);
      if (!end.joins)
        for (const Point way : {heading, rightOf(heading), rightOf(heading) * -1})
          if (way == heading || chance(end.place + way * 9, 6) < 0.8) offer(end.place, way, end.level);
      return (end.place - tip.place).length();
    }
    return 0;
  }

  const Tract& tract_;
  const TownSite& town_;
  double grade_;
  Obstacles& obstacles_;
  double usualRadius_;
  double furthest_;
  std::vector<std::pair<double, Footprint>> through_;  ///< by their distance from the centre
  std::priority_queue<StreetTip> tips_;
  StreetPlan plan_;
};

}  // namespace

bool isBuildable(const Tract& tract, Point place, double reach) {
  return std::min(place.x, tract.extent.x - place.x) > reach && std::min(place.y, tract.extent.y - place.y) > reach &&
         tract.isDryAround(place, reach + kShoreCells * tract.land.cell) && !tract.isFloodProne(place) &&
         tract.gradientAt(place, std::max(reach, tract.land.cell / 2)).length() <= kSteepestPlot;
}

StreetPlan growStreets(const Tract& tract, const TownSite& town, double grade, Obstacles& obstacles) {
  return StreetGrower(tract, town, grade, obstacles).grow();
}

}  // namespace talweg

#include "core/terrain/towns/territories.h"

#include <array>
#include <unordered_map>

#include "core/jobs/threads.h"
#include "core/terrain/seeds.h"
#include "core/terrain/towns/groups.h"

namespace talweg {
namespace {

struct LatticeMove {
  int x;
  int y;
  float length;
};

constexpr float kDiagonal = 1.41421356F;
constexpr float kKnight = 2.23606798F;
/// In order round the compass, so that move i + 8 undoes move i.
constexpr std::array<LatticeMove, 16> kMoves{{{1, 0, 1},
                                              {2, 1, kKnight},
                                              {1, 1, kDiagonal},
                                              {1, 2, kKnight},
                                              {0, 1, 1},
                                              {-1, 2, kKnight},
                                              {-1, 1, kDiagonal},
                                              {-2, 1, kKnight},
                                              {-1, 0, 1},
                                              {-2, -1, kKnight},
                                              {-1, -1, kDiagonal},
                                              {-1, -2, kKnight},
                                              {0, -1, 1},
                                              {1, -2, kKnight},
                                              {1, -1, kDiagonal},
                                              {2, -1, kKnight}}};
/// In nodes of level road, for a turn of so many moves.
constexpr std::array<float, 9> kTurnCosts{0, 0.08F, 0.3F, 0.8F, 1.5F, 2.5F, 3.5F, 5, 9};
/// In one step, away from the map's edge.
constexpr int kSharpestTurn = 4;

/// Tolls. Fields that are better or worse to cross make a road wind on a plain, and draw routes together.
constexpr float kFieldToll = 1.1F;
constexpr float kSlopeToll = 1.5F;
constexpr float kShoreToll = 1;
constexpr float kRiverToll = 7;
constexpr float kStraitToll = 30;
/// A coarser grid may end a little short of this one.
constexpr float kEdgeToll = 5;
/// Factors on the length of a road at the limit of its grade, and on the length that hairpins add.
constexpr float kClimbCost = 0.7F;
constexpr float kHairpinCost = 4;
/// Metres of road for each metre of cutting or embankment.
constexpr float kEarthworkCost = 5;
/// In nodes of level road: the detour that a route makes to join an earlier one, and the most that a step costs.
constexpr float kJoiningDetour = 3;
constexpr int kDearestStep = 1000;

}  // namespace

Territories::Territories(const Lattice& lattice, const std::vector<std::vector<int>>& places, double grade,
                         double sight, const Progress& progress)
    : lattice_(lattice), runPerRise_(static_cast<float>(1 / grade)), nodes_(lattice.heights.size()) {
  setTolls();
  search(places, sight, progress);
  std::sort(links_.begin(), links_.end(), [](const RouteLink& one, const RouteLink& other) {
    return std::tie(one.cost, one.firstPlace, one.secondPlace) <
           std::tie(other.cost, other.firstPlace, other.secondPlace);
  });
}

void Territories::setTolls() {
  const std::uint64_t seed = seedFor(lattice_.tract.scene.project->seed, SeedUse::Towns, 2);
  const std::pair<int, int> anchor = lattice_.anchor();
  parallelFor(lattice_.rows(), [&](int y) {
    for (int x = 0; x < lattice_.columns(); ++x) {
      Node& node = nodes_[y * lattice_.columns() + x];
      const Footing footing = lattice_.footing(x, y);
      // Heights are counted in nodes, as lengths are.
      node.height = lattice_.heights(x, y) / static_cast<float>(lattice_.spacing());
      if (footing >= Footing::Strait) {
        node.toll = footing == Footing::Strait ? kStraitToll : std::numeric_limits<float>::infinity();
        continue;
      }
      const Point place{(x + 0.5) * lattice_.step.x, (y + 0.5) * lattice_.step.y};
      const bool atEdge = std::min({x, y, lattice_.columns() - 1 - x, lattice_.rows() - 1 - y}) < 2 &&
                          lattice_.tract.inside(place, 2 * lattice_.spacing()) != place;
      const float field = uniformFrom(hashAt(seed, (x - anchor.first) >> 2, (y - anchor.second) >> 2));
      node.toll = 1 + (atEdge ? kEdgeToll : 0) + kFieldToll * field + kSlopeToll * lattice_.slopeAt(x, y) +
                  (footing == Footing::River   ? kRiverToll
                   : footing == Footing::Shore ? kShoreToll
                                               : 0);
    }
  });
}

Territories::Targets Territories::targetsOf(int x, int y, int move) const {
  const int across = kMoves[move].x;
  const int down = kMoves[move].y;
  const Joins joins = lattice_.tract.joins;
  if (!lattice_.heights.contains(joins.across ? 0 : x + across, joins.down ? 0 : y + down)) return {-1};
  const int end = lattice_.nodeAt(x + across, y + down);
  if (move % 2 == 0) return {end, lattice_.nodeAt(x, y), end};
  return {end, lattice_.nodeAt(x + across / 2, y + down / 2),
          lattice_.nodeAt(x + across - across / 2, y + down - down / 2)};
}

inline float Territories::costOf(int from, const Targets& targets, int move) const {
  const Node& start = nodes_[from];
  const Node& end = nodes_[targets.end];
  const Node& one = nodes_[targets.firstSide];
  const Node& other = nodes_[targets.secondSide];
  const float run = kMoves[move].length;
  const float needed = std::abs(end.height - start.height) * runPerRise_;
  const float climb = std::min(needed, run);
  const float earthwork = std::abs(one.height + other.height - start.height - end.height) / 2;
  return run * (start.toll + end.toll + one.toll + other.toll) / 4 + kClimbCost * climb * climb / run +
         kHairpinCost * (needed - climb) + kEarthworkCost * earthwork;
}

bool Territories::areJoined(const std::vector<std::vector<int>>& buckets, std::size_t places, float cost) const {
  Groups groups(places);
  for (const RouteLink& link : links_)
    if (link.cost <= cost) groups.join(link.firstPlace, link.secondPlace);
  int growing = -1;
  for (const std::vector<int>& bucket : buckets)
    for (const int node : bucket) {
      const int group = groups.of(nodes_[node].place);
      if (growing >= 0 && group != growing) return false;
      growing = group;
    }
  return true;
}

/// Dijkstra's search with Dial's buckets, which need no sorting because no step costs less than a bucket's width.
void Territories::search(const std::vector<std::vector<int>>& places, double sight, const Progress& progress) {
  std::unordered_map<std::int64_t, std::size_t> linkOfPair;
  const auto spacing = static_cast<float>(lattice_.spacing());
  const auto meet = [&](int one, int other, int otherPlace, float cost) {
    const int place = nodes_[one].place;
    const RouteLink link{cost * spacing, place, otherPlace, one, other};
    const std::int64_t key = std::int64_t{std::min(place, otherPlace)} << 32U | std::max(place, otherPlace);
    const std::size_t known = linkOfPair.try_emplace(key, links_.size()).first->second;
    if (known == links_.size()) links_.push_back(link);
    if (link.cost < links_[known].cost) links_[known] = link;
  };
  std::vector<std::vector<int>> buckets(kDearestStep + 2);
  for (int place = 0; place < std::ssize(places); ++place)
    for (const int node : places[place]) {
      if (nodes_[node].place >= 0) {
        if (nodes_[node].place != place) meet(node, node, place, 0);
        continue;
      }
      nodes_[node].place = place;
      nodes_[node].cost = 0;
      nodes_[node].toll = std::min(nodes_[node].toll, kStraitToll);
      buckets[0].push_back(node);
    }

  const int columns = lattice_.columns();
  std::array<Targets, kMoveCount> offsets{};
  for (int move = 0; move < kMoveCount; ++move) {
    const int end = kMoves[move].y * columns + kMoves[move].x;
    const int half = move % 2 == 0 ? 0 : kMoves[move].y / 2 * columns + kMoves[move].x / 2;
    offsets[move] = {end, half, end - half};
  }
  std::size_t waiting = buckets[0].size();
  for (std::size_t turn = 0; waiting > 0; ++turn) {
    std::vector<int>& bucket = buckets[turn % buckets.size()];
    if (!bucket.empty()) progress.throwIfStopped();
    // Both ends of a link that costs this much have been settled, unless its middle is a dear step.
    const float known = 2 * static_cast<float>(turn) * spacing;
    if (!bucket.empty() && turn % 32 == 0 && known >= sight && areJoined(buckets, places.size(), known)) break;
    for (const int from : bucket) {
      Node& node = nodes_[from];
      if (node.settled != 0) continue;
      node.settled = 1;
      const int x = from % columns;
      const int y = from / columns;
      const bool inner = x >= 2 && y >= 2 && x < columns - 2 && y < lattice_.rows() - 2;
      const int arrival = node.arrival;
      const int widest = arrival == kMoveCount || !inner ? kMoveCount / 2 : kSharpestTurn;
      for (int bend = -widest; bend <= widest; ++bend) {
        const int move = (arrival + bend) & (kMoveCount - 1);
        const Targets targets =
            inner ? Targets{from + offsets[move].end, from + offsets[move].firstSide, from + offsets[move].secondSide}
                  : targetsOf(x, y, move);
        if (targets.end < 0) continue;
        Node& next = nodes_[targets.end];
        if (next.place == node.place && next.cost <= node.cost + kMoves[move].length) continue;
        const float step = costOf(from, targets, move) + (arrival < kMoveCount ? kTurnCosts[std::abs(bend)] : 0);
        if (std::isinf(step)) continue;
        const float cost = node.cost + std::min<float>(step, kDearestStep - 1);
        if (next.settled != 0) {
          if (next.place != node.place) meet(from, targets.end, next.place, cost + next.cost);
        } else if (cost < next.cost) {
          const std::size_t due = std::clamp(static_cast<std::size_t>(cost), turn + 1, turn + kDearestStep);
          next.cost = cost;
          next.place = node.place;
          next.arrival = move;
          buckets[due % buckets.size()].push_back(targets.end);
          ++waiting;
        }
      }
    }
    waiting -= bucket.size();
    bucket.clear();
  }
}

std::vector<int> Territories::wayHome(int node) {
  std::vector<int> way{node};
  while (nodes_[node].arrival < kMoveCount) {
    Node& own = nodes_[node];
    const int x = node % lattice_.columns();
    const int y = node / lattice_.columns();
    float best = own.cost + kJoiningDetour;
    for (int move = 0; move < kMoveCount && own.paved == 0; ++move) {
      const Targets targets = targetsOf(x, y, move);
      if (targets.end < 0) continue;
      const Node& other = nodes_[targets.end];
      if (other.paved == 0 || other.place != own.place || other.cost >= own.cost) continue;
      if (const float cost = other.cost + costOf(node, targets, move); cost < best) {
        best = cost;
        own.arrival = (move + kMoveCount / 2) % kMoveCount;
      }
    }
    node = targetsOf(x, y, static_cast<int>(own.arrival + kMoveCount / 2) % kMoveCount).end;
    way.push_back(node);
  }
  for (const int passed : way) nodes_[passed].paved = 1;
  return way;
}

}  // namespace talweg

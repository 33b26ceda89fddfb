#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/towns/lattice.h"

namespace talweg {

/// The cheapest way between two places whose territories touch.
struct RouteLink {
  float cost = 0;  ///< in metres of level road
  int firstPlace = 0;
  int secondPlace = 0;
  int firstNode = 0;
  int secondNode = 0;
};

/// Each node's cheapest way to any of some places. One search from all of them finds every route that a network needs
/// (Mehlhorn 1988), and the routes from one place share their first stretch.
class Territories {
 public:
  /// A place is a set of nodes. A step that is steeper than `grade` costs the hairpins that it would take. It finds
  /// every link that costs up to `sight`, and dearer ones until all that can be joined are.
  Territories(const Lattice& lattice, const std::vector<std::vector<int>>& places, double grade, double sight,
              const Progress& progress);

  /// The cheapest first.
  const std::vector<RouteLink>& links() const { return links_; }

  /// The nodes from this one to its place. A way that comes close to an earlier one joins it.
  std::vector<int> wayHome(int node);

 private:
  struct Node {
    float height = 0;
    float toll = 0;  ///< a factor on the length of road through it
    float cost = std::numeric_limits<float>::infinity();
    std::int32_t place : 24 = -1;
    std::uint32_t arrival : 5 = kMoveCount;  ///< the move that reached it; kMoveCount in a place
    std::uint32_t settled : 1 = 0;
    std::uint32_t paved : 1 = 0;
  };
  /// The nodes that a move ends on and passes between.
  struct Targets {
    int end = 0;
    int firstSide = 0;
    int secondSide = 0;
  };
  static constexpr int kMoveCount = 16;

  void setTolls();
  void search(const std::vector<std::vector<int>>& places, double sight, const Progress& progress);
  /// Whether the places that have nodes waiting in `buckets` are all joined by links that cost at most `cost`.
  bool areJoined(const std::vector<std::vector<int>>& buckets, std::size_t places, float cost) const;
  /// `end` is -1 off the map.
  Targets targetsOf(int x, int y, int move) const;
  float costOf(int from, const Targets& targets, int move) const;

  const Lattice& lattice_;
  float runPerRise_;
  std::vector<Node> nodes_;
  std::vector<RouteLink> links_;
};

}  // namespace talweg

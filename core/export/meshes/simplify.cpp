#include "core/export/meshes/simplify.h"

#include <cmath>
#include <initializer_list>
#include <queue>

namespace talweg {
namespace {

using GridPoint = std::array<int, 2>;

constexpr int kNoEdge = -1;

/// Twice the area: above 0 if the corners run clockwise on the map, where y is south.
int turnOf(GridPoint a, GridPoint b, GridPoint c) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/// Exact. The triangle's turn is above 0.
bool inCircumcircle(GridPoint a, GridPoint b, GridPoint c, GridPoint point) {
  const auto lifted = [point](GridPoint corner) {
    const std::int64_t x = corner[0] - point[0];
    const std::int64_t y = corner[1] - point[1];
    return x * x + y * y;
  };
  return lifted(a) * turnOf(point, b, c) + lifted(b) * turnOf(point, c, a) + lifted(c) * turnOf(point, a, b) > 0;
}

int floorQuotient(int number, int divisor) {
  return number / divisor - (number % divisor < 0 ? 1 : 0);
}

/// Edge 3t + k of triangle t runs from its corner k to the next. Every turn is above 0.
class GreedyMesh {
 public:
  GreedyMesh(const Field& heights, const Window& block) : heights_(heights), block_(block) {
    const int east = block.right() - 1;
    const int south = block.bottom() - 1;
    points_ = {{block.left, block.top}, {east, block.top}, {east, south}, {block.left, south}};
    rimFrom_.resize(points_.size());
    fan(2, {{3, 0, kNoEdge}, {0, 1, kNoEdge}}, {newTriangle(), newTriangle()}, false);
    unchecked_.clear();
  }

  void splitSide(int side, double tolerance) {
    const GridPoint from = points_[side];
    const GridPoint to = points_[(side + 1) % 4];
    // Always split from west to east or north to south, so that ties fall alike for the block on the other side.
    std::vector<GridPoint> kept;
    splitLine(std::min(from, to), std::max(from, to), tolerance, kept);
    if (to < from) std::reverse(kept.begin(), kept.end());
    int last = side;
    for (const GridPoint point : kept) {
      const int edge = rimFrom_[last];
      last = addPoint(point);
      fan(last, {outer(next(edge)), outer(previous(edge))}, {edge / 3, newTriangle()}, false);
      restoreDelaunay();
    }
  }

  void refine(double tolerance) {
    while (true) {
      for (const int triangle : changed_) findWorst(triangle, tolerance);
      changed_.clear();
      while (!worst_.empty() && worst_.top().version != versions_[worst_.top().triangle]) worst_.pop();
      if (worst_.empty()) return;
      insert(worst_.top().point, worst_.top().triangle);
    }
  }

  CellTriangles finish() {
    CellTriangles result{std::move(points_), {}};
    result.triangles.reserve(versions_.size());
    for (std::size_t edge = 0; edge < corners_.size(); edge += 3)
      result.triangles.push_back({corners_[edge], corners_[edge + 2], corners_[edge + 1]});
    return result;
  }

 private:
  struct OuterEdge {
    int from;
    int to;
    int twin;
  };

  struct WorstCell {
    float error;
    int triangle;
    int version;
    GridPoint point;

    bool operator<(const WorstCell& other) const { return error < other.error; }
  };

  static int next(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static int previous(int edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }
  OuterEdge outer(int edge) const { return {corners_[edge], corners_[next(edge)], twins_[edge]}; }
  GridPoint start(int edge) const { return points_[corners_[edge]]; }
  double heightAt(GridPoint point) const { return heights_(point[0], point[1]); }

  int addPoint(GridPoint point) {
    points_.push_back(point);
    rimFrom_.push_back(kNoEdge);
    return static_cast<int>(points_.size()) - 1;
  }

  int newTriangle() {
    corners_.resize(corners_.size() + 3);
    twins_.resize(corners_.size());
    versions_.push_back(0);
    isChanged_.push_back(0);
    return static_cast<int>(versions_.size()) - 1;
  }

  void splitLine(GridPoint from, GridPoint to, double tolerance, std::vector<GridPoint>& kept) const {
    const int axis = from[0] == to[0] ? 1 : 0;
    const int length = to[axis] - from[axis];
    double most = tolerance * length;
    GridPoint worst = from;
    GridPoint point = from;
    for (int step = 1; step < length; ++step) {
      ++point[axis];
      const double error = std::abs(heightAt(from) * (length - step) + heightAt(to) * step - heightAt(point) * length);
      if (error <= most) continue;
      most = error;
      worst = point;
    }
    if (worst == from) return;
    splitLine(from, worst, tolerance, kept);
    kept.push_back(worst);
    splitLine(worst, to, tolerance, kept);
  }

  /// Joins each edge to `hub`, which becomes the last corner of each triangle. An open fan's first and last spokes
  /// get the given twins.
  void fan(int hub, std::initializer_list<OuterEdge> edges, std::initializer_list<int> triangles, bool closed,
           int firstTwin = kNoEdge, int lastTwin = kNoEdge) {
    const int* ids = triangles.begin();
    const int count = static_cast<int>(edges.size());
    const auto link = [this](int edge, int corner, int twin) {
      corners_[edge] = corner;
      twins_[edge] = twin;
      (twin == kNoEdge ? rimFrom_[corner] : twins_[twin]) = edge;
    };
    for (int index = 0; index < count; ++index) {
      const OuterEdge& edge = edges.begin()[index];
      const int triangle = ids[index];
      link(3 * triangle, edge.from, edge.twin);
      link(3 * triangle + 1, edge.to, closed || index + 1 < count ? 3 * ids[(index + 1) % count] + 2 : lastTwin);
      link(3 * triangle + 2, hub, closed || index > 0 ? 3 * ids[(index + count - 1) % count] + 1 : firstTwin);
      ++versions_[triangle];
      unchecked_.push_back(triangle);
      if (isChanged_[triangle] == 0) changed_.push_back(triangle);
      isChanged_[triangle] = 1;
    }
  }

  /// Lawson's flips, of the edges that face the new point.
  void restoreDelaunay() {
    while (!unchecked_.empty()) {
      const int edge = 3 * unchecked_.back();
      unchecked_.pop_back();
      const int twin = twins_[edge];
      if (twin == kNoEdge || !inCircumcircle(start(edge), start(edge + 1), start(edge + 2), start(previous(twin))))
        continue;
      fan(corners_[edge + 2], {outer(next(twin)), outer(previous(twin))}, {edge / 3, twin / 3}, false, twins_[edge + 2],
          twins_[edge + 1]);
    }
  }

  /// The point is not on the block's rim.
  void insert(GridPoint point, int triangle) {
    const int hub = addPoint(point);
    const int first = 3 * triangle;
    int edge = first;
    while (edge < first + 3 && turnOf(start(edge), start(next(edge)), point) != 0) ++edge;
    if (edge == first + 3) {
      fan(hub, {outer(first), outer(first + 1), outer(first + 2)}, {triangle, newTriangle(), newTriangle()}, true);
    } else {
      const int twin = twins_[edge];
      fan(hub, {outer(next(edge)), outer(previous(edge)), outer(next(twin)), outer(previous(twin))},
          {triangle, twin / 3, newTriangle(), newTriangle()}, true);
    }
    restoreDelaunay();
  }

  /// Errors are times the triangle's turn. The sums are then exact at its corners, so none is ever added twice.
  void findWorst(int triangle, double tolerance) {
    isChanged_[triangle] = 0;
    const std::array<GridPoint, 3> corners{start(3 * triangle), start(3 * triangle + 1), start(3 * triangle + 2)};
    const int turn = turnOf(corners[0], corners[1], corners[2]);
    if (turn == 1) return;  // Pick's theorem leaves it no other cell
    const std::array<double, 3> levels{heightAt(corners[0]), heightAt(corners[1]), heightAt(corners[2])};
    const auto [north, south] = std::minmax({corners[0][1], corners[1][1], corners[2][1]});
    double most = tolerance * turn;
    GridPoint worst{-1, -1};
    for (int y = std::max(north, block_.top + 1); y <= std::min(south, block_.bottom() - 2); ++y) {
      // A corner's weight is base + slope * x, with x from the block's west side. Inside, none is below 0.
      std::array<int, 3> base{};
      std::array<int, 3> slope{};
      int west = 1;
      int east = block_.width - 2;
      for (int corner = 0; corner < 3; ++corner) {
        const GridPoint from = corners[(corner + 1) % 3];
        const GridPoint to = corners[(corner + 2) % 3];
        base[corner] = turnOf(from, to, {block_.left, y});
        slope[corner] = from[1] - to[1];
        if (slope[corner] > 0) west = std::max(west, -floorQuotient(base[corner], slope[corner]));
        if (slope[corner] < 0) east = std::min(east, floorQuotient(base[corner], -slope[corner]));
      }
      const float* row = heights_.row(y) + block_.left;
      for (int x = west; x <= east; ++x) {
        const double error = std::abs((base[0] + slope[0] * x) * levels[0] + (base[1] + slope[1] * x) * levels[1] +
                                      (base[2] + slope[2] * x) * levels[2] - 1.0 * turn * row[x]);
        if (error <= most) continue;
        most = error;
        worst = {block_.left + x, y};
      }
    }
    if (worst[0] >= 0) worst_.push({static_cast<float>(most / turn), triangle, versions_[triangle], worst});
  }

  const Field& heights_;
  Window block_;
  std::vector<GridPoint> points_;
  std::vector<int> rimFrom_;  ///< for a point on the rim, the rim's edge that starts there
  std::vector<int> corners_;
  std::vector<int> twins_;
  std::vector<int> versions_;  ///< tells whether an entry of worst_ is of the triangle as it is now
  std::vector<std::uint8_t> isChanged_;
  std::vector<int> changed_;
  std::vector<int> unchecked_;
  std::priority_queue<WorstCell> worst_;
};

}  // namespace

CellTriangles simplifyBlock(const Field& heights, const Window& block, const MeshTolerance& tolerance) {
  for (int y = block.top; y < block.bottom(); ++y)
    if (!std::all_of(&heights(block.left, y), heights.row(y) + block.right(),
                     [](float one) { return std::isfinite(one); }))
      throw Error("a mesh cannot be made: the terrain has cells with no height");
  GreedyMesh mesh(heights, block);
  for (int side = 0; side < 4; ++side) mesh.splitSide(side, tolerance.sides[side]);
  mesh.refine(tolerance.inside);
  return mesh.finish();
}

}  // namespace talweg

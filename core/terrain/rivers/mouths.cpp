#include "core/terrain/rivers/mouths.h"

#include <map>
#include <queue>
#include <set>

#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

constexpr std::size_t kMostSearchedCells = 100'000;
/// Cutting this share of a cell deep costs as much as going a cell further.
constexpr double kCutForCell = 0.02;

/// From the cell under `start` to water no higher than `level`, or to an open edge. Empty if none is near.
Polyline wayToWater(const Terrain& land, Joins joins, Point start, float level) {
  const Field& heights = land.heights;
  using Cell = std::pair<int, int>;
  const Cell first{static_cast<int>(start.x / land.cell), static_cast<int>(start.y / land.cell)};
  std::map<Cell, Cell> cameFrom;
  std::priority_queue<std::tuple<double, Cell, Cell>> open;  // by the negative of the cost
  for (open.emplace(0, first, first); !open.empty() && cameFrom.size() < kMostSearchedCells;) {
    const auto [gain, cell, before] = open.top();
    open.pop();
    const auto [x, y] = cell;
    if (!cameFrom.emplace(cell, before).second) continue;
    const bool atEdge = (!joins.across && (x == 0 || x == heights.width() - 1)) ||
                        (!joins.down && (y == 0 || y == heights.height() - 1));
    if (land.isWet(x, y) || atEdge) {
      Polyline way;
      for (Cell back = cell; back != first; back = cameFrom[back])
        way.push_back(Point{back.first + 0.5, back.second + 0.5} * land.cell);
      way.push_back(start);
      return {way.rbegin(), way.rend()};
    }
    for (int side = 0; side < 9; ++side) {
      const Cell next{x + side % 3 - 1, y + side / 3 - 1};
      if (!heights.contains(next.first, next.second) || cameFrom.contains(next)) continue;
      if (land.isWet(next.first, next.second) && land.waterLevel(next.first, next.second) > level) continue;
      const double cut = std::max(heights(next.first, next.second) - level, 0.0F) / (kCutForCell * land.cell);
      open.emplace(gain - (side % 2 == 0 ? 1.4 : 1) * (1 + cut), next, cell);
    }
  }
  return {};
}

}  // namespace

std::vector<Waterway> leadRiversToWater(const Terrain& land, Joins joins, std::vector<Waterway>& rivers) {
  std::set<std::pair<double, double>> stranded;
  const Point margin{land.cell / 1000, land.cell / 1000};
  const Point last = land.extent() - margin;
  for (const Waterway& river : rivers) {
    if (river.levels.empty()) continue;
    const Point end = river.points.back();
    if (end.x > margin.x && end.y > margin.y && end.x < last.x && end.y < last.y &&
        !land.isWet(static_cast<int>(end.x / land.cell), static_cast<int>(end.y / land.cell)))
      stranded.emplace(end.x, end.y);
  }
  for (const Waterway& river : rivers)
    for (std::size_t index = 0; index + 1 < river.points.size(); ++index)
      stranded.erase({river.points[index].x, river.points[index].y});

  std::vector<Waterway> added;
  for (Waterway& river : rivers) {
    if (river.levels.empty() || !stranded.contains({river.points.back().x, river.points.back().y})) continue;
    Polyline way = wayToWater(land, joins, river.points.back(), river.levels.back());
    if (way.size() < 2) continue;
    way = densified(way, land.cell / 2);
    relax(way, 3);
    river.points.insert(river.points.end(), way.begin() + 1, way.end());
    river.levels.resize(river.points.size(), float{river.levels.back()});
    river.widths.resize(river.points.size(), float{river.widths.back()});
    added.push_back({.points = std::move(way), .width = river.widths.back()});
  }
  return added;
}

}  // namespace talweg

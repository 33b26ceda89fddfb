#pragma once

#include "core/terrain/vectors/lines.h"
#include "core/terrain/vectors/tract.h"

// Cutting a Waterway or a Road, with the values at its points.
namespace talweg {

/// Rounded towards the nearer point's level, or rounding could make a very short segment steep.
inline float levelAtCut(const std::vector<float>& levels, double at) {
  return std::nextafter(valueAt(levels, at), levels[static_cast<std::size_t>(std::lround(at))]);
}

/// From `first` to `last`, which count points and may lie between two.
template <typename Way>
Way pieceOf(const Way& way, double first, double last) {
  const auto cut = [=](const auto& values) {
    std::remove_cvref_t<decltype(values)> part{valueAt(values, first)};
    for (auto index = static_cast<std::size_t>(first) + 1; static_cast<double>(index) < last; ++index)
      part.push_back(values[index]);
    part.push_back(valueAt(values, last));
    return part;
  };
  Way piece{.points = cut(way.points), .kind = way.kind, .width = way.width, .tunnel = way.tunnel};
  piece.levels = cut(way.levels);
  piece.levels.front() = levelAtCut(way.levels, first);
  piece.levels.back() = levelAtCut(way.levels, last);
  if constexpr (std::is_same_v<Way, Waterway>) {
    piece.widths = cut(way.widths);
    piece.order = way.order;
    piece.depth = way.depth;
  } else {
    piece.bridge = way.bridge;
  }
  return piece;
}

/// Appends the way, in a piece for each time that it comes onto the map across a joined edge.
template <typename Way>
void cutAtSeams(Way way, const Tract& tract, std::vector<Way>& ways) {
  if (!tract.joins.any()) {
    ways.push_back(std::move(way));
    return;
  }
  std::vector<double> cuts{0, static_cast<double>(way.points.size() - 1)};
  for (std::size_t index = 0; index + 1 < way.points.size(); ++index) {
    const Point from = way.points[index];
    const Point to = way.points[index + 1];
    for (const auto axis : {&Point::x, &Point::y}) {
      const double before = tract.lapOf(from).*axis;
      const double after = tract.lapOf(to).*axis;
      if (before == after) continue;
      const double share = (std::max(before, after) - from.*axis) / (to.*axis - from.*axis);

      cuts.push_back(static_cast<double>(index) + share);
    }
  }
  std::sort(cuts.begin(), cuts.end());
  for (std::size_t index = 1; index < cuts.size(); ++index) {
    if (cuts[index] == cuts[index - 1]) continue;
    Way piece = pieceOf(way, cuts[index - 1], cuts[index]);
    const Point lap = tract.lapOf(valueAt(way.points, (cuts[index - 1] + cuts[index]) / 2));
    for (Point& point : piece.points) point = point - lap;
    ways.push_back(std::move(piece));
  }
}

}  // namespace talweg

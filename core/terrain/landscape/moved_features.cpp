#include "core/terrain/landscape/moved_features.h"

#include <algorithm>
#include <limits>

namespace talweg {
namespace {

template <typename Item, typename Visit>
void forEachPoint(Item& item, const Visit& visit) {
  if constexpr (requires { item.points; }) {
    forEachPoint(item.points, visit);
  } else if constexpr (requires { item.centre; }) {
    visit(item.centre);
  } else if constexpr (requires { item.parts; }) {
    for (auto& part : item.parts) {
      forEachPoint(part.outer, visit);
      for (auto& hole : part.holes) forEachPoint(hole, visit);
    }
    if constexpr (requires { item.outlet; })
      if (item.outlet) visit(*item.outlet);
  } else {
    for (auto& point : item) visit(point);
  }
}

/// Calls `visit` with a pointer to each of Features' lists.
template <typename Visit>
void forEachList(const Visit& visit) {
  visit(&Features::waterways);
  visit(&Features::lakes);
  visit(&Features::roads);
  visit(&Features::buildings);
  visit(&Features::towns);
  visit(&Features::landUse);
  visit(&Features::coastline);
}

struct Bounds {
  static constexpr double kFar = std::numeric_limits<double>::max();
  Point first{kFar, kFar};
  Point last{-kFar, -kFar};

  bool meets(const Bounds& other) const {
    return first.x <= other.last.x && last.x >= other.first.x && first.y <= other.last.y && last.y >= other.first.y;
  }
};

template <typename Item>
Bounds boundsOf(const Item& item) {
  Bounds bounds;
  forEachPoint(item, [&](Point point) {
    bounds.first = {std::min(bounds.first.x, point.x), std::min(bounds.first.y, point.y)};
    bounds.last = {std::max(bounds.last.x, point.x), std::max(bounds.last.y, point.y)};
  });
  return bounds;
}

/// The stretches of a line that are inside, each from and to a place along it, counted in points (Liang and Barsky
/// 1984).
std::vector<std::pair<double, double>> stretchesInside(const Polyline& points, Point extent) {
  std::vector<std::pair<double, double>> stretches;
  for (std::size_t index = 0; index + 1 < points.size(); ++index) {
    double in = 0;
    double out = 1;
    for (double Point::*axis : {&Point::x, &Point::y}) {
      const double from = points[index].*axis;
      const double along = points[index + 1].*axis - from;
      if (along == 0) {
        out = from >= 0 && from <= extent.*axis ? out : -1;
        continue;
      }
      in = std::max(in, std::min(-from / along, (extent.*axis - from) / along));
      out = std::min(out, std::max(-from / along, (extent.*axis - from) / along));
    }
    if (in >= out) continue;
    const auto start = static_cast<double>(index);
    if (stretches.empty() || stretches.back().second != start + in) stretches.emplace_back(start + in, 0);
    stretches.back().second = start + out;
  }
  return stretches;
}

/// Keeps what a line has at each point, from and to a place along it.
template <typename T>
void keepStretch(std::vector<T>& values, double from, double to) {
  if (values.empty()) return;
  const auto at = [&](double place) {
    const auto index = static_cast<std::size_t>(place);
    if (index + 1 >= values.size()) return values.back();
    return static_cast<T>(values[index] + (values[index + 1] - values[index]) * (place - std::floor(place)));
  };
  std::vector<T> kept{at(from)};
  for (auto index = static_cast<std::size_t>(from) + 1; static_cast<double>(index) < to; ++index)
    kept.push_back(values[index]);
  kept.push_back(at(to));
  values = std::move(kept);
}

const Polyline& pointsOf(const Polyline& line) {
  return line;
}

template <typename Line>
const Polyline& pointsOf(const Line& line) {
  return line.points;
}

template <typename Line>
void cutAtEdge(std::vector<Line>& lines, Point extent) {
  std::vector<Line> pieces;
  for (const Line& line : lines)
    for (const auto& [from, to] : stretchesInside(pointsOf(line), extent)) {
      Line& piece = pieces.emplace_back(line);
      if constexpr (requires { piece.points; }) {
        keepStretch(piece.points, from, to);
        keepStretch(piece.levels, from, to);
      } else {
        keepStretch(piece, from, to);
      }
      if constexpr (requires { piece.widths; }) keepStretch(piece.widths, from, to);
    }
  lines = std::move(pieces);
}

}  // namespace

Features moved(Features features, Point scale, Point shift) {
  forEachList([&](auto list) {
    for (auto& item : features.*list)
      forEachPoint(item, [&](Point& point) { point = Point{point.x * scale.x, point.y * scale.y} + shift; });
  });
  return features;
}

Features clippedTo(Features features, Point extent) {
  forEachList([&](auto list) {
    std::erase_if(features.*list, [&](const auto& item) { return !boundsOf(item).meets({{}, extent}); });
  });
  cutAtEdge(features.waterways, extent);
  cutAtEdge(features.roads, extent);
  cutAtEdge(features.coastline, extent);
  return features;
}

Features withNeighbours(const Features& features, Point period, double reach) {
  Features all = features;
  for (int side = 0; side < 9; ++side) {
    const int across = side % 3 - 1;
    const int down = side / 3 - 1;
    if (side == 4 || (across != 0 && period.x == 0) || (down != 0 && period.y == 0)) continue;
    const Point shift{across * period.x, down * period.y};
    const Point end{period.x > 0 ? period.x + reach : Bounds::kFar, period.y > 0 ? period.y + reach : Bounds::kFar};
    forEachList([&](auto list) {
      for (const auto& item : features.*list)
        if (boundsOf(item).meets({Point{-reach, -reach} - shift, end - shift}))
          forEachPoint((all.*list).emplace_back(item), [&](Point& point) { point = point + shift; });
    });
  }
  return all;
}

void leadRiversOut(Features& features, Point first, Point last, Point extent, double step,
                   const std::function<float(Point)>& heightAt) {
  for (Waterway& river : features.waterways) {
    if (river.levels.empty()) continue;
    Point end = river.points.back();
    const auto way = [step](double position, double low, double high, double size) {
      return position < low + step && low > step / 2 ? -1.0 : position > high - step && high < size - step / 2 ? 1 : 0;
    };
    const Point out{way(end.x, first.x, last.x, extent.x), way(end.y, first.y, last.y, extent.y)};
    const auto ends = [&](const Waterway& other) {
      return &other != &river && std::find(other.points.begin(), other.points.end() - 1, end) != other.points.end() - 1;
    };
    if (out == Point{} || std::any_of(features.waterways.begin(), features.waterways.end(), ends)) continue;
    while (end.x > 0 && end.y > 0 && end.x < extent.x && end.y < extent.y && river.levels.back() > 0) {
      const Point ahead = end + out * step;
      end = ahead;
      for (const double aside : {-1.0, -0.5, 0.5, 1.0})
        if (const Point other = ahead + Point{out.y, -out.x} * (aside * step); heightAt(other) < heightAt(end))
          end = other;
      river.points.push_back({std::clamp(end.x, 0.0, extent.x), std::clamp(end.y, 0.0, extent.y)});
      river.levels.push_back(std::clamp(heightAt(end), 0.0F, river.levels.back()));
      if (!river.widths.empty()) river.widths.push_back(river.widths.back());
    }
  }
}

}  // namespace talweg

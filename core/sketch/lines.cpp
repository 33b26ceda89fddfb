#include "core/sketch/lines.h"

namespace talweg {
namespace {

double distanceToSegment(Point start, Point end, Point point) {
  const Point along = end - start;
  const double share = start == end ? 0 : std::clamp((point - start).dot(along) / along.dot(along), 0.0, 1.0);
  return (start + along * share - point).length();
}

/// The part of a segment that lies between the origin and `extent` (Liang and Barsky 1984).
std::optional<std::pair<Point, Point>> clipSegment(Point start, Point end, Point extent) {
  double enter = 0;
  double leave = 1;
  for (const auto axis : {&Point::x, &Point::y}) {
    const double run = end.*axis - start.*axis;
    if (run == 0) {
      if (start.*axis < 0 || start.*axis > extent.*axis) return std::nullopt;
      continue;
    }
    const double low = -(start.*axis) / run;
    const double high = (extent.*axis - start.*axis) / run;
    enter = std::max(enter, std::min(low, high));
    leave = std::min(leave, std::max(low, high));
  }
  if (enter >= leave) return std::nullopt;
  const auto at = [&](double share) {
    return Point{std::clamp(std::lerp(start.x, end.x, share), 0.0, extent.x),
                 std::clamp(std::lerp(start.y, end.y, share), 0.0, extent.y)};
  };
  return std::pair{at(enter), at(leave)};
}

}  // namespace

// Douglas and Peucker 1973.
std::vector<Point> simplifyLine(const std::vector<Point>& points, double tolerance) {
  if (points.empty()) return {};
  std::vector<bool> kept(points.size());
  kept.front() = true;
  kept.back() = true;
  std::vector<std::pair<std::size_t, std::size_t>> spans{{0, points.size() - 1}};
  while (!spans.empty()) {
    const auto [first, last] = spans.back();
    spans.pop_back();
    std::size_t furthest = first;
    double stray = tolerance;
    for (std::size_t index = first + 1; index < last; ++index) {
      const double distance = distanceToSegment(points[first], points[last], points[index]);
      if (distance > stray) {
        stray = distance;
        furthest = index;
      }
    }
    if (furthest == first) continue;
    kept[furthest] = true;
    spans.insert(spans.end(), {{first, furthest}, {furthest, last}});
  }

  std::vector<Point> simple;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const Point rounded = Point{std::round(points[index].x * 1000), std::round(points[index].y * 1000)} / 1000;
    if (kept[index] && (simple.empty() || simple.back() != rounded)) simple.push_back(rounded);
  }
  return simple;
}

double distanceToLine(const std::vector<Point>& points, Point point) {
  double nearest = std::numeric_limits<double>::infinity();
  for (std::size_t index = 0; index < points.size(); ++index)
    nearest = std::min(nearest, distanceToSegment(points[index > 0 ? index - 1 : 0], points[index], point));
  return nearest;
}

std::optional<std::size_t> lineNear(const Sketch& sketch, Point point, double reach) {
  std::optional<std::size_t> nearest;
  for (std::size_t index = 0; index < sketch.lines.size(); ++index) {
    const double distance = distanceToLine(sketch.lines[index].points, point);
    if (distance > reach) continue;
    reach = distance;
    nearest = index;
  }
  return nearest;
}

void addLineWithin(Sketch& sketch, const SketchLine& line, Point shift) {
  const std::size_t linesBefore = sketch.lines.size();
  for (std::size_t index = 1; index < line.points.size(); ++index) {
    const auto piece = clipSegment(line.points[index - 1] + shift, line.points[index] + shift, sketch.extent());
    if (!piece) continue;
    if (sketch.lines.size() == linesBefore || sketch.lines.back().points.back() != piece->first)
      sketch.lines.push_back({line.kind, {piece->first}});
    sketch.lines.back().points.push_back(piece->second);
  }
}

}  // namespace talweg

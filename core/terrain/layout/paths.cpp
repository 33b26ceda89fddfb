#include "core/terrain/layout/paths.h"

#include "core/raster/noise.h"

namespace talweg {
namespace {

constexpr double kWanderHexes = 0.06;
constexpr double kBendHexes = 0.25;

/// Bilinear lattice noise, which is enough for a path that is smoothed afterwards.
Point wanderAt(Point position, std::uint64_t seed) {
  const Point corner{std::floor(position.x), std::floor(position.y)};
  Point sum;
  for (const int part : {0, 1, 2, 3}) {
    const Point node = corner + Point{1.0 * (part & 1), 1.0 * (part >> 1)};
    const std::uint64_t hash = hashAt(seed, static_cast<int>(node.x), static_cast<int>(node.y));
    sum = sum + Point{normalFrom(hash), normalFrom(mixBits(hash))} *
                    ((1 - std::abs(position.x - node.x)) * (1 - std::abs(position.y - node.y)));
  }
  return sum;
}

}  // namespace

std::vector<Point> naturalPath(const SketchLine& line, const Frame& frame, double spacing, std::uint64_t seed) {
  const auto inFrame = [&frame](Point point) {
    point = point * frame.hexCells;
    return Point{std::clamp(point.x, frame.left + 1.0, frame.left + frame.width - 1.0),
                 std::clamp(point.y, frame.top + 1.0, frame.top + frame.height - 1.0)};
  };
  std::vector<Point> path;
  double ahead = 0;
  for (std::size_t index = 1; index < line.points.size(); ++index) {
    const Point from = inFrame(line.points[index - 1]);
    const Point along = inFrame(line.points[index]) - from;
    for (; ahead < along.length(); ahead += spacing) path.push_back(from + along * (ahead / along.length()));
    ahead -= along.length();
  }
  if (!line.points.empty()) path.push_back(inFrame(line.points.back()));
  const double size = std::min(frame.hexCells, 64.0);
  for (Point& point : path) point = point + wanderAt(point / (kBendHexes * size), seed) * (kWanderHexes * size);
  smoothPath(path, static_cast<int>(32 / (spacing * spacing)));
  return path;
}

void smoothPath(std::vector<Point>& points, int rounds) {
  for (int round = 0; round < rounds; ++round) {
    const std::vector<Point> before = points;
    for (std::size_t index = 1; index + 1 < points.size(); ++index)
      points[index] = (before[index - 1] + before[index] * 2 + before[index + 1]) / 4;
  }
}

}  // namespace talweg

#pragma once

#include <algorithm>
#include <vector>

#include "core/terrain/features.h"

// Plane geometry for rivers and roads.
namespace talweg {

inline double cross(Point one, Point other) {
  return one.x * other.y - one.y * other.x;
}

/// East for a vector of no length.
inline Point unit(Point vector) {
  const double length = vector.length();
  return length > 0 ? vector / length : Point{1, 0};
}

/// A quarter turn, clockwise on a map.
inline Point rightOf(Point vector) {
  return {-vector.y, vector.x};
}

inline Point turned(Point vector, double radians) {
  return vector * std::cos(radians) + rightOf(vector) * std::sin(radians);
}

inline Point mix(Point from, Point to, double share) {
  return from + (to - from) * share;
}

/// How far along a segment's line `place` lies: 0 beside `from` and 1 beside `to`.
inline double shareBeside(Point from, Point to, Point place) {
  const Point along = to - from;
  return (place - from).dot(along) / std::max(along.dot(along), 1e-12);
}

/// The same for the segment's nearest point.
inline double nearestShare(Point from, Point to, Point place) {
  return std::clamp(shareBeside(from, to, place), 0.0, 1.0);
}

/// Between the values of a list, which is not empty. `at` counts from 0.
template <typename Value>
Value valueAt(const std::vector<Value>& values, double at) {
  const std::size_t index = std::min(static_cast<std::size_t>(at), values.size() - 1);
  if (index + 1 == values.size()) return values.back();
  return static_cast<Value>(values[index] + (values[index + 1] - values[index]) * (at - static_cast<double>(index)));
}

/// Moves each value towards its neighbours, `rounds` times. The ends stay.
template <typename Value>
void relax(std::vector<Value>& values, int rounds) {
  for (int round = 0; round < rounds && !values.empty(); ++round) {
    Value before = values.front();
    for (std::size_t index = 1; index + 1 < values.size(); ++index) {
      const Value own = values[index];
      values[index] = (before + own * 2 + values[index + 1]) / 4;
      before = own;
    }
  }
}

double lengthOf(const Polyline& line);

Point directionAt(const Polyline& line, std::size_t index);

/// The same way and the same ends, in equal steps of about `spacing`.
Polyline evenlySpaced(const Polyline& line, double spacing);

/// The same points, and others between those that are more than `spacing` apart.
Polyline densified(const Polyline& line, double spacing);

/// One passage of a line through a cell.
struct Passage {
  int x = 0;
  int y = 0;
  double at = 0;  ///< its middle, counted in the line's points
};

/// Every cell that the line touches from point `first` to point `last`, in order. Each shares a side with the next.
std::vector<Passage> passagesOf(const Polyline& line, double cell, std::size_t first, std::size_t last);

inline std::vector<Passage> passagesOf(const Polyline& line, double cell) {
  return passagesOf(line, cell, 0, line.size() - 1);
}

}  // namespace talweg

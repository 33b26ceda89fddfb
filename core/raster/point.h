#pragma once

#include <cmath>

namespace talweg {

/// A position on a map: x to the east and y to the south.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  Point operator/(double divisor) const { return {x / divisor, y / divisor}; }
  double dot(Point other) const { return x * other.x + y * other.y; }
  double length() const { return std::sqrt(dot(*this)); }
};

}  // namespace talweg

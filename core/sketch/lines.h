#pragma once

#include <optional>
#include <vector>

#include "core/sketch/sketch.h"

// All lengths are in sketch units.
namespace talweg {

/// Makes a mouse trail fit to keep: drops the points that it can do without, straying by at most `tolerance`, and
/// rounds the rest to thousandths. A trail that never moves gives one point, which is no line.
std::vector<Point> simplifyLine(const std::vector<Point>& points, double tolerance = 0.05);

double distanceToLine(const std::vector<Point>& points, Point point);

/// The index of the nearest line, if one comes within `reach`.
std::optional<std::size_t> lineNear(const Sketch& sketch, Point point, double reach = 0.3);

/// Adds the pieces of the line, moved by `shift`, that lie on the sketch.
void addLineWithin(Sketch& sketch, const SketchLine& line, Point shift = {});

}  // namespace talweg

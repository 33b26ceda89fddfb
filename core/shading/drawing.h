#pragma once

#include <functional>

#include "core/raster/raster.h"
#include "core/terrain/features.h"

// Vectors onto a grid. `scale` is the grid's cells for each metre, across and down.
namespace talweg {

/// Calls `span(y, from, to)` for each run of cells, `to` excluded, whose centres lie in the polygon.
void fillPolygon(const Polygon& polygon, Point scale, int width, int height,
                 const std::function<void(int y, int from, int to)>& span);

/// A line with smooth edges and round ends; `width` is in pixels.
void drawLine(Picture& picture, const Polyline& points, Point scale, double width, Rgb colour,
              const std::function<float(int x, int y)>& opacityAt);

/// A polygon with smooth edges. One smaller than a pixel tints the pixel.
void drawPolygon(Picture& picture, const Polygon& polygon, Point scale, Rgb colour);

}  // namespace talweg

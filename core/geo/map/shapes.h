#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "core/terrain/features.h"

// Geometry on a terrain, whose rectangle runs from (0, 0) to `extent`.
namespace talweg {

/// Appends the line's runs within the rectangle.
void clipLine(const Polyline& line, Point extent, std::vector<Polyline>& runs);

std::vector<Polygon> clipPolygons(std::vector<Polygon> parts, Point extent);

/// Polygons from rings of which pieces are missing. Pieces are joined at their ends. What stays open is closed by a
/// straight line if `closeAll` is set or the gap is small, and is dropped otherwise.
std::vector<Polygon> polygonsFromPieces(const std::vector<Polyline>& outer, const std::vector<Polyline>& inner,
                                        bool closeAll);

double ringArea(const Polyline& ring);

/// How many there are, of all kinds.
std::size_t countOf(const Features& features);

/// Visits each cell of a grid whose centre lies in the polygon.
void forEachCellIn(const Polygon& polygon, double cell, int width, int height,
                   const std::function<void(int, int)>& visit);

struct GeometryDeleter {
  void operator()(void* geometry) const;
};

/// An OGRGeometryH.
using Geometry = std::unique_ptr<void, GeometryDeleter>;

/// In OGR's geometries y runs north, and the terrain's north-west corner lies at `corner`.
Geometry toGeometry(const Polyline& line, Point corner);
Geometry toGeometry(const std::vector<Polygon>& parts, Point corner);
std::vector<Polyline> linesIn(void* geometry, Point corner);
std::vector<Polygon> polygonsIn(void* geometry, Point corner);

}  // namespace talweg

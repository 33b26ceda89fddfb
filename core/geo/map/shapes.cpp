#include "core/geo/map/shapes.h"

#include <ogr_api.h>

#include <algorithm>

#include "core/geo/gdal.h"
#include "core/geo/map/frame.h"

namespace talweg {
namespace {

OGRGeometryH curveOf(OGRwkbGeometryType type, const Polyline& line, Point corner) {
  OGRGeometryH curve = OGR_G_CreateGeometry(type);
  Polyline onMap = line;
  for (Point& point : onMap) point = {corner.x + point.x, corner.y - point.y};
  if (!onMap.empty())
    OGR_G_SetPoints(curve, static_cast<int>(onMap.size()), &onMap[0].x, sizeof(Point), &onMap[0].y, sizeof(Point),
                    nullptr, 0);
  return curve;
}

Polyline pointsOf(OGRGeometryH curve, Point corner) {
  Polyline line(OGR_G_GetPointCount(curve));
  if (!line.empty()) OGR_G_GetPoints(curve, &line[0].x, sizeof(Point), &line[0].y, sizeof(Point), nullptr, 0);
  std::erase_if(line, [](Point point) { return !isFinite(point); });
  for (Point& point : line) point = {point.x - corner.x, corner.y - point.y};
  return line;
}

void forEachOfType(OGRGeometryH geometry, OGRwkbGeometryType type, const std::function<void(OGRGeometryH)>& visit) {
  if (geometry == nullptr) return;
  const OGRwkbGeometryType own = OGR_GT_Flatten(OGR_G_GetGeometryType(geometry));
  if (own == type) return visit(geometry);
  if (OGR_GT_IsSubClassOf(own, wkbGeometryCollection) == 0) return;
  for (int index = 0; index < OGR_G_GetGeometryCount(geometry); ++index)
    forEachOfType(OGR_G_GetGeometryRef(geometry, index), type, visit);
}

/// Where the ring's edges cross the height `y`.
void addCrossings(const Polyline& ring, double y, std::vector<double>& crossings) {
  for (std::size_t index = 1; index < ring.size(); ++index) {
    const Point from = ring[index - 1];
    const Point to = ring[index];
    if ((from.y <= y) != (to.y <= y)) crossings.push_back(from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x));
  }
}

bool encloses(const Polyline& ring, Point point) {
  std::vector<double> crossings;
  addCrossings(ring, point.y, crossings);
  return std::count_if(crossings.begin(), crossings.end(), [point](double x) { return x < point.x; }) % 2 == 1;
}

std::vector<Polyline> ringsFrom(std::vector<Polyline> pieces, bool closeAll) {
  std::erase_if(pieces, [](const Polyline& piece) { return piece.size() < 2; });
  std::vector<Polyline> rings;
  while (!pieces.empty()) {
    Polyline ring = std::move(pieces.back());
    pieces.pop_back();
    for (int deadEnds = 0; deadEnds < 2 && ring.front() != ring.back();) {
      const auto next = std::find_if(pieces.begin(), pieces.end(), [end = ring.back()](const Polyline& piece) {
        return piece.front() == end || piece.back() == end;
      });
      if (next == pieces.end()) {
        std::reverse(ring.begin(), ring.end());
        ++deadEnds;
        continue;
      }
      if (next->front() != ring.back()) std::reverse(next->begin(), next->end());
      ring.insert(ring.end(), next->begin() + 1, next->end());
      pieces.erase(next);
    }
    double length = 0;
    for (std::size_t index = 1; index < ring.size(); ++index) length += (ring[index] - ring[index - 1]).length();
    const double gap = (ring.front() - ring.back()).length();
    if (gap > 0) ring.push_back(ring.front());
    if (ring.size() >= 4 && (closeAll || gap < length / 2)) rings.push_back(std::move(ring));
  }
  return rings;
}

}  // namespace

void clipLine(const Polyline& line, Point extent, std::vector<Polyline>& runs) {
  bool continues = false;
  for (std::size_t index = 1; index < line.size(); ++index) {  // Liang and Barsky 1984
    const Point from = line[index - 1];
    const Point step = line[index] - from;
    double enter = 0;
    double leave = 1;
    const auto limit = [&](double start, double change, double size) {
      if (change == 0) {
        if (start < 0 || start > size) leave = -1;
        return;
      }
      enter = std::max(enter, std::min(-start / change, (size - start) / change));
      leave = std::min(leave, std::max(-start / change, (size - start) / change));
    };
    limit(from.x, step.x, extent.x);
    limit(from.y, step.y, extent.y);
    const bool inside = enter < leave;
    if (inside && !continues) runs.push_back({from + step * enter});
    if (inside) runs.back().push_back(leave == 1 ? line[index] : from + step * leave);
    continues = inside && leave == 1;
  }
}

std::vector<Polygon> clipPolygons(std::vector<Polygon> parts, Point extent) {
  Bounds bounds;
  for (const Polygon& part : parts)
    for (const Point point : part.outer) bounds.add(point);
  if (bounds.high.x <= 0 || bounds.high.y <= 0 || bounds.low.x >= extent.x || bounds.low.y >= extent.y) return {};
  constexpr double kRounding = 1e-6;
  if (std::max({-bounds.low.x, -bounds.low.y, bounds.high.x - extent.x, bounds.high.y - extent.y}) < kRounding)
    return parts;
  const Geometry rectangle = toGeometry({Polygon{{{0, 0}, {extent.x, 0}, extent, {0, extent.y}, {0, 0}}, {}}}, {});
  const Geometry whole = toGeometry(parts, {});
  const GdalErrors ignored("a polygon");
  Geometry cut(OGR_G_Intersection(whole.get(), rectangle.get()));
  if (cut == nullptr)  // rings that only touched in degrees may cross on the map
    if (const Geometry valid{OGR_G_MakeValid(whole.get())}) cut.reset(OGR_G_Intersection(valid.get(), rectangle.get()));
  return polygonsIn(cut.get(), {});
}

std::vector<Polygon> polygonsFromPieces(const std::vector<Polyline>& outer, const std::vector<Polyline>& inner,
                                        bool closeAll) {
  std::vector<Polygon> parts;
  for (Polyline& ring : ringsFrom(outer, closeAll)) parts.push_back({std::move(ring), {}});
  for (Polyline& hole : ringsFrom(inner, closeAll)) {
    const auto around = std::find_if(parts.begin(), parts.end(), [&hole](const Polygon& part) {
      return encloses(part.outer, hole[hole.size() / 2]);
    });
    if (around != parts.end()) around->holes.push_back(std::move(hole));
  }
  const GdalErrors ignored("a polygon");
  return polygonsIn(Geometry(OGR_G_MakeValid(toGeometry(parts, {}).get())).get(), {});
}

double ringArea(const Polyline& ring) {
  double twice = 0;
  for (std::size_t index = 1; index < ring.size(); ++index)
    twice += ring[index - 1].x * ring[index].y - ring[index].x * ring[index - 1].y;
  return std::abs(twice) / 2;
}

std::size_t countOf(const Features& features) {
  return features.waterways.size() + features.lakes.size() + features.roads.size() + features.buildings.size() +
         features.landUse.size() + features.coastline.size();
}

void forEachCellIn(const Polygon& polygon, double cell, int width, int height,
                   const std::function<void(int, int)>& visit) {
  Bounds bounds;
  for (const Point point : polygon.outer) bounds.add(point);
  const auto firstAfter = [cell](double metres, int count) {
    return static_cast<int>(std::clamp(std::ceil(metres / cell - 0.5), 0.0, 1.0 * count));
  };
  std::vector<double> crossings;
  for (int y = firstAfter(bounds.low.y, height); y < firstAfter(bounds.high.y, height); ++y) {
    crossings.clear();
    addCrossings(polygon.outer, (y + 0.5) * cell, crossings);
    for (const Polyline& hole : polygon.holes) addCrossings(hole, (y + 0.5) * cell, crossings);
    std::sort(crossings.begin(), crossings.end());
    for (std::size_t index = 1; index < crossings.size(); index += 2)
      for (int x = firstAfter(crossings[index - 1], width); x < firstAfter(crossings[index], width); ++x) visit(x, y);
  }
}

void GeometryDeleter::operator()(void* geometry) const {
  OGR_G_DestroyGeometry(geometry);
}

Geometry toGeometry(const Polyline& line, Point corner) {
  return Geometry(curveOf(wkbLineString, line, corner));
}

Geometry toGeometry(const std::vector<Polygon>& parts, Point corner) {
  Geometry all(OGR_G_CreateGeometry(wkbMultiPolygon));
  for (const Polygon& part : parts) {
    OGRGeometryH polygon = OGR_G_CreateGeometry(wkbPolygon);
    OGR_G_AddGeometryDirectly(polygon, curveOf(wkbLinearRing, part.outer, corner));
    for (const Polyline& hole : part.holes) OGR_G_AddGeometryDirectly(polygon, curveOf(wkbLinearRing, hole, corner));
    OGR_G_AddGeometryDirectly(all.get(), polygon);
  }
  return all;
}

std::vector<Polyline> linesIn(void* geometry, Point corner) {
  std::vector<Polyline> lines;
  forEachOfType(geometry, wkbLineString, [&](OGRGeometryH line) { lines.push_back(pointsOf(line, corner)); });
  std::erase_if(lines, [](const Polyline& line) { return line.size() < 2; });
  return lines;
}

std::vector<Polygon> polygonsIn(void* geometry, Point corner) {
  std::vector<Polygon> parts;
  forEachOfType(geometry, wkbPolygon, [&](OGRGeometryH polygon) {
    for (int index = 0; index < OGR_G_GetGeometryCount(polygon); ++index) {
      Polyline ring = pointsOf(OGR_G_GetGeometryRef(polygon, index), corner);
      if (ring.size() < 4 && index == 0) return;
      if (ring.size() < 4) continue;
      if (ring.front() != ring.back()) ring.push_back(ring.front());
      if (index == 0)
        parts.push_back({std::move(ring), {}});
      else
        parts.back().holes.push_back(std::move(ring));
    }
  });
  return parts;
}

}  // namespace talweg

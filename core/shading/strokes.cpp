#include "core/shading/strokes.h"

#include <numeric>

#include "core/shading/palette.h"

namespace talweg {
namespace {

std::vector<float> forEachPoint(const std::vector<float>& values, const Polyline& points) {
  return values.size() == points.size() ? values : std::vector<float>();
}

Stroke roadStroke(const Road& road) {
  Stroke stroke{.points = road.points,
                .width = road.width > 0 ? road.width : 4,
                .bridge = road.bridge,
                .roadClass = road.kind,
                .levels = forEachPoint(road.levels, road.points)};
  const bool major = road.kind <= RoadClass::Secondary;
  const bool paved = road.kind < RoadClass::Track;
  stroke.colour = major ? palette::kMajorRoad : paved ? palette::kRoad : palette::kTrack;
  stroke.prominence = stroke.width * (major ? 5.0F : paved ? 1.8F : 1.2F);
  return stroke;
}

Stroke waterStroke(const Waterway& way) {
  Stroke stroke{.points = way.points,
                .colour = palette::kRiver,
                .width = way.width > 0 ? way.width : 2,
                .water = true,
                .levels = forEachPoint(way.levels, way.points),
                .widths = forEachPoint(way.widths, way.points)};
  if (const float sum = std::accumulate(stroke.widths.begin(), stroke.widths.end(), 0.0F); sum > 0)
    stroke.width = sum / static_cast<float>(stroke.widths.size());
  stroke.prominence = stroke.width * (way.kind == WaterwayKind::Ditch ? 1.0F : 4.0F);
  return stroke;
}

}  // namespace

std::vector<Stroke> strokesOf(const Terrain& terrain) {
  std::vector<Stroke> strokes;
  for (const Waterway& way : terrain.features.waterways)
    if (!way.tunnel) strokes.push_back(waterStroke(way));
  for (const Road& road : terrain.features.roads)
    if (!road.tunnel) strokes.push_back(roadStroke(road));
  std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& one, const Stroke& other) {
    return std::pair(!one.water, one.prominence) < std::pair(!other.water, other.prominence);
  });
  return strokes;
}

}  // namespace talweg

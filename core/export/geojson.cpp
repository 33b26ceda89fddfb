#include "core/export/geojson.h"

#include <fmt/core.h>

#include "core/geo/map/crs.h"
#include "core/io/json.h"

namespace talweg {
namespace {

constexpr std::array kWaterwayWords{"river", "stream", "canal", "ditch"};
constexpr std::array kRoadWords{"motorway", "trunk",       "primary", "secondary", "tertiary",
                                "minor",    "residential", "service", "track",     "path"};

/// Makes the geometries. One that is broken, or lies wholly off the map, is empty.
class GeoJsonShapes {
 public:
  GeoJsonShapes(const ExportPlan& plan, const Terrain& overview)
      : extent_(Point{1.0 * plan.grid.width, 1.0 * plan.grid.height} * plan.grid.cell),
        place_(overview.georeference.value_or(Georeference{"", 0, extent_.y})),
        toDegrees_(Crs::fromWkt(place_.crs), plan.onEarth ? Crs::wgs84() : Crs()),
        decimals_(plan.onEarth ? 7 : 3) {}

  /// With a height for each point, if there are `levels`.
  std::string line(const Polyline& points, const std::vector<float>& levels) const {
    const std::string list = points.size() >= 2 && touchesMap(points) ? positions(points, levels) : "";
    return list.empty() ? "" : R"({"type": "LineString", "coordinates": )" + list + '}';
  }

  std::string area(const std::vector<Polygon>& parts) const {
    std::vector<std::string> polygons;
    for (const Polygon& part : parts) {
      std::vector<std::string> rings{touchesMap(part.outer) ? ring(part.outer, true) : ""};
      if (rings.front().empty()) continue;
      for (const Polyline& hole : part.holes) rings.push_back(ring(hole, false));
      std::erase(rings, "");
      polygons.push_back(jsonList(rings));
    }
    if (polygons.size() == 1) return R"({"type": "Polygon", "coordinates": )" + polygons.front() + '}';
    return polygons.empty() ? "" : R"({"type": "MultiPolygon", "coordinates": )" + jsonList(polygons) + '}';
  }

 private:
  bool touchesMap(const Polyline& points) const {
    const auto any = [&points](auto test) { return std::any_of(points.begin(), points.end(), test); };
    return any([](Point at) { return at.x >= 0; }) && any([this](Point at) { return at.x <= extent_.x; }) &&
           any([](Point at) { return at.y >= 0; }) && any([this](Point at) { return at.y <= extent_.y; });
  }

  /// An outer ring runs anticlockwise, and a hole clockwise.
  std::string ring(Polyline points, bool outer) const {
    if (points.size() < 4) return "";
    double clockwise = 0;
    for (std::size_t index = 1; index < points.size(); ++index)
      clockwise += points[index - 1].x * points[index].y - points[index].x * points[index - 1].y;
    if ((clockwise > 0) == outer) std::reverse(points.begin(), points.end());
    return positions(std::move(points), {});
  }

  std::string positions(Polyline points, const std::vector<float>& levels) const {
    for (Point& point : points) point = {place_.west + point.x, place_.north - point.y};
    toDegrees_.apply(points);
    std::string text = "[";
    for (std::size_t index = 0; index < points.size(); ++index) {
      if (!isFinite(points[index])) return "";
      text += fmt::format("{}[{:.{}f},{:.{}f}", index > 0 ? "," : "", points[index].x, decimals_, points[index].y,
                          decimals_);
      text += levels.size() == points.size() ? fmt::format(",{:.3f}]", levels[index]) : "]";
    }
    return text + ']';
  }

  Point extent_;
  Georeference place_;
  Projector toDegrees_;
  int decimals_;
};

/// `describe` gives an item's geometry and its properties.
template <typename Item, typename Describe>
void writeCollection(StagedFile& file, const std::string& head, const std::vector<Item>& items, Describe describe,
                     const Progress& progress) {
  std::string text = head;
  const char* separator = "\n";
  for (const Item& item : items) {
    const auto [geometry, properties] = describe(item);
    if (geometry.empty()) continue;
    text += fmt::format(R"({}{{"type": "Feature", "properties": {{{}}}, "geometry": {}}})", separator, properties,
                        geometry);
    separator = ",\n";
    if (text.size() < 1U << 20U) continue;
    progress.throwIfStopped();
    file.append(text);
    text.clear();
  }
  file.append(text + "\n]}\n");
}

}  // namespace

void writeGeoJson(const ExportPlan& plan, const Terrain& overview, StagedFiles& files, const Progress& progress) {
  const GeoJsonShapes shapes(plan, overview);
  std::vector<std::string> credits(overview.credits.size());
  std::transform(overview.credits.begin(), overview.credits.end(), credits.begin(), jsonText);
  const char* metres = R"("crs": {"type": "name", "properties": {"name": "LOCAL_CS[\"Talweg\",UNIT[\"metre\",1]]"}}, )";
  const std::string head = fmt::format(R"({{"type": "FeatureCollection", {}"credits": {}, "features": [)",
                                       plan.onEarth ? "" : metres, jsonList(credits));
  const auto* name = kFeatureFileNames.begin();
  const auto write = [&](const auto& items, auto describe) {
    writeCollection(files.add(plan.pathOf(*name++, ".geojson")), head, items, describe, progress);
  };
  const Features& features = overview.features;
  write(features.waterways, [&shapes](const Waterway& river) {
    return std::pair(
        shapes.line(river.points, river.levels),
        fmt::format(R"("name": {}, "kind": "{}", "width": {:.3f}, "depth": {:.3f}, "order": {}, "tunnel": {})",
                    jsonText(river.name), kWaterwayWords.at(static_cast<int>(river.kind)), river.width, river.depth,
                    river.order, river.tunnel));
  });
  write(features.lakes, [&shapes](const Lake& lake) {
    return std::pair(shapes.area(lake.parts), fmt::format(R"("name": {}, "level": {})", jsonText(lake.name),
                                                          lake.level ? fmt::format("{:.3f}", *lake.level) : "null"));
  });
  write(features.roads, [&shapes](const Road& road) {
    return std::pair(
        shapes.line(road.points, road.levels),
        fmt::format(R"("name": {}, "kind": "{}", "width": {:.3f}, "bridge": {}, "tunnel": {})", jsonText(road.name),
                    kRoadWords.at(static_cast<int>(road.kind)), road.width, road.bridge, road.tunnel));
  });
  write(features.buildings, [&shapes](const Building& building) {
    return std::pair(shapes.area(building.parts), fmt::format(R"("height": {:.3f})", building.height));
  });
}

}  // namespace talweg

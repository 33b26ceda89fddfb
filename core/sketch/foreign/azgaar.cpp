#include <fmt/core.h>

#include <set>

#include "core/io/json.h"
#include "core/io/text.h"
#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/lay_on_hexes.h"
#include "core/sketch/foreign/readers.h"
#include "core/sketch/lines.h"

// Azgaar's Fantasy Map Generator draws on Voronoi cells. A cell's height h runs from 0 to 100, and land starts at 20.
namespace talweg::foreign {
namespace {

constexpr int kLowestLand = 20;
constexpr int kLakeKey = 5;  // after the bands of heights
constexpr double kFarthest = 1e9;
constexpr std::size_t kMaxCells = 500'000;

struct Site {
  Point place;
  double metres = 0;  ///< at most 0 for water
  bool lake = false;
};

struct World {
  std::vector<Site> sites;
  std::optional<Point> size;
  std::vector<std::vector<Point>> rivers;
  bool knowsLakes = false;
  std::vector<std::string> notes;
};

Point pointIn(const JsonValue& value) {
  const auto pair = value.items(2, 3);
  return {pair[0].number(-kFarthest, kFarthest), pair[1].number(-kFarthest, kFarthest)};
}

bool isLake(const JsonValue& feature) {
  const auto type = feature.find("type");
  return type && foldCase(trimmed(type->text())) == "lake";
}

/// A map has hundreds of rivers. The generator finds small ones by itself, so only the largest are drawn.
std::vector<std::vector<Point>> mainRivers(const JsonValue& rivers, const std::vector<Site>& sites) {
  constexpr std::size_t kRiversKept = 12;
  std::vector<std::pair<double, std::vector<Point>>> courses;
  for (const JsonValue& river : rivers.items()) {
    const auto cells = river.find("cells");
    if (!cells) continue;
    std::vector<Point> course;
    for (const JsonValue& cell : cells->items(0, 10'000))
      if (const int index = cell.integer(-1, static_cast<int>(sites.size()) - 1); index >= 0)  // -1 is off the map
        course.push_back(sites[index].place);
    const auto discharge = river.find("discharge");
    courses.emplace_back(discharge ? discharge->number(0, kFarthest) : 0, std::move(course));
  }
  std::stable_sort(courses.begin(), courses.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<std::vector<Point>> kept(std::min(courses.size(), kRiversKept));
  for (std::size_t index = 0; index < kept.size(); ++index) kept[index] = std::move(courses[index].second);
  return kept;
}

/// The "Full", "Pack cells" and "Grid cells" exports.
World readJsonExport(const JsonValue& document) {
  std::optional<JsonValue> graph;
  for (const char* name : {"pack", "cells", "grid", "gridCells"})
    if (const auto member = document.find(name); !graph && member && member->find("cells")) graph = member;
  if (!graph)
    document.fail(document.find("pack") ? R"(has no cells: in Azgaar's generator, export "Full", not "Minimal")"
                                        : "is neither a Talweg project nor an export of Azgaar's generator");
  double exponent = 1.8;
  if (const auto settings = document.find("settings"))
    if (const auto given = settings->find("heightExponent")) exponent = given->number(1, 2.5);

  World world;
  const auto cells = (*graph)["cells"].items(1, kMaxCells);
  // The grid keeps its points apart, and the features beside it are numbered for the pack.
  const auto gridPoints = graph->find("points");
  const auto points = gridPoints ? gridPoints->items(cells.size(), cells.size()) : std::vector<JsonValue>();
  const auto featureList = gridPoints ? std::nullopt : graph->find("features");
  const auto features = featureList ? featureList->items() : std::vector<JsonValue>();
  world.knowsLakes = !features.empty();
  for (std::size_t index = 0; index < cells.size(); ++index) {
    const double height = cells[index]["h"].number(0, 100);
    const bool land = height >= kLowestLand;
    const bool lake = !land && world.knowsLakes &&
                      isLake(features[cells[index]["f"].integer(0, static_cast<int>(features.size()) - 1)]);
    world.sites.push_back(
        {pointIn(gridPoints ? points[index] : cells[index]["p"]), land ? std::pow(height - 18, exponent) : 0, lake});
  }
  if (const auto info = document.find("info"); info && info->find("width") && info->find("height"))
    world.size = Point{(*info)["width"].number(1, kFarthest), (*info)["height"].number(1, kFarthest)};
  if (const auto rivers = graph->find("rivers")) world.rivers = mainRivers(*rivers, world.sites);
  return world;
}

/// GeoJSON heights are in the user's unit, which the file does not name. But the sea's depths can only be
/// 50 (20 - h) / h metres for a whole h, and those give it away.
std::pair<double, const char*> heightUnitOf(const std::vector<Site>& sites) {
  std::pair best{1.0, "metres"};
  std::ptrdiff_t most = 0;
  for (const auto& unit : {best, std::pair{3.281, "feet"}, std::pair{0.5468, "fathoms"}}) {
    std::set<double> depths;
    for (int h = 0; h < kLowestLand; ++h)
      depths.insert(std::floor((h == 0 ? -990 : 50.0 * (h - kLowestLand) / h) * unit.first + 0.5));
    const auto fits = std::ranges::count_if(sites, [&](const Site& site) { return depths.contains(site.metres); });
    if (fits > most) best = unit;
    most = std::max(most, fits);
  }
  return best;
}

World readGeoJsonExport(const JsonValue& document) {
  World world{.knowsLakes = true};
  for (const JsonValue& feature : document["features"].items(1, kMaxCells)) {
    const auto properties = feature.find("properties");
    if (!properties || !properties->find("height") || foldCase(feature["geometry"]["type"].text()) != "polygon")
      feature.fail("is not a polygon with a height: of Azgaar's GeoJSON exports, Talweg reads the cells");
    auto ring = feature["geometry"]["coordinates"].items(1, kMaxCells)[0].items(4, kMaxCells);
    ring.pop_back();
    Point sum;
    for (const JsonValue& corner : ring) sum = sum + pointIn(corner);
    world.sites.push_back({Point{sum.x, -sum.y} / static_cast<double>(ring.size()),
                           (*properties)["height"].number(-100'000, 100'000), isLake(*properties)});
  }
  const auto unit = heightUnitOf(world.sites);
  for (Site& site : world.sites) site.metres = site.lake ? 0 : std::min(site.metres / unit.first, 100'000.0);
  world.notes.push_back(fmt::format("the file does not name its unit of height; it was taken to be {}", unit.second));
  return world;
}

/// Moves the world to the origin, with half a cell's margin.
Point frameSites(World& world) {
  const auto [west, east] = std::ranges::minmax(world.sites, {}, [](const Site& site) { return site.place.x; });
  const auto [north, south] = std::ranges::minmax(world.sites, {}, [](const Site& site) { return site.place.y; });
  const Point span{east.place.x - west.place.x, south.place.y - north.place.y};
  const double cell = std::max(std::max(span.x, span.y) / std::sqrt(world.sites.size()), 1e-9);
  const Point shift{cell / 2 - west.place.x, cell / 2 - north.place.y};
  for (Site& site : world.sites) site.place = site.place + shift;
  for (auto& river : world.rivers)
    for (Point& point : river) point = point + shift;
  return span + Point{cell, cell};
}

/// The Voronoi diagram as a raster of site numbers, by two sweeps that hand on the nearest site (Danielsson 1980).
Raster<int> nearestSites(const std::vector<Site>& sites, Point size, double cell) {
  Raster<int> nearest(static_cast<int>(size.x / cell) + 1, static_cast<int>(size.y / cell) + 1);
  const auto offer = [&](int x, int y, int site) {
    const Point centre = Point{x + 0.5, y + 0.5} * cell;
    const Point offered = sites[site].place - centre;
    const Point held = sites[nearest(x, y)].place - centre;
    if (offered.dot(offered) < held.dot(held)) nearest(x, y) = site;
  };
  for (int site = 0; site < std::ssize(sites); ++site)
    offer(static_cast<int>(std::clamp(sites[site].place.x, 0.0, size.x) / cell),
          static_cast<int>(std::clamp(sites[site].place.y, 0.0, size.y) / cell), site);
  for (const int step : {1, -1}) {
    for (int y = step > 0 ? 0 : nearest.height() - 1; nearest.contains(0, y); y += step) {
      for (int x = 0; x < nearest.width(); ++x) {
        offer(x, y, nearest.clamped(x, y - step));
        offer(x, y, nearest.clamped(x - 1, y));
      }
      for (int x = nearest.width() - 1; x >= 0; --x) offer(x, y, nearest.clamped(x + 1, y));
    }
  }
  return nearest;
}

}  // namespace

ForeignMap readAzgaar(const std::filesystem::path& path, const ForeignOptions& options) {
  const JsonValue document = JsonValue::parse(readText(path, 256U << 20U), path);
  if (document.find("minHeight")) document.fail("is a heightmap's sidecar: open the heightmap beside it");
  World world = document.find("features") ? readGeoJsonExport(document) : readJsonExport(document);
  const Point size = world.size ? *world.size : frameSites(world);

  ForeignMap map{.format = ForeignFormat::Azgaar, .legend = heightBands(), .notes = world.notes};
  map.legend[0] = entryFor("ocean", HexClass::Ocean, !world.knowsLakes);
  map.legend.push_back(entryFor("lake", HexClass::Lake, false));
  const double cell = std::max(size.x, size.y) / 1024;
  const Raster<int> nearest = nearestSites(world.sites, size, cell);
  const double cellsAcross = std::sqrt(static_cast<double>(world.sites.size()) * size.x / size.y);
  sampleOntoHexes(map, size, cellsAcross, true, options, [&](Point point) {
    const Site& site = world.sites[nearest.clamped(static_cast<int>(point.x / cell), static_cast<int>(point.y / cell))];
    return Spot{site.lake ? kLakeKey : heightBandOf(site.metres), static_cast<float>(site.metres)};
  });
  separateInlandWater(map);

  Sketch drawn{Raster<Hex>(map.keys.width(), map.keys.height()), {}};
  for (auto& river : world.rivers) {
    for (Point& point : river) point = {point.x / size.x * drawn.extent().x, point.y / size.y * drawn.extent().y};
    addLineWithin(drawn, {LineKind::River, simplifyLine(river, 0.1)});
  }
  map.lines = std::move(drawn.lines);
  return map;
}

}  // namespace talweg::foreign

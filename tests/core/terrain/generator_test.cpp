#include "core/terrain/generator.h"

#include <catch2/catch.hpp>

#include "core/io/locations.h"
#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/regions.h"
#include "core/raster/resample.h"
#include "core/sketch/templates.h"
#include "core/sketch/text_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/trace.h"

using namespace talweg;

namespace {

Project exampleIsland(const std::string& style = kDefaultStyle) {
  return {readTextSketch(resourceFolder() / "examples/island.txt"), style};
}

constexpr GenerateOptions kOnlyHeights{.features = false, .cover = false};

Terrain land(const Project& project, const GridRequest& request = {}) {
  return generate(project, findStyles(project), request, {}, {}, kOnlyHeights);
}

Point onSketch(const Project& project, const Terrain& terrain, int cell) {
  const int row = cell / terrain.heights.width();
  static const auto kStyle = findStyle(kDefaultStyle);
  return place(project, *kStyle, {{}, terrain.cell})
      .toSketch(Point{cell % terrain.heights.width() + 0.5, row + 0.5} * terrain.cell);
}

int cellUnder(const Project& project, const Terrain& terrain, Point point) {
  const Point position = place(project, *findStyle(project.style), {{}, terrain.cell}).toTerrain(point) / terrain.cell;
  return static_cast<int>(position.y) * terrain.heights.width() + static_cast<int>(position.x);
}

/// The ground, or the water on a lake.
Field surfaceOf(const Terrain& terrain) {
  return combine([](float ground, float water) { return water > 0 ? water : ground; }, terrain.heights,
                 terrain.waterLevel);
}

bool drains(const Terrain& terrain) {
  const Field surface = surfaceOf(terrain);
  const Field full = filled(surface, routeFlow(surface, seaOf(surface)));
  return std::equal(surface.begin(), surface.end(), full.begin(), [](float one, float other) { return one == other; });
}

double followedShare(const Project& project) {
  const Sketch traced = trace(land(project), *findStyle(project.style), {kDefaultHexCells}).sketch;
  REQUIRE(traced.extent() == project.sketch.extent());
  int same = 0;
  for (int hex = 0; hex < traced.hexes.size(); ++hex)
    same += traced.hexes[hex].kind == project.sketch.hexes[hex].kind ? 1 : 0;
  return static_cast<double>(same) / traced.hexes.size();
}

constexpr const char* kRangeBySea =
    "n n n n n n ~\n"
    "n n ^ ^ n . ~\n"
    "n n ^ ^ n . ~\n"
    "n n ^ ^ n . ~\n"
    "n n ^ ^ n . ~\n"
    "n n n n n n ~\n";

}  // namespace

TEST_CASE("the example island follows its sketch in every bundled style") {
  for (const StyleEntry& entry : listStyles()) {
    INFO(entry.name);
    CHECK(followedShare(exampleIsland(entry.name)) >= 0.9);
  }
}

TEST_CASE("land that reaches the map's edges follows the sketch there too") {
  CHECK(followedShare({parseTextSketch("^^^nnn...\n^^^nnn...\n^^^nnn...\n^^^nnn...\n^^^nnn...\n^^^nnn...\n")}) >= 0.9);
}

TEST_CASE("all land drains, no islet stands in open ocean, and the sea deepens") {
  Project project = exampleIsland(GENERATE("alps", "uplands"));
  project.seed = GENERATE(0, 1);
  const Terrain terrain = land(project);
  CHECK(drains(terrain));

  const Mask dry = combine([](float height) -> std::uint8_t { return height > 0; }, terrain.heights);
  Mask painted = dry;
  for (int cell = 0; cell < dry.size(); ++cell) {
    const HexIndex hex = hexAt(onSketch(project, terrain, cell));
    painted[cell] = project.sketch.hexes.clamped(hex.column, hex.row).kind != HexClass::Ocean ? 1 : 0;
  }
  CHECK((connectedTo(painted, dry) == dry));

  const Field offshore = distanceTo(dry, 200);
  std::array<float, 4> depths{};
  std::array<float, 4> counts{};
  for (int cell = 0; cell < dry.size(); ++cell)
    if (const auto band = static_cast<std::size_t>(offshore[cell] / 25); dry[cell] == 0 && band < depths.size())
      depths[band] += (-terrain.heights[cell] - depths[band]) / ++counts[band];
  CHECK(depths[0] > 0);
  CHECK(std::adjacent_find(depths.begin(), depths.end(), std::greater_equal<>()) == depths.end());
}

TEST_CASE("the land depends on the seed, and not on the threads or on previews") {
  Project project{parseTextSketch(kRangeBySea), "uplands"};
  setThreadCount(1);
  const Terrain alone = land(project);
  setThreadCount(3);
  std::vector<int> widths;
  const Terrain together = generate(
      project, findStyles(project), {}, {}, [&](const Terrain& preview) { widths.push_back(preview.heights.width()); },
      kOnlyHeights);
  CHECK((alone.heights == together.heights));
  CHECK(widths == std::vector<int>{112, 224});
  project.seed = 1;
  CHECK((land(project).heights != alone.heights));
}

TEST_CASE("an edit of one hex stays local") {
  const Project before{sketchFromTemplate(MapTemplate::Continent, 24, 24, 1), GENERATE("alps", "uplands")};
  const GridRequest grid{{}, 180.0};
  const Terrain first = land(before, grid);
  const float relief = *std::max_element(first.heights.begin(), first.heights.end());
  for (const HexIndex edited : {HexIndex{12, 12}, HexIndex{8, 15}}) {
    Project after = before;
    REQUIRE(after.sketch[edited].kind != HexClass::Ocean);
    after.sketch[edited] = {before.sketch[edited].kind == HexClass::Mountains ? HexClass::Plains : HexClass::Mountains};
    const Terrain second = land(after, grid);
    double far = 0;
    double still = 0;
    for (int cell = 0; cell < first.heights.size(); cell += 3) {
      if (first.heights[cell] <= 0 || hexDistance(edited, hexAt(onSketch(before, first, cell))) <= 4) continue;
      far += 1;
      still += std::abs(first.heights[cell] - second.heights[cell]) < relief / 100 ? 1 : 0;
    }
    CHECK(still / far >= 0.9);
    CHECK((first.heights != second.heights));
  }
}

TEST_CASE("a finer grid is the same land with detail of its own") {
  const Project project{parseTextSketch("n^n\n^^n\nn^n\n")};
  const Terrain coarse = land(project, {GridSize{192, 166}, {}});
  const Terrain fine = land(project, {GridSize{768, 664}, {}});
  const Field averaged = shrink(fine.heights, 4);
  const auto rms = [](const Field& one, const Field& other) {
    double squares = 0;
    for (int cell = 0; cell < one.size(); ++cell) squares += std::pow(one[cell] - other[cell], 2);
    return std::sqrt(squares / one.size());
  };
  const auto [low, high] = std::minmax_element(coarse.heights.begin(), coarse.heights.end());
  CHECK(rms(averaged, coarse.heights) < 0.02 * (*high - *low));
  const Field stretched = enlarge(coarse.heights, 4);
  CHECK(rms(fine.heights, blur(fine.heights, 1)) > 1.2 * rms(stretched, blur(stretched, 1)));
}

TEST_CASE("a drawn river runs down through mountains to the sea, from whichever end it was drawn") {
  Project project{parseTextSketch(kRangeBySea)};
  project.seed = GENERATE(0, 1, 2);
  std::vector<Point> points{{0.8, 2.6}, {3, 2.6}, {GENERATE(5.0, 6.2), 2.6}};
  if (project.seed == 1) std::reverse(points.begin(), points.end());
  project.sketch.lines = {{LineKind::River, points}};
  const Terrain terrain = land(project);
  CHECK(drains(terrain));

  const Flow flow = routeFlow(terrain.heights, seaOf(terrain.heights));
  int cell = cellUnder(project, terrain, {1.3, 2.6});
  for (double y = 2.4; y < 2.8; y += 0.01)
    if (const int other = cellUnder(project, terrain, {1.3, y}); terrain.heights[other] < terrain.heights[cell])
      cell = other;
  double furthestOff = 0;
  for (; !flow.isOutlet(cell); cell = flow.receiver[cell])
    if (const Point point = onSketch(project, terrain, cell); point.x < 4.8)
      furthestOff = std::max(furthestOff, std::abs(point.y - 2.6));
  CHECK(furthestOff < 0.25);
  CHECK(terrain.heights[cell] <= 0);
  CHECK(terrain.heights[cellUnder(project, terrain, {3, 2.6})] + 200 <
        terrain.heights[cellUnder(project, terrain, {3, 1.8})]);
}

TEST_CASE("no water crosses a drawn ridge") {
  Project project{{Raster<Hex>(6, 7, {GENERATE(HexClass::Plains, HexClass::Hills)})}, GENERATE("alps", "uplands")};
  project.sketch.lines = {{LineKind::Ridge, {{3, -0.2}, {3, 6.3}}}};
  const Terrain terrain = land(project);
  const Flow flow = routeFlow(terrain.heights);
  int crossings = 0;
  for (double y = 0.5; y < 5.5; y += 0.1)
    for (const double side : {-1, 1}) {
      int cell = cellUnder(project, terrain, {3 + 0.3 * side, y});
      while (!flow.isOutlet(cell)) cell = flow.receiver[cell];
      crossings += (onSketch(project, terrain, cell).x - 3) * side < -0.3 ? 1 : 0;
    }
  CHECK(crossings == 0);
}

TEST_CASE("a lake is level, keeps to its hexes and has an outlet") {
  Project project{parseTextSketch(
      GENERATE("nnnnnn~\nn^oonn~\nn^onn.~\nnn^nn.~\nnnnnnn~\n", "......~\n.ooo..~\n.oooo,~\n.ooo..~\n......~\n"))};
  project.seed = GENERATE(0, 1);
  const Terrain terrain = land(project);
  CHECK(drains(terrain));
  const float level = terrain.waterLevel[cellUnder(project, terrain, hexCentre({2, 1}))];
  REQUIRE(level > 0);
  double inside = 0;
  double outside = 0;
  int uneven = 0;
  for (int cell = 0; cell < terrain.heights.size(); ++cell) {
    if (terrain.waterLevel[cell] <= 0) continue;
    uneven += terrain.waterLevel[cell] != level || terrain.heights[cell] >= level ? 1 : 0;
    const HexIndex hex = hexAt(onSketch(project, terrain, cell));
    (project.sketch.hexes.clamped(hex.column, hex.row).kind == HexClass::Lake ? inside : outside) += 1;
  }
  CHECK(uneven == 0);
  CHECK(outside < 0.25 * inside);
}

TEST_CASE("a hex's own height, ruggedness and style are followed") {
  Project project{{Raster<Hex>(8, 4, {HexClass::Hills, 900, 0.1F})}};
  for (int hex = 0; hex < 32; ++hex)
    if (hex % 8 >= 4) project.sketch.hexes[hex] = {HexClass::Hills, 1500, 0.3F, "uplands"};
  const Terrain terrain = land(project);
  CHECK(drains(terrain));
  const Sketch traced = trace(terrain, *findStyle("alps"), {4 * kDefaultHexCells}).sketch;
  for (const int column : {0, 1}) {
    CHECK(*traced.hexes(column, 0).height == Approx(*project.sketch.hexes(4 * column, 0).height).epsilon(0.12));
    CHECK(*traced.hexes(column, 0).ruggedness == Approx(*project.sketch.hexes(4 * column, 0).ruggedness).epsilon(0.35));
  }
  for (Hex& hex : project.sketch.hexes) hex.style.clear();
  CHECK((land(project).heights != terrain.heights));
}

TEST_CASE("an all-ocean sketch is all sea, and a single hex is a map") {
  const Terrain sea = land({parseTextSketch("~~~\n~~~\n")});
  CHECK(*std::max_element(sea.heights.begin(), sea.heights.end()) < 0);
  const Terrain hill = land({parseTextSketch("n\n")}, {GridSize{GENERATE(2, 17), 15}, {}});
  CHECK(std::all_of(hill.heights.begin(), hill.heights.end(), [](float height) { return std::isfinite(height); }));
}

TEST_CASE("a world scale shrinks the land and keeps its slopes") {
  Project project{parseTextSketch("n^\n^n\n")};
  const Terrain full = land(project);
  project.worldScale = 0.25;
  const Terrain small = land(project);
  CHECK(small.cell == Approx(full.cell / 4));
  CHECK(small.heights(50, 50) == Approx(full.heights(50, 50) / 4));
}

TEST_CASE("a size of another shape puts ocean around the sketch, and an absurd one is refused") {
  const Project project{parseTextSketch("nnn\nnnn\n")};
  const Terrain terrain = land(project, {GridSize{100, 200}, {}});
  CHECK(terrain.heights(50, 5) < 0);
  CHECK(terrain.heights(50, 100) > 0);
  CHECK(terrain.cell == Approx(3 * 64 * 90 / 100.0));
  CHECK_THROWS_AS(land(project, {GridSize{1'000'000, 1'000'000}, {}}), UsageError);
  CHECK_THROWS_AS(land(project, {{}, 1e-9}), UsageError);
}

TEST_CASE("a stop request ends generation") {
  const Project project = exampleIsland();
  std::stop_source stop;
  const Progress progress{[&](std::string_view stage, double) {
                            if (stage == "surface") stop.request_stop();
                          },
                          stop.get_token()};
  CHECK_THROWS_AS(generate(project, findStyles(project), {}, progress), Cancelled);
}

TEST_CASE("a traced valley keeps its grid, its heights and its river") {
  Terrain valley{tabulate(200, 240, [](int x, int y) { return 900.0F + 4 * std::abs(x - 100) - y; }), 30};
  const Project project = trace(valley, *findStyle("alps"), {20, true});
  CHECK(project.grid == OutputGrid{200, 240, 30});
  CHECK(*project.sketch.hexes(2, 5).ruggedness == Approx(std::hypot(4, 1) / 30).epsilon(0.01));
  REQUIRE(project.sketch.lines.size() == 1);
  CHECK(project.sketch.lines[0].points.back().x == Approx(5).margin(0.1));
  CHECK(project.sketch.lines[0].points.back().y > project.sketch.lines[0].points.front().y + 5);
  const Terrain again = land(project);
  CHECK(again.heights.width() == 200);
  CHECK(again.heights.height() == 240);
  CHECK(again.cell == 30);
}

TEST_CASE("a style from a drowned coast lets the sea up its valleys") {
  const auto shoreCells = [](const std::string& style) {
    const Field heights = land({parseTextSketch("^^^~\n^^^~\n^^^~\n^^^~\n^^^~\n^^^~\n"), style}, {{}, 180.0}).heights;
    int count = 0;
    for (int y = 1; y < heights.height(); ++y)
      for (int x = 1; x < heights.width(); ++x)
        count +=
            (heights(x, y) > 0) != (heights(x - 1, y) > 0) || (heights(x, y) > 0) != (heights(x, y - 1) > 0) ? 1 : 0;
    return count;
  };
  CHECK(shoreCells("fjords") > 1.3 * shoreCells("alps"));
}

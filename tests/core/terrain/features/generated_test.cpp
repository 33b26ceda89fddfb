#include <catch2/catch.hpp>
#include <iostream>
#include <random>

#include "core/sketch/text_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"
#include "tests/core/terrain/features/faults.h"

using namespace talweg;
using namespace talweg::test;

namespace {

struct RandomMap {
  Project project;
  GridRequest request;
};

/// A few hexes of every class, with drawn lines, towns anywhere, and settings from all over their ranges.
RandomMap randomMap(unsigned seed) {
  std::mt19937 random(seed);
  const auto share = [&random] { return static_cast<double>(random()) / 4294967296.0; };
  const auto oneOf = [&random](auto... options) { return std::array{options...}[random() % sizeof...(options)]; };
  Project project{{Raster<Hex>(3 + static_cast<int>(random() % 3), 4)}, oneOf("alps", "uplands", "alps"), seed};
  Sketch& sketch = project.sketch;
  using enum HexClass;
  for (Hex& hex : sketch.hexes)
    hex.kind = oneOf(Ocean, Coast, Plains, Plains, Hills, Hills, Mountains, Mountains, Lake);
  sketch.hexes[0].kind = Ocean;
  const auto anywhere = [&] { return Point{share() * sketch.extent().x, share() * sketch.extent().y}; };
  for (auto count = random() % 4; count > 0; --count)
    sketch.lines.push_back(
        {oneOf(LineKind::River, LineKind::Ridge, LineKind::Road), {anywhere(), anywhere(), anywhere()}});
  for (auto count = random() % 4; count > 0; --count)
    sketch.towns.push_back({anywhere(), oneOf(TownSize::Village, TownSize::Village, TownSize::Town)});
  project.hexSize = oneOf(1500.0, 3000.0, 4000.0);
  project.worldScale = oneOf(1.0, 1.0, 0.1);
  project.wrap = oneOf(Wrap::None, Wrap::None, Wrap::EastWest, Wrap::Both);
  project.landscape.rivers = {.density = 0.2 + 0.7 * share(), .width = oneOf(1.0, 1.0, 4.0), .meanders = 2 * share()};
  project.landscape.towns = {.density = 3 * share(), .maxGrade = oneOf(0.12, 0.12, 0.06, 0.25)};
  return {project, {.cell = 90 * project.worldScale * oneOf(1.0, 1.0, 1.7, 0.83, 0.4)}};
}

Terrain landWithFeatures(const Project& project, const GridRequest& request = {}) {
  return generate(project, findStyles(project), request, {}, {}, {.cover = false});
}

/// Returns how many rivers, towns, roads and buildings it checked.
std::array<std::size_t, 4> checkRandomMaps(unsigned count) {
  std::array<std::size_t, 4> counts{};
  for (unsigned seed = 0; seed < count; ++seed) {
    const auto [project, request] = randomMap(seed);
    const Terrain terrain = landWithFeatures(project, request);
    const Joins joins{project.wrap != Wrap::None, project.wrap == Wrap::Both};
    const double cell = terrain.cell / project.worldScale;
    CAPTURE(seed, project.worldScale, project.wrap, cell);
    CHECK_THAT(riverFaults(terrain, joins), Catch::Equals(Faults{}));
    CHECK_THAT(roadFaults(terrain, project.landscape.towns.maxGrade, joins), Catch::Equals(Faults{}));
    CHECK_THAT(buildingFaults(terrain), Catch::Equals(Faults{}));
    const Features& features = terrain.features;
    counts = {counts[0] + features.waterways.size(), counts[1] + features.towns.size(),
              counts[2] + features.roads.size(), counts[3] + features.buildings.size()};
  }
  return counts;
}

}  // namespace

TEST_CASE(
    "on random sketches, rivers fall to a mouth, roads keep their grade and join the towns, and houses stand clear",
    "[features]") {
  for (const std::size_t count : checkRandomMaps(12)) CHECK(count >= 20);
}

TEST_CASE("the same holds of 300 random sketches", "[.][many-sketches]") {
  const auto counts = checkRandomMaps(300);
  std::cout << counts[0] << " rivers, " << counts[1] << " towns, " << counts[2] << " roads, " << counts[3]
            << " buildings\n";
}

TEST_CASE("a drawn river is a river from end to end, at the lowest density too", "[features]") {
  Project project{parseTextSketch("nnn.~\nnnn.~\nnnn.~\n"), "uplands"};
  project.hexSize = 3000;
  project.landscape.rivers.density = 0;
  const Polyline drawn{{0.6, 0.6}, {1.6, 1.9}, {3, 1.3}};
  project.sketch.lines = {{LineKind::River, {drawn[0], drawn[1], drawn[2], {4.3, 1.3}}}};
  const Terrain terrain = landWithFeatures(project);
  const Placement placement = place(project, *findStyle(project.style));
  for (const Point point : drawn) {
    double nearest = terrain.extent().x;
    for (const Waterway& river : terrain.features.waterways)
      nearest = std::min(nearest, distanceToLine(river.points, placement.toTerrain(point)));
    CHECK(nearest < 0.25 * placement.hexSize);
  }
}

TEST_CASE("an edit moves no town that is more than five hexes away", "[features]") {
  Project project{parseTextSketch("~.n.n..n.n.~\n~..n..n....~\n~~~~~~~~~~~~\n"), "uplands"};
  project.landscape.towns = {.density = 3, .buildings = false};
  const auto westernTowns = [&] {
    std::vector<std::pair<double, double>> centres;
    for (const Town& town : landWithFeatures(project).features.towns)
      if (town.centre.x < 5 * place(project, *findStyle(project.style)).hexSize)
        centres.emplace_back(town.centre.x, town.centre.y);
    return centres;
  };
  const auto before = westernTowns();
  project.sketch[{10, 0}].kind = HexClass::Mountains;
  CHECK(before.size() > 3);
  CHECK(westernTowns() == before);
}

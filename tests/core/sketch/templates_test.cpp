#include "core/sketch/templates.h"

#include <catch2/catch.hpp>

#include "core/sketch/resize.h"
#include "core/sketch/sculpt.h"

using namespace talweg;

namespace {

int countIslands(Sketch sketch) {
  for (Hex& hex : sketch.hexes)
    if (hex.kind != HexClass::Ocean) hex.kind = HexClass::Plains;
  int islands = 0;
  for (const HexIndex hex : hexesInRectangle(sketch, {}, sketch.extent())) {
    if (sketch[hex].kind == HexClass::Ocean) continue;
    paintHexes(sketch, connectedHexes(sketch, hex), HexClass::Ocean);
    ++islands;
  }
  return islands;
}

}  // namespace

TEST_CASE("every template but blank has all kinds of land, and differs by seed") {
  CHECK(sketchFromTemplate(MapTemplate::Blank, 5, 7, 1) == filledSketch(5, 7));
  const auto kind = GENERATE(MapTemplate::Island, MapTemplate::Continent, MapTemplate::Archipelago, MapTemplate::Valley,
                             MapTemplate::Random);
  for (int seed = 0; seed < 10; ++seed) {
    CAPTURE(kind, seed);
    const Sketch sketch = sketchFromTemplate(kind, 24, 24, seed);
    CHECK(sketch == sketchFromTemplate(kind, 24, 24, seed));
    CHECK(sketch != sketchFromTemplate(kind, 24, 24, seed + 1));
    for (const HexClass wanted : {HexClass::Ocean, HexClass::Coast, HexClass::Hills, HexClass::Mountains})
      CHECK(std::ranges::count(sketch.hexes, wanted, &Hex::kind) > 0);
  }
  for (const int columns : {1, 2, 3, 200})
    for (const int rows : {1, 3, 40}) CHECK(countIslands(sketchFromTemplate(kind, columns, rows, 1)) > 0);
}

TEST_CASE("templates are what their names say") {
  for (int seed = 0; seed < 10; ++seed) {
    CAPTURE(seed);
    const Sketch island = sketchFromTemplate(MapTemplate::Island, 24, 24, seed);
    CHECK(std::ssize(connectedHexes(island, {0, 0})) == std::ranges::count(island.hexes, HexClass::Ocean, &Hex::kind));
    CHECK(countIslands(island) <= 4);
    CHECK(countIslands(sketchFromTemplate(MapTemplate::Archipelago, 24, 24, seed)) >= 4);
    const Sketch valley = sketchFromTemplate(MapTemplate::Valley, 24, 24, seed);
    REQUIRE(valley.lines.size() == 1);
    CHECK(valley[hexAt(valley.lines[0].points.back())].kind == HexClass::Ocean);
  }
}

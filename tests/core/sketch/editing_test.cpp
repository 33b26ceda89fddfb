#include <rapidcheck.h>

#include <catch2/catch.hpp>

#include "core/io/files.h"
#include "core/sketch/clip.h"
#include "core/sketch/lines.h"
#include "core/sketch/resize.h"
#include "core/sketch/sculpt.h"
#include "core/sketch/text_sketch.h"
#include "tests/support/folders.h"
#include "tests/support/random_sketch.h"

using namespace talweg;

TEST_CASE("a brush covers a hexagon of hexes, cut by the edge") {
  const Sketch sketch = filledSketch(20, 20);
  for (const int row : {9, 10})
    for (int radius = 0; radius < 6; ++radius)
      CHECK(std::ssize(hexesWithin(sketch, {10, row}, radius)) == 1 + 3 * radius * (radius + 1));
  CHECK(hexesWithin(sketch, {0, 0}, 1) == HexSet{{0, 0}, {1, 0}, {0, 1}});
  CHECK(hexesWithin(sketch, {-5, 0}, 2).empty());
  CHECK(hexesAlong(sketch, {5, 5}, {8, 5}, 1).size() == 7 + 3 * 3);
}

TEST_CASE("a hex line is unbroken and shortest") {
  const Sketch sketch = filledSketch(32, 32);
  CHECK(rc::check([&] {
    const HexIndex from{test::pick(1, 30), test::pick(0, 31)};
    const HexIndex to{test::pick(1, 30), test::pick(0, 31)};
    const HexSet line = hexesAlong(sketch, from, to);
    RC_ASSERT(std::ssize(line) == hexDistance(from, to) + 1);
    RC_ASSERT((line.front() == from && line.back() == to));
    for (std::size_t step = 1; step < line.size(); ++step) RC_ASSERT(hexDistance(line[step - 1], line[step]) == 1);
  }));
}

TEST_CASE("a hex line down the map's edge stays on the map") {
  const Sketch sketch = filledSketch(4, 9);
  CHECK(hexesAlong(sketch, {0, 0}, {0, 8}).size() == 9);
  CHECK(hexesAlong(sketch, {3, 1}, {3, 7}).size() == 7);
}

TEST_CASE("a fill stops at other classes") {
  const Sketch sketch = parseTextSketch("~ ^ ^ ~\n ^ ~ ^ ~\n~ ^ ^ ~");
  CHECK(connectedHexes(sketch, {1, 1}) == HexSet{{1, 1}});
  CHECK(connectedHexes(sketch, {1, 0}).size() == 6);
  CHECK(connectedHexes(sketch, {3, 0}).size() == 3);
  CHECK(connectedHexes(sketch, {9, 9}).empty());
}

TEST_CASE("a moved selection keeps its shape and its lines between odd and even rows") {
  Sketch sketch = parseTextSketch("^ n ~ ~\n . ~ ~ ~\n~ ~ ~ ~");
  sketch.lines = {{LineKind::Ridge, {hexCentre({0, 0}), hexCentre({1, 0})}}};
  const HexSet moved = moveHexes(sketch, {{0, 0}, {1, 0}, {0, 1}}, {0, 0}, {1, 1});
  CHECK(formatTextSketch(sketch) == "~ ~ ~ ~\n ~ ^ n ~\n~ ~ . ~\n");
  CHECK(moved == HexSet{{1, 1}, {2, 1}, {2, 2}});
  REQUIRE(sketch.lines.size() == 1);
  CHECK((sketch.lines[0].points[1] - hexCentre({2, 1})).length() < 1e-9);
}

TEST_CASE("a cut goes through the clipboard and back to where it was") {
  CHECK(rc::check([] {
    const Sketch first = test::pickSketch();
    const HexSet selection = hexesWithin(first, test::pickHex(first), test::pick(0, 6));
    const Clip clip = copyHexes(first, selection);
    RC_ASSERT(parseClip(formatClip(clip)).value() == clip);
    Sketch sketch = first;
    eraseHexes(sketch, selection);
    RC_ASSERT(pasteHexes(sketch, clip, selectionHandle(selection)) == selection);
    RC_ASSERT((sketch.hexes == first.hexes && sketch.lines.size() == first.lines.size()));
  }));
  CHECK(parseClip(readFile(test::sample("clip-v1.json"))) ==
        Clip{{{{0, 0}, {HexClass::Mountains, 1800}}, {{0, 1}, {HexClass::Lake}}}});
  CHECK(parseClip("^ ^\r\n n n").value().hexes.size() == 4);
  CHECK_FALSE(parseClip("Dear all,"));
  CHECK_FALSE(parseClip("{}"));
}

TEST_CASE("sculpting starts from the style's relief and passes over ocean") {
  Style style;
  style.classes[static_cast<int>(HexClass::Plains)] = {100, 0.1F};
  style.classes[static_cast<int>(HexClass::Mountains)] = {1500, 0.5F};
  const DefaultRelief defaults = defaultRelief(style);
  Sketch sketch = parseTextSketch("~ . . .\n . ^ . .\n. . . .");
  const HexSet pair{{0, 0}, {1, 1}};

  smoothHexes(sketch, pair, HexRelief::Height, 0.5, defaults);
  CHECK(sketch[{1, 1}].height == 900);  // half-way to (1500 + 6 * 100) / 7
  raiseHexes(sketch, pair, HexRelief::Height, 50, defaults);
  CHECK(sketch[{1, 1}].height == 950);
  raiseHexes(sketch, pair, HexRelief::Height, -5000, defaults);
  CHECK(sketch[{1, 1}].height == 0);
  flattenHexes(sketch, pair, HexRelief::Ruggedness, 0.25F, 1, defaults);
  CHECK(sketch[{1, 1}].ruggedness == 0.25F);
  CHECK(sketch[{0, 0}] == Hex{});
  resetHexes(sketch, pair, HexRelief::Height);
  CHECK(sketch[{1, 1}] == Hex{HexClass::Mountains, {}, 0.25F});
  paintHexes(sketch, pair, HexClass::Hills);
  CHECK(sketch[{1, 1}] == Hex{HexClass::Hills});
}

TEST_CASE("a larger sketch keeps every hex, with the lines still on them") {
  CHECK(rc::check([] {
    Sketch sketch = filledSketch(test::pick(2, 8), test::pick(1, 8), HexClass::Plains);
    const HexIndex peak = test::pickHex(sketch);
    sketch[peak].kind = HexClass::Mountains;
    sketch.lines = {{LineKind::River, {hexCentre(peak), hexCentre(peak) + Point{0.1, 0.1}}}};
    const Sketch larger = resizeSketch(sketch, sketch.columns() + test::pick(1, 7), sketch.rows() + test::pick(0, 7),
                                       static_cast<Anchor>(test::pick(0, 8)));
    RC_ASSERT(std::ranges::count_if(larger.hexes, [](const Hex& hex) { return hex.kind != HexClass::Ocean; }) ==
              sketch.hexes.size());
    RC_ASSERT(larger[hexAt(larger.lines.at(0).points[0])].kind == HexClass::Mountains);
  }));
}

TEST_CASE("a smaller sketch keeps its anchor and cuts its lines") {
  Sketch sketch = parseTextSketch("^ . . ,\n . . . .\n. . . .\n n . . o");
  sketch.lines = {{LineKind::River, {{1, 1}, {3, 1}, {3, 1.5}, {1, 1.5}}}};
  CHECK(formatTextSketch(resizeSketch(sketch, 2, 2, Anchor::SouthEast)) == ". .\n . o\n");
  const Sketch corner = resizeSketch(sketch, 2, 2, Anchor::NorthWest);
  CHECK(formatTextSketch(corner) == "^ .\n . .\n");
  CHECK(corner.lines ==
        std::vector<SketchLine>{{LineKind::River, {{1, 1}, {2, 1}}}, {LineKind::River, {{2, 1.5}, {1, 1.5}}}});
  CHECK_THROWS_AS(resizeSketch(sketch, 0, 5), UsageError);
  CHECK_THROWS_AS(resizeSketch(sketch, 5, kMaxSketchSide + 1), UsageError);
}

TEST_CASE("a drawn line is simplified within its tolerance, and can be found") {
  std::vector<Point> trail;
  for (int step = 0; step <= 500; ++step) trail.push_back({step / 50.0, 2 + std::sin(step / 50.0)});
  Sketch sketch = filledSketch(12, 12);
  sketch.lines = {{LineKind::River, simplifyLine(trail, 0.05)}, {LineKind::Ridge, {{0, 2.2}, {0, 9}}}};
  CHECK(sketch.lines[0].points.size() < 25);
  for (const Point point : trail) REQUIRE(distanceToLine(sketch.lines[0].points, point) < 0.051);
  CHECK(simplifyLine({{1, 1}, {1, 1}, {1, 1}}).size() == 1);
  CHECK(lineNear(sketch, {0, 2.05}) == 0U);
  CHECK(lineNear(sketch, {0, 2.15}) == 1U);
  CHECK_FALSE(lineNear(sketch, {6, 9}));
}

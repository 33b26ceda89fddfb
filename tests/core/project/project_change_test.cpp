#include "core/project/project_change.h"

#include <rapidcheck.h>

#include <catch2/catch.hpp>

#include "core/project/project_file.h"
#include "core/sketch/clip.h"
#include "core/sketch/resize.h"
#include "core/sketch/sculpt.h"
#include "core/sketch/towns.h"
#include "tests/support/random_sketch.h"

using namespace talweg;

namespace {

void editAtRandom(Project& project) {
  using test::pick;
  Sketch& sketch = project.sketch;
  const DefaultRelief defaults = [](const Hex&) { return ClassRelief{300, 0.2F}; };
  const HexSet hexes = hexesWithin(sketch, test::pickHex(sketch), pick(0, 3));
  switch (pick(0, 10)) {
    case 0:
      return paintHexes(sketch, hexes, static_cast<HexClass>(pick(0, kHexClassCount - 1)));
    case 1:
      return raiseHexes(sketch, hexes, HexRelief::Height, pick(-900, 900), defaults);
    case 2:
      return smoothHexes(sketch, hexes, HexRelief::Ruggedness, 0.5, defaults);
    case 3:
      moveHexes(sketch, hexes, hexes[0], test::pickHex(sketch));
      return;
    case 4:
      pasteHexes(sketch, copyHexes(sketch, hexes), test::pickHex(sketch));
      return;
    case 5:
      sketch = resizeSketch(sketch, pick(1, 12), pick(1, 12), static_cast<Anchor>(pick(0, 8)));
      return;
    case 6:
      return eraseHexes(sketch, hexes);
    case 7:
      return addTownWithin(sketch, {hexCentre(hexes[0]), static_cast<TownSize>(pick(0, 2))});
    case 8:
      for (const HexIndex hex : hexes) sketch[hex].cover = static_cast<CoverClass>(pick(0, kCoverLayers));
      return;
    case 9:
      project.landscape = test::pickLandscape();
      return;
    default:
      project = test::pickProject();
  }
}

}  // namespace

TEST_CASE("any edits, undone, give the first project, and saved and opened, the last") {
  CHECK(rc::check([] {
    std::vector<Project> states{test::pickProject()};
    std::vector<ProjectChange> changes;
    Project project = states[0];
    for (int count = test::pick(1, 8); count > 0; --count) {
      editAtRandom(project);
      changes.emplace_back(states.back(), project);
      RC_ASSERT(changes.back().empty() == (states.back() == project));
      states.push_back(project);
    }
    RC_ASSERT(parseProject(formatProject(project, "a.talweg"), "a.talweg") == project);
    for (std::size_t step = changes.size(); step-- > 0;) {
      changes[step].revert(project);
      RC_ASSERT(project == states[step]);
    }
    for (const ProjectChange& change : changes) change.apply(project);
    RC_ASSERT(project == states.back());
  }));
}

TEST_CASE("a change keeps only the hexes that differ") {
  const Project before{filledSketch(256, 256, HexClass::Plains)};
  Project after = before;
  after.sketch[{7, 9}].kind = HexClass::Lake;
  const ProjectChange change(before, after);
  CHECK(change.hexes() == HexSet{{7, 9}});
  CHECK_FALSE((change.changesLines() || change.changesSize() || change.changesSettings()));
  Project other{filledSketch(2, 2)};
  CHECK_THROWS_AS(change.apply(other), Error);
}

TEST_CASE("towns go with their hexes when those are moved, copied, erased or cropped") {
  Sketch sketch = filledSketch(6, 6, HexClass::Plains);
  sketch.towns = {{hexCentre({1, 1}), TownSize::City}, {hexCentre({4, 4}), TownSize::Village}};
  moveHexes(sketch, {{1, 1}}, {1, 1}, {2, 2});
  REQUIRE(sketch.towns.size() == 2);
  CHECK(hexAt(sketch.towns[1].position) == HexIndex{2, 2});
  CHECK(sketch.towns[1].size == TownSize::City);

  const Clip clip = parseClip(formatClip(copyHexes(sketch, {{4, 4}}))).value();
  pasteHexes(sketch, clip, {0, 3});
  pasteHexes(sketch, clip, {0, 3});
  REQUIRE(sketch.towns.size() == 3);
  CHECK(townNear(sketch, hexCentre({0, 3})) == 2);

  const Sketch cropped = resizeSketch(sketch, 2, 2, Anchor::SouthEast);
  REQUIRE(cropped.towns.size() == 1);
  CHECK(hexAt(cropped.towns[0].position) == HexIndex{0, 0});
  eraseHexes(sketch, {{4, 4}, {0, 3}});
  CHECK(sketch.towns.size() == 1);
}

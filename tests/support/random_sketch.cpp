#include "tests/support/random_sketch.h"

#include <rapidcheck.h>

#include <random>

#include "core/sketch/resize.h"

namespace talweg::test {

int pick(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

HexIndex pickHex(const Sketch& sketch) {
  return {pick(0, sketch.columns() - 1), pick(0, sketch.rows() - 1)};
}

Sketch pickSketch() {
  Sketch sketch = filledSketch(pick(1, 9), pick(1, 9));
  std::mt19937 random(pick(0, 1 << 30));
  const auto share = [&random] { return std::generate_canonical<double, 53>(random); };
  for (Hex& hex : sketch.hexes) {
    hex.kind = static_cast<HexClass>(random() % kHexClassCount);
    if (share() < 0.3) hex.height = static_cast<float>(5000 * share() - 400);
    if (share() < 0.3) hex.ruggedness = static_cast<float>(share());
    if (share() < 0.1) hex.style = "Křivoklát \"wild\"\\\n";
    if (share() < 0.1) hex.cover = coverOfLayer(random() % kCoverLayers);
  }
  sketch.lines.resize(pick(0, 3));
  for (SketchLine& line : sketch.lines) {
    line = {static_cast<LineKind>(random() % 3), std::vector<Point>(2 + random() % 4)};
    for (Point& point : line.points) point = {share() * sketch.extent().x, share() * sketch.extent().y};
  }
  sketch.towns.resize(pick(0, 3));
  for (SketchTown& town : sketch.towns)
    town = {{share() * sketch.extent().x, share() * sketch.extent().y}, static_cast<TownSize>(random() % 3)};
  return sketch;
}

LandscapeSettings pickLandscape() {
  const auto either = [] { return pick(0, 1) == 1; };
  const auto share = [] { return pick(0, 7) / 7.0; };
  const auto line = [&] { return either() ? std::optional<double>(pick(0, 4000)) : std::nullopt; };
  LandscapeSettings settings;
  if (either()) settings.erosion = {either(), 25 + 40 * share(), share(), pick(0, 12), share()};
  if (either()) settings.cover = {either(), line(), line(), 2 * share() - 1, 2 * share() - 1};
  if (either()) settings.rivers = {either(), share(), 0.5 + 2 * share(), 2 * share()};
  if (either()) settings.towns = {either(), 3 * share(), 0.05 + 0.2 * share(), either()};
  return settings;
}

Project pickProject() {
  Project project{pickSketch()};
  project.seed = *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
  project.worldScale = pick(1, 999) / 7.0;
  project.generatorVersion = pick(0, 3);
  if (pick(0, 1) == 1) project.style = "uplands";
  if (pick(0, 1) == 1) project.hexSize = pick(1, 99999) / 3.0;
  if (pick(0, 1) == 1) project.grid = OutputGrid{pick(1, 5000), pick(1, 5000), pick(1, 999) / 11.0};
  if (pick(0, 1) == 1) project.reference = ReferencePicture{"/maps/old map.png", pick(0, 9) / 9.0};
  if (pick(0, 1) == 1) project.styleChecksums = {{"alps", "12ab"}, {"uplands", "34cd"}};
  if (pick(0, 1) == 1) project.exportChoices = {{"engine", "godot"}, {"name", "Ostrov \"1\""}};
  if (pick(0, 3) == 1) project.region = "/maps/Šumava.region";
  project.wrap = static_cast<Wrap>(pick(0, 2));
  project.landscape = pickLandscape();
  return project;
}

}  // namespace talweg::test

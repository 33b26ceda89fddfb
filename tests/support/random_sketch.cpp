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
  }
  sketch.lines.resize(pick(0, 3));
  for (SketchLine& line : sketch.lines) {
    line = {share() < 0.5 ? LineKind::River : LineKind::Ridge, std::vector<Point>(2 + random() % 4)};
    for (Point& point : line.points) point = {share() * sketch.extent().x, share() * sketch.extent().y};
  }
  return sketch;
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
  return project;
}

}  // namespace talweg::test

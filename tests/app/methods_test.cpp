#include <catch2/catch.hpp>

#include "core/geo/source.h"
#include "core/methods/learning/model.h"
#include "core/methods/pixel_rnn/raster_files.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"

using namespace talweg;
using Catch::Contains;

TEST_CASE("each method makes land from its bundled model, the same for the same seed") {
  const methods::Method method = GENERATE(from_range(methods::kMethods));
  CAPTURE(methods::nameOf(method));
  const test::ScratchFolder folder;
  const auto heightsOf = [&](const std::string& seed) {
    std::vector<std::string> words{"generate", "--method", methods::nameOf(method), "--size", "96", "--seed",
                                   seed,       "-o",       folder / "land.tif"};
    if (methods::takesSketch(method)) words.push_back(folder.write("peak.txt", "n ^\n ^ n\n"));
    const auto result = test::runTalweg(words);
    INFO(result.errors);
    REQUIRE(result.status == 0);
    return openSource({folder / "land.tif"}).heights;
  };
  const Field heights = heightsOf("1");
  CHECK(heights.width() == 96);
  const auto [lowest, highest] = std::minmax_element(heights.begin(), heights.end());
  CHECK(*highest - *lowest > 50);
  CHECK(*highest < 6000);
  CHECK((heightsOf("1") == heights));
  CHECK((heightsOf("2") != heights));
}

TEST_CASE("a method's land exports for an engine with its cover, and erodes") {
  const test::ScratchFolder folder;
  REQUIRE(
      test::runTalweg({"generate", "--method", "label-gan", "--for", "unity", "--size", "129", "-o", folder / "unity"})
          .status == 0);
  CHECK(std::distance(std::filesystem::directory_iterator(folder / "unity"), {}) > 3);
  REQUIRE(test::runTalweg({"generate", "--method", "label-gan", "-o", folder / "tile.tif"}).status == 0);
  REQUIRE(test::runTalweg({"erode", folder / "tile.tif", "-o", folder / "worn.tif"}).status == 0);
  CHECK((openSource({folder / "worn.tif"}).heights != openSource({folder / "tile.tif"}).heights));
}

TEST_CASE("pixel-rnn learns from PGM rasters, and draws four from a grey sketch") {
  const test::ScratchFolder folder;
  const Terrain land = test::hills(1, 96, 96, 50);
  const Field rivers = combine([](float area) { return area > 1e5F ? 1.0F : 0.0F; }, land.drainedArea);
  methods::writeRasters({land.heights, land.cell, {rivers, rivers, rivers}}, folder / "real");
  REQUIRE(test::runTalweg({"train", folder / "real", "--method", "Pixel-RNN", "--steps", "3", "-o", folder / "own"})
              .status == 0);
  CHECK(methods::readModel(folder / "own").cell == 50);
  REQUIRE(
      test::runTalweg({"generate", folder.write("sketch.pgm", "P2 2 2 9 1 4 6 9"), "--method", "pixel-rnn", "--model",
                       folder / "own", "--size", "48", "--rasters", folder / "made", "-o", folder / "land.png"})
          .status == 0);
  const methods::MapRasters made = methods::readRasters(folder / "made", {});
  CHECK(made.heights.width() == 48);
  CHECK(made.marks.size() == 3);
}

TEST_CASE("options that a method cannot have are refused by name") {
  const test::ScratchFolder folder;
  const std::string sketch = folder.write("peak.txt", "n ^\n ^ n\n");
  auto [words, cause] = GENERATE_COPY(table<std::vector<std::string>, std::string>(
      {{{"generate", "--method", "gan"}, "dual-critic"},
       {{"generate", "--method", "dual-critic"}, "needs a SKETCH"},
       {{"generate", "SKETCH", "--method", "spatial-gan"}, "takes no SKETCH"},
       {{"generate", "--method", "label-gan", "--at", "5,5"}, "not endless"},
       {{"generate", "SKETCH", "--as-layout"}, "--as-layout"},
       {{"generate", "--method", "label-gan", "--model", "SKETCH"}, "peak.txt"},
       {{"train", "SKETCH", "--method", "label-gan", "--depth", "5"}, "no choice of depth"},
       {{"train", "SKETCH", "--preset", "paper"}, "--preset"}}));
  std::replace(words.begin(), words.end(), std::string("SKETCH"), sketch);
  words.insert(words.end(), {"-o", folder / "out.tif"});
  const auto result = test::runTalweg(words);
  CHECK(result.status > 0);
  CHECK_THAT(result.errors, Contains(cause));
  CHECK(folder.names().size() == 1);
}

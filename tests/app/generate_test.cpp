#include <catch2/catch.hpp>
#include <numeric>

#include "core/geo/source.h"
#include "core/io/files.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

constexpr const char* kSmallIsland = "~ ~ ~ ~\n ~ n ^ ~\n~ . n ~\n ~ ~ ~ ~\n";

}  // namespace

TEST_CASE("generate gives the same bytes with one thread or two, and reports its stages") {
  const test::ScratchFolder folder;
  const std::string sketch = folder.write("island.txt", kSmallIsland);
  const std::string extension = GENERATE(".tif", ".png", ".raw");
  for (const std::string threads : {"1", "2"})
    REQUIRE(test::runTalweg({"generate", sketch, "-o", folder / (threads + extension), "--size", "300", "--seed", "7",
                             "--threads", threads, "--report", folder / "report.json"})
                .status == 0);
  CHECK((readFile(folder / ("1" + extension)) == readFile(folder / ("2" + extension))));
  CHECK(openSource({folder / ("1" + extension)}).heights.height() == 300);
  CHECK_THAT(readFile(folder / "report.json"), Contains("\"surface\": ") && Contains("\"peak_memory_bytes\": "));
}

TEST_CASE("generate names the file and the cause, and writes nothing") {
  const test::ScratchFolder folder;
  const auto [text, cause] = GENERATE(table<std::string, std::string>(
      {{"", "empty"}, {"~ ~\n~ x\n", "line 2, column 3"}, {"{\"format\": \"tal", "bad.talweg"}}));
  const std::string sketch = folder.write(text.starts_with('{') ? "bad.talweg" : "bad.txt", text);
  const auto result = test::runTalweg({"generate", sketch, "-o", folder / "out.tif"});
  CHECK(result.status == 1);
  CHECK_THAT(result.errors, Contains(sketch) && Contains(cause));
  CHECK(folder.names().size() == 1);
  CHECK_THAT(test::runTalweg({"generate", folder / "gone.txt", "-o", folder / "out.tif"}).errors, Contains("gone.txt"));
}

TEST_CASE("generate on a full disk leaves the earlier output whole") {
  const test::ScratchFolder folder;
  const std::string sketch = folder.write("island.txt", kSmallIsland);
  const std::string output = folder.write(GENERATE("out.tif", "out.png", "out.raw"), "earlier");
  const auto result = test::runTalweg({"generate", sketch, "-o", output}, {20'000});
  CHECK(result.status == 1);
  CHECK_THAT(result.errors, Contains(output));
  CHECK(readFile(output) == "earlier");
  CHECK(folder.names().size() == 2);
}

TEST_CASE("generate takes senseless flags for bad usage") {
  const test::ScratchFolder folder;
  const auto [flag, value] = GENERATE(table<std::string, std::string>({{"--size", "0"},
                                                                       {"--size", "3x"},
                                                                       {"--size", "999999"},
                                                                       {"--cell", "-1"},
                                                                       {"--cell", "nan"},
                                                                       {"--seed", "-1"},
                                                                       {"--threads", "0"},
                                                                       {"--method", "magic"}}));
  INFO(flag << ' ' << value);
  CHECK(test::runTalweg({"generate", folder.write("island.txt", kSmallIsland), "-o", folder / "out.tif", flag, value})
            .status == 2);
}

TEST_CASE("a style trained by name is listed and makes land") {
  const test::ScratchFolder folder;
  const std::string sketch = folder.write("land.txt", "^^^^^\n^^^^^\n^^^^^\n^^^^^\n^^^^^\n^^^^^\n");
  REQUIRE(test::runTalweg({"generate", sketch, "-o", folder / "land.tif"}).status == 0);
  REQUIRE(test::runTalweg({"train", folder / "land.tif", "-o", "my peaks", "--steps", "3"}).status == 0);
  CHECK_THAT(test::runTalweg({"styles"}).output, Contains("alps") && Contains("my peaks"));
  CHECK(test::runTalweg({"generate", sketch, "-o", folder / "again.png", "--style", "my peaks", "--size", "80",
                         "--backend", "libtorch"})
            .status == 0);
}

TEST_CASE("a real tile, traced and generated, has the tile's grid and mean height") {
  SKIP_WITHOUT_REAL_DATA();
  const test::ScratchFolder folder;
  const std::string tile = test::realData("dem/N50E011.hgt.zip");
  REQUIRE(test::runTalweg({"trace", tile, "--cell", "180", "-o", folder / "place.talweg"}).status == 0);
  REQUIRE(
      test::runTalweg({"generate", folder / "place.talweg", "--style", "uplands", "-o", folder / "made.tif"}).status ==
      0);
  const Terrain real = openSource({tile}, {180});
  const Terrain made = openSource({folder / "made.tif"});
  REQUIRE(made.extent() == real.extent());
  CHECK(std::accumulate(made.heights.begin(), made.heights.end(), 0.0) ==
        Approx(std::accumulate(real.heights.begin(), real.heights.end(), 0.0)).epsilon(0.03));
}

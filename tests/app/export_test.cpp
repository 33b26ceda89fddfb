#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/export/sidecar.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

Terrain roughSource(const std::filesystem::path& path) {
  Terrain terrain{Field(200, 100), 30};
  for (int y = 0; y < 100; ++y)
    for (int x = 0; x < 200; ++x) terrain.heights(x, y) = 500 + 40 * std::sin(0.003F * x * y) + 0.5F * x;
  writeHeightmap(terrain, path);
  return terrain;
}

}  // namespace

TEST_CASE("export converts a source, and its 16-bit files open again in metres") {
  const test::ScratchFolder folder;
  const Terrain terrain = roughSource(folder / "in.tif");
  for (const char* name : {"a.png", "a.raw"}) {
    REQUIRE(test::runTalweg({"export", folder / "in.tif", "-o", folder / name}).status == 0);
    REQUIRE(test::runTalweg({"export", folder / name, "-o", folder / "back.tif"}).status == 0);
    const Terrain back = openSource({folder / "back.tif"});
    CHECK(back.cell == 30);
    CHECK(std::ranges::equal(back.heights, terrain.heights, [](float a, float b) { return std::abs(a - b) < 0.002; }));
  }
  const auto cropped = test::runTalweg({"export", folder / "in.tif", "-o", folder / "b.png", "--size", "50"});
  CHECK_THAT(cropped.errors, Contains("middle 3000 x 3000 m"));
  CHECK(readSidecar(folder / "b.png").value().cell == 60);
}

TEST_CASE("export of a sketch is what generate makes, and says what it guessed") {
  const test::ScratchFolder folder;
  const auto sketch = folder.write("a.csv", "sea,sea,sea\nsea,hills,sea\nsea,sea,sea\n");
  for (const std::string command : {"export", "generate"}) {
    const auto result =
        test::runTalweg({command, sketch, "-o", folder / (command + ".raw"), "--size", "64", "--seed", "5"});
    REQUIRE(result.status == 0);
    CHECK_THAT(result.errors, Contains("guessed ocean for sea (8 hexes)"));
  }
  CHECK((readFile(folder / "export.raw") == readFile(folder / "generate.raw")));
}

TEST_CASE("export tells bad usage from a bad file") {
  const test::ScratchFolder folder;
  roughSource(folder / "in.tif");
  CHECK(test::runTalweg({"export", folder / "in.tif", "-o", folder / "a.doc"}).status == 2);
  CHECK(test::runTalweg({"export", folder / "in.tif", "-o", folder / "a.png", "--seed", "1"}).status == 2);
  const auto missing = test::runTalweg({"export", folder / "absent.tif", "-o", folder / "a.png"});
  CHECK(missing.status == 1);
  CHECK_THAT(missing.errors, Contains("absent.tif"));
  CHECK(folder.names() == std::vector<std::string>{"in.tif"});
}

TEST_CASE("on a full disk export leaves the old files as they were") {
  const std::string name = GENERATE("a.tif", "a.png", "a.raw");
  const test::ScratchFolder folder;
  roughSource(folder / "in.tif");
  roughSource(folder / name);
  const std::uint64_t whole = std::filesystem::file_size(folder / name);
  writeHeightmap({Field(2, 2)}, folder / name);
  const auto contents = [&folder] {
    std::string all;
    for (const std::string& file : folder.names()) all += file + readFile(folder / file);
    return all;
  };
  const std::string before = contents();
  for (const std::uint64_t room : {std::uint64_t{1000}, whole - 10}) {
    const auto result = test::runTalweg({"export", folder / "in.tif", "-o", folder / name}, {room});
    CHECK(result.status == 1);
    CHECK_THAT(result.errors, Contains(name + ": cannot be written"));
    CHECK((contents() == before));
  }
}

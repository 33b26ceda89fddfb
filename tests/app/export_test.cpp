#include <catch2/catch.hpp>
#include <sstream>

#include "core/export/export.h"
#include "core/export/heightmap.h"
#include "core/export/sidecar.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/project/project_file.h"
#include "core/project/region_project.h"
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

std::map<std::string, std::string> filesIn(const std::filesystem::path& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder))
    files[entry.path().filename()] = readFile(entry);
  return files;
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
  const std::string name = GENERATE("a.tif", "a.png", "a.raw", "a.exr", "a.asc", "a.pgm");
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

TEST_CASE("export refuses at once what no engine or disk could take", "[export]") {
  const test::ScratchFolder folder;
  const auto [flags, cause] = GENERATE(
      table<std::vector<std::string>, std::string>({{{"--for", "unity", "--size", "1024"}, "513 or 1025"},
                                                    {{"--for", "doom"}, "unity, unreal"},
                                                    {{"--size", "99999999999"}, "too large"},
                                                    {{"--size", "40000"}, "3x3 tiles"},
                                                    {{"--tiles", "2x2", "--tile", "2,0"}, "from 0,0 to 1,1"},
                                                    {{"--for", "cities-skylines", "--tiles", "2"}, "takes no tiles"},
                                                    {{"--byte-order", "big"}, "RAW"},
                                                    {{"--layers", "splat,trees"}, "trees"},
                                                    {{"--talus", "95"}, "from 1 to 89"}}));
  std::vector<std::string> words{"export", folder / "absent.tif", "-o", folder / "a.png"};
  words.insert(words.end(), flags.begin(), flags.end());
  const auto result = test::runTalweg(words);
  CHECK(result.status == 2);
  CHECK_THAT(result.errors, Contains(cause));
  CHECK(folder.names().empty());
}

TEST_CASE("a region, its project and the landscape's switches are exported alike", "[export]") {
  const test::ScratchFolder folder;
  const auto region = test::sample("region/village-v1.region");
  saveProject(projectOfRegion(region), folder / "village.talweg");
  for (const auto& source : {region, folder / "village.talweg"})
    REQUIRE(
        test::runTalweg({"export", source, "--for", "Unreal", "--layers", "all", "-o", folder / "new" / source.stem()})
            .status == 0);
  const auto files = filesIn(folder / "new/village-v1");
  CHECK((files == filesIn(folder / "new/village")));
  const Terrain place = openSource({region});
  CHECK_THAT(files.at("import.txt"), Contains(place.credits.at(0)) && Contains("Coordinate system: PROJCRS"));
  const auto roads = test::runProgram({"ogrinfo", "-al", "-so", folder / "new/village/roads.geojson"});
  CHECK_THAT(roads.output, Contains("Line String") && Contains("WGS 84"));

  const Terrain rough = roughSource(folder / "in.tif");
  REQUIRE(test::runTalweg({"export", folder / "in.tif", "-o", folder / "a.tif", "--talus", "5"}).status == 0);
  CHECK((openSource({folder / "a.tif"}).heights == rough.heights));
  REQUIRE(test::runTalweg({"export", folder / "in.tif", "-o", folder / "a.tif", "--talus", "5", "--erosion"}).status ==
          0);
  CHECK((openSource({folder / "a.tif"}).heights != rough.heights));
}

TEST_CASE("tiles that GNU parallel makes one by one are those of a single run, and wrap", "[export]") {
  if (test::runProgram({"parallel", "--version"}).output.find("GNU parallel") == std::string::npos) {
    WARN("SKIPPED: GNU parallel is not installed");
    return;
  }
  const test::ScratchFolder folder;
  const std::vector<std::string> command{test::talwegProgram(),
                                         "generate",
                                         folder.write("a.txt", "n ^ . n\n ~ n ^ .\n"),
                                         "--for",
                                         "unity",
                                         "--size",
                                         "129",
                                         "--tiles",
                                         "2x2",
                                         "--wrap",
                                         "east-west",
                                         "--threads",
                                         "1"};
  std::vector<std::string> words = command;
  words.insert(words.end(), {"-o", folder / "together"});
  REQUIRE(test::runProgram(words).status == 0);
  words = {"env", "PARALLEL_HOME=" + folder.path().string(), "parallel", "--jobs", "4", "--quote"};
  words.insert(words.end(), command.begin(), command.end());
  words.insert(words.end(), {"-o", folder / "apart", "--tile", "{1},{2}", ":::", "0", "1", ":::", "0", "1"});
  REQUIRE(test::runProgram(words).status == 0);
  const auto files = filesIn(folder / "apart");
  CHECK(files.size() == 4 * 3 + 1);
  CHECK((files == filesIn(folder / "together")));

  const auto column = [&files](const char* name, int x) {
    std::string bytes;
    for (int y = 0; y < 65; ++y) bytes += files.at(name).substr(2 * (65 * y + x), 2);
    return bytes;
  };
  CHECK((column("height_0_1.raw", 64) == column("height_1_1.raw", 0)));
  CHECK((column("height_1_1.raw", 64) == column("height_0_1.raw", 0)));
  CHECK((column("height_1_1.raw", 64) != column("height_1_1.raw", 0)));
}

TEST_CASE("a disk that really fills up leaves the earlier export whole", "[export]") {
  const test::ScratchFolder folder;
  std::filesystem::create_directory(folder / "disk");
  // A disk of 400 kB, which only this test's processes can see.
  const auto onSmallDisk = [&folder](const std::string& script, const std::string& engine) {
    return test::runProgram({"unshare", "--map-root-user", "--mount", "sh", "-c",
                             R"(mount -t tmpfs -o size=400k none "$1" && cd "$1" || exit 9; )" + script,
                             test::talwegProgram(), folder / "disk", folder / "in.tif", engine});
  };
  if (onSmallDisk("true", "").status != 0) {
    WARN("SKIPPED: this user may not mount a file system of its own");
    return;
  }
  roughSource(folder / "in.tif");
  const auto result = onSmallDisk(R"sh("$0" export "$2" --for "$3" --size 65 -o . && before=$(ls -A; cksum *) || exit 8
                                     "$0" export "$2" --for "$3" --size 513 -o . && exit 7
                                     test "$before" = "$(ls -A; cksum *)")sh",
                                  GENERATE("unity", "hterrain", "worldpainter", "blender"));
  CHECK(result.status == 0);
  CHECK_THAT(result.errors, Contains("cannot be written") && (Contains("No space left") || Contains("MB free")));
}

TEST_CASE("Blender reads each mesh at its size, the right way up, and with its texture in place", "[export]") {
  if (test::runProgram({"blender", "--version"}).status != 0) {
    WARN("SKIPPED: Blender is not installed");
    return;
  }
  const test::ScratchFolder folder;
  Terrain land{.heights = Field(41, 21), .cell = 25, .groundColour = Picture(41, 21, {200, 100, 0})};
  land.heights(30, 5) = 123;
  land.groundColour(0, 20) = {0, 0, 255};
  std::vector<std::string> words{"blender",
                                 "--background",
                                 "--factory-startup",
                                 "--python-exit-code",
                                 "1",
                                 "--python",
                                 test::sample("../app/measure_in_blender.py"),
                                 "--"};
  for (const char* name : {"my land.glb", "my land.obj", "my land.stl"}) {
    runExport(planExport({.output = folder / name}, exportableAsItIs(land)), exportableAsItIs(land));
    words.push_back(folder / name);
  }
  const auto result = test::runProgram(words);
  INFO(result.output << result.errors);
  REQUIRE(result.status == 0);
  std::istringstream output(result.output);
  for (const double textured : {1, 1, 0}) {
    for (std::string word; output >> word && word != "measured";) continue;
    // The size; the summit, in the north-east; the area that faces up; the blue cell, in the south-west.
    for (const double expected : {1000., 500., 250., 125., 123., 500'000., -500 * textured, -250 * textured}) {
      double found = NAN;
      output >> found;
      CHECK(found == Approx(expected).margin(0.01).epsilon(1e-4));
    }
  }
}

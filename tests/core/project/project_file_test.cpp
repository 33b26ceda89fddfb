#include "core/project/project_file.h"

#include <rapidcheck.h>

#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/export/picture.h"
#include "core/io/files.h"
#include "core/project/open_sketch.h"
#include "core/sketch/text_sketch.h"
#include "tests/support/folders.h"
#include "tests/support/random_sketch.h"

using namespace talweg;
using Catch::Contains;

TEST_CASE("the frozen project of version 1 opens with every field") {
  const auto path = std::filesystem::canonical(test::sample("project-v1.talweg"));
  Project expected{parseTextSketch("~,.~\n~n^o\n~~,~"),
                   "uplands",
                   UINT64_MAX,
                   3600,
                   0.25,
                   OutputGrid{160, 104, 90},
                   ReferencePicture{path.parent_path() / "pictures/Šumava.png", 0.4}};
  expected.styleChecksums = {{"alps", "0123abcd"}, {"uplands", "4567ef01"}};
  expected.generatorVersion = 1;
  expected.sketch.hexes(1, 1).height = 640.5;
  expected.sketch.hexes(2, 1) = {HexClass::Mountains, 2100, 0.55F, "alps"};
  expected.sketch.hexes(3, 1).height = 300;
  expected.sketch.lines = {{LineKind::River, {{2.75, 1.3}, {1.5, 0.75}, {0.25, 0.5}}},
                           {LineKind::Ridge, {{1.75, 1.3}, {3, 1.25}}}};
  CHECK(loadProject(path) == expected);
  CHECK(formatProject(expected, path) == readFile(path));
}

TEST_CASE("the frozen project with a landscape opens with every field, and its bad values are named") {
  const auto path = test::sample("project-landscape-v1.talweg");
  Project expected{.sketch = parseTextSketch("..n"),
                   .wrap = Wrap::EastWest,
                   .landscape = {{true, 38, 0.5, 20, 0.25},
                                 {false, 1500, 2400, -0.5, 0.75},
                                 {false, 0.8, 2, 0},
                                 {true, 0, 0.08, false}},
                   .exportChoices = {{"engine", "godot"}},
                   .generatorVersion = 1};
  expected.sketch.hexes[0].cover = CoverClass::BuiltUp;
  expected.sketch.hexes[2].cover = CoverClass::Forest;
  expected.sketch.lines = {{LineKind::Road, {{0.25, 0.5}, {2.5, 0.25}}}};
  expected.sketch.towns = {{{0.25, 0.5}, TownSize::City}, {{2.5, 0.25}, TownSize::Village}};
  CHECK(loadProject(path) == expected);
  CHECK(formatProject(expected, path) == readFile(path));

  const auto changed = [&](const std::string& from, const std::string& to) {
    std::string text = readFile(path);
    return parseProject(text.replace(text.find(from), from.size(), to), "a.talweg");
  };
  CHECK(changed("east-west", " East-West") == expected);
  CHECK_THROWS_WITH(changed("east-west", "round"), Contains(R"(wrap must be "none", "east-west" or "both")"));
  CHECK_THROWS_WITH(changed("38", "90"), Contains("erosion.talusDegrees must be a number from 1 to 89"));
  CHECK_THROWS_WITH(changed("20,", "2.5,"), Contains("erosion.iterations must be a whole number"));
  CHECK_THROWS_WITH(changed("false", "0"), Contains("cover.learned must be true or false"));
  CHECK_THROWS_WITH(changed("0.08", "0"), Contains("roadsAndTowns.maxGrade"));
  CHECK_THROWS_WITH(changed("built-up", "lava"), Contains("hexCover[0][0] must be \"grass\""));
  CHECK_THROWS_WITH(changed("city", "hamlet"), Contains("towns[0].size"));
}

TEST_CASE("the frozen project of a region has no hexes, and leaves alone what it does not name") {
  const auto path = std::filesystem::canonical(test::sample("project-region-v1.talweg"));
  Project expected{.style = "",
                   .landscape = untouchedLandscape(),
                   .region = path.parent_path() / "region/village-v1.region",
                   .generatorVersion = 1};
  expected.landscape.rivers.enabled = true;
  CHECK(loadProject(path) == expected);
  CHECK(formatProject(expected, path) == readFile(path));
}

TEST_CASE("any project reads back exactly") {
  CHECK(rc::check([] {
    const Project project = test::pickProject();
    RC_ASSERT(parseProject(formatProject(project, "a.talweg"), "a.talweg") == project);
  }));
}

TEST_CASE("a project cut at any length is refused") {
  const std::string text = readFile(test::sample("project-v1.talweg"));
  for (std::size_t length = 0; length + 1 < text.size(); ++length)
    REQUIRE_THROWS_AS(parseProject(text.substr(0, length), "a.talweg"), FileError);
}

TEST_CASE("a bad value in a project is named") {
  const auto changed = [](const std::string& from, const std::string& to) {
    std::string text = readFile(test::sample("project-v1.talweg"));
    return parseProject(text.replace(text.find(from), from.size(), to), "a.talweg");
  };
  CHECK_THROWS_AS(changed("\"version\": 1", "\"version\": 2"), NewerVersionError);
  CHECK_THROWS_WITH(changed("talweg-project", "other"), "a.talweg: is not a talweg-project file");
  CHECK_THROWS_WITH(changed("0.25", "0"), Contains("worldScale must be a number"));
  CHECK_THROWS_WITH(changed("551615", "551616"), Contains("seed must be a whole number"));
  CHECK_THROWS_WITH(changed("160", "2000000000"), Contains("grid.width"));
  CHECK_THROWS_WITH(changed("300]", "300, 1]"), Contains("heights[1] must have"));
  CHECK_THROWS_WITH(changed("0.55", "-1"), Contains("ruggedness[1][2]"));
  CHECK_THROWS_WITH(changed("n ^", "n X"), Contains("hexes line 2, column 6"));
  CHECK_THROWS_WITH(changed("[3, 1.25]", "[3e9, 1]"), Contains("lines[1].points[1][0]"));
  CHECK(changed("\"18446744073709551615\"", "18446744073709551614").seed == UINT64_MAX - 1);
}

TEST_CASE("a project that would not open again does not replace the old one") {
  const test::ScratchFolder folder;
  Project project{parseTextSketch("^")};
  saveProject(project, folder / "a.talweg");
  const Project saved = project;
  project.sketch.hexes[0].height = NAN;
  CHECK_THROWS_WITH(saveProject(project, folder / "a.talweg"), Contains("heights[0][0]"));
  CHECK(loadProject(folder / "a.talweg") == saved);
  CHECK(folder.names() == std::vector<std::string>{"a.talweg"});
}

TEST_CASE("a project's picture and style files move with its folder") {
  const test::ScratchFolder scratch;
  const auto root = std::filesystem::canonical(scratch.path());
  const auto projectIn = [](const std::filesystem::path& folder) {
    Project project{parseTextSketch("^n"), folder / "maps/mine.safetensors"};
    project.sketch.hexes[1].style = folder / "styles/other.safetensors";
    project.styleChecksums[project.style] = "12";
    project.reference = ReferencePicture{folder / "scan.png"};
    return project;
  };
  std::filesystem::create_directories(root / "old/maps");
  saveProject(projectIn(root / "old"), root / "old/maps/a.talweg");
  std::filesystem::rename(root / "old", root / "new");
  CHECK(loadProject(root / "new/maps/a.talweg") == projectIn(root / "new"));
  std::filesystem::create_symlink(root / "new/maps/a.talweg", root / "link.talweg");
  CHECK(loadProject(root / "link.talweg") == projectIn(root / "new"));
}

TEST_CASE("a text sketch opens however it is spaced, and its faults have a place") {
  const test::ScratchFolder folder;
  const auto open = [&](std::string_view text) { return openSketch(folder.write("a.txt", text)).sketch; };
  CHECK(formatTextSketch(open("\xEF\xBB\xBF~,.\r\n\r\n\tN\u00A0^ O \r\n")) == "~ , .\n n ^ o\n");
  CHECK_THROWS_WITH(open("~ ~\n\n ~ é"), Contains("a.txt: line 3, column 4: unknown mark \"é\""));
  CHECK_THROWS_WITH(open("~~~\n~~"), Contains("line 2 has 2 hexes, but line 1 has 3"));
  CHECK_THROWS_WITH(open(" \n"), Contains("is empty"));
  CHECK_THROWS_WITH(open(std::string(1025, '~')), Contains("at most 1024"));
  CHECK_THROWS_WITH(open("ncols 3\n"), Contains("talweg trace"));
  CHECK_THROWS_WITH(openSketch(folder / "absent.txt"), Contains("absent.txt: cannot be read"));
}

TEST_CASE("sketches are told from elevation") {
  const test::ScratchFolder folder;
  CHECK(isSketchFile(folder.write("a.TXT", "~ ? ~")));
  CHECK(isSketchFile(folder.write("island", "~ ~ ^ ~ x ~")));
  CHECK(isSketchFile(folder.write("a.bak", readFile(test::sample("project-v1.talweg")))));
  CHECK(isSketchFile(folder.write("a.csv", "ocean,hills\nocean,ocean\n")));
  CHECK_FALSE(isSketchFile(folder.write("b.csv", "x,y,z\n0,0,5\n30,0,6\n0,30,7\n30,30,8\n")));
  CHECK_FALSE(isSketchFile(folder.write("b.txt", "NCOLS 1\nNROWS 1\n")));
  CHECK_FALSE(isSketchFile(folder / "absent.tif"));
  CHECK_FALSE(isSketchFile(folder.path()));
  writePicture(Picture(4, 4, {0, 0, 255}), folder / "painted.png");
  CHECK(isSketchFile(folder / "painted.png"));
  for (const char* name : {"land.png", "land.tif", "land.raw"}) {
    writeHeightmap({Field(4, 4, 1)}, folder / name);
    CHECK_FALSE(isSketchFile(folder / name));
  }
}

TEST_CASE("real elevation files are not taken for sketches") {
  SKIP_WITHOUT_REAL_DATA();
  for (const auto& entry : std::filesystem::directory_iterator(test::realData("formats"))) {
    CAPTURE(entry.path());
    CHECK(isSketchFile(entry.path()) == (entry.path().extension() == ".tmx" || entry.path().extension() == ".map"));
  }
}

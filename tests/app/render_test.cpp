#include <gdal.h>

#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/landforms.h"

using namespace talweg;
using namespace talweg::test;

namespace {

Picture readRendered(const std::filesystem::path& path) {
  GDALAllRegister();
  GDALDatasetH file = GDALOpen(path.c_str(), GA_ReadOnly);
  REQUIRE(file != nullptr);
  Picture picture(GDALGetRasterXSize(file), GDALGetRasterYSize(file));
  const CPLErr read =
      GDALDatasetRasterIO(file, GF_Read, 0, 0, picture.width(), picture.height(), picture.data(), picture.width(),
                          picture.height(), GDT_Byte, 3, nullptr, 3, 3 * picture.width(), 1);
  GDALClose(file);
  REQUIRE(read == CE_None);
  return picture;
}

constexpr std::string_view kHillInTheSea = "~ ~ ~ ~\n ~ n n ~\n~ n n ~\n ~ ~ ~ ~\n";

}  // namespace

TEST_CASE("render draws a sketch in 3D with no display, by its seed") {
  const ScratchFolder folder;
  const std::string sketch = folder.write("hill.txt", kHillInTheSea);
  const auto rendered = [&](const std::string& seed) {
    const CommandResult result = runTalweg({"render", sketch, "-o", folder / "hill.png", "--size", "200x120", "--seed",
                                            seed, "--style", "uplands", "--focus", "0.5,0.5", "--heading", "-30"});
    INFO(result.errors);
    REQUIRE(result.status == 0);
    return readRendered(folder / "hill.png");
  };
  const Picture picture = rendered("1");
  REQUIRE(picture.width() == 200);
  REQUIRE(picture.height() == 120);
  CHECK(looksLikePlants(picture(100, 60)));
  CHECK(looksLikeWater(picture(3, 116)));
  CHECK_FALSE(rendered("2") == picture);
}

TEST_CASE("with no OpenGL, render still draws a map, and says why it cannot draw in 3D") {
  const ScratchFolder folder;
  writeHeightmap(landform([](Point place) { return 200 + place.x / 50; }), folder / "slope.tif");
  const auto withoutOpenGl = [&](const std::string& view) {
    return runProgram({"env", "__EGL_VENDOR_LIBRARY_FILENAMES=" + (folder / "none.json").string(), talwegProgram(),
                       "render", folder / "slope.tif", "-o", folder / (view + ".png"), "--view", view, "--size",
                       "300x64"});
  };
  REQUIRE(withoutOpenGl("map").status == 0);
  const Picture map = readRendered(folder / "map.png");
  CHECK(map.width() == 64);
  CHECK(looksLikePlants(map(32, 32)));

  const CommandResult failed = withoutOpenGl("3d");
  CHECK(failed.status == 1);
  CHECK_THAT(failed.errors, Catch::Contains("OpenGL cannot be used") && Catch::Contains("--view map"));
  CHECK_FALSE(std::filesystem::exists(folder / "3d.png"));
}

TEST_CASE("render draws a region's project with its landscape, and says so if the region is missing") {
  const ScratchFolder folder;
  writeHeightmap(coneIsland(), folder / "cone.tif");
  const auto render = [&](const std::string& members) {
    const std::string text = R"({"format": "talweg-project", "version": 1, )" + members + "}";
    return runTalweg(
        {"render", folder.write("cone.talweg", text), "-o", folder / "map.png", "--view", "map", "--size", "128"});
  };
  REQUIRE(render(R"("region": "cone.tif")").status == 0);
  const Picture untouched = readRendered(folder / "map.png");
  REQUIRE(render(R"("region": "cone.tif", "erosion": {"enabled": true, "talusDegrees": 10})").status == 0);
  CHECK_FALSE(readRendered(folder / "map.png") == untouched);
  const CommandResult missing = render(R"("region": "gone.tif")");
  CHECK(missing.status == 1);
  CHECK_THAT(missing.errors, Catch::Contains("gone.tif") && Catch::Contains("region is missing"));
}

TEST_CASE("render refuses bad requests and writes nothing") {
  const ScratchFolder folder;
  const std::string sketch = folder.write("hill.txt", kHillInTheSea);
  using Words = std::vector<std::string>;
  for (Words words : {Words{"--view", "side"}, Words{"--size", "9000"}, Words{"--size", "0"}, Words{"--zoom", "nan"},
                      Words{"--focus", "2,0"}, Words{"--focus", "0.5"}, Words{"--overlay", "fog"},
                      Words{"--view", "map", "--pitch", "40"}}) {
    INFO(words[0] << ' ' << words[1]);
    words.insert(words.begin(), {"render", sketch, "-o", folder / "out.png"});
    CHECK(runTalweg(words).status == 2);
  }
  CHECK(runTalweg({"render", sketch, "-o", folder / "out.gif"}).status == 2);
  const CommandResult missing = runTalweg({"render", folder / "gone.tif", "-o", folder / "out.png"});
  CHECK(missing.status == 1);
  CHECK_THAT(missing.errors, Catch::Contains("gone.tif"));
  CHECK(runTalweg({"render", sketch, "-o", folder / "out.png", "--view", "map"}, {.fileBytes = 4000}).status == 1);
  CHECK(folder.names() == Words{"hill.txt"});
}

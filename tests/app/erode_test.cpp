#include <catch2/catch.hpp>
#include <numeric>

#include "core/export/sidecar.h"
#include "core/geo/map/raster_file.h"
#include "core/geo/region.h"
#include "core/io/files.h"
#include "core/raster/field_math.h"
#include "core/style/style_file.h"
#include "core/style/style_library.h"
#include "core/terrain/cover/climate.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"
#include "tests/support/places.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

double sumOfHeights(const Field& heights) {
  return std::accumulate(heights.begin(), heights.end(), 0.0,
                         [](double sum, float height) { return std::isnan(height) ? sum : sum + height; });
}

}  // namespace

TEST_CASE("erode keeps the grid, the voids and the mass of a file in degrees, and its cone is round on the ground",
          "[erode]") {
  const ScratchFolder folder;
  const Point metres = metresPerDegree(60);
  const auto peak = [metres](Point place, int) {
    if (place.x < 10.004 && place.y < 59.992) return std::nan("");
    return 100 + std::max(700 - 2 * std::hypot((place.x - 10.02) * metres.x, (place.y - 60) * metres.y), 0.0);
  };
  const auto source = writeRaster(folder / "in.tif", inDegrees({10, 59.99, 10.04, 60.01}, 0.00025, peak));
  const CommandResult result = runTalweg(
      {"erode", source, "-o", folder / "out.tif", "--talus", "40", "--iterations", "3000", "--masks", "Slope,flow"});
  REQUIRE(result.status == 0);
  CHECK(folder.names() == std::vector<std::string>{"in.tif", "out.tif", "out_flow.tif", "out_slope.tif"});
  for (const char* name : {"out.tif", "out_flow.tif"}) {
    CHECK(RasterFile::open(folder / name).frame().transform == RasterFile::open(source).frame().transform);
    CHECK(RasterFile::open(folder / name).frame().crs.isGeographic());
  }
  const Field heights = readBand(folder / "out.tif");
  CHECK(std::isnan(heights(3, 78)));
  CHECK(sumOfHeights(heights) == Approx(sumOfHeights(readBand(source))).epsilon(1e-4));
  const Field slope = readBand(folder / "out_slope.tif");
  CHECK(90 * slope(96, 40) == Approx(40).margin(1.5));
  CHECK(90 * slope(80, 48) == Approx(40).margin(1.5));
}

TEST_CASE("erode takes a bare heightmap and says what it assumed", "[erode]") {
  const ScratchFolder folder;
  std::string bytes;
  for (int cell = 0; cell < 64 * 64; ++cell) bytes += cell % 64 < 32 ? std::string("\0\x10", 2) : "\xff\xef";
  const auto source = folder.write("cliff.r16", bytes);
  const CommandResult bare = runTalweg({"erode", source, "-o", folder / "a.png", "--gullies", "1", "--masks", "all"});
  REQUIRE(bare.status == 0);
  CHECK_THAT(bare.errors, Contains("--range 0,12.8 is assumed"));
  CHECK(readBand(folder / "a_occlusion.png").width() == 64);

  REQUIRE(runTalweg({"erode", source, "-o", folder / "b.tif", "--range", "0,160", "--cell", "10"}).status == 0);
  const Field heights = readBand(folder / "b.tif");
  CHECK(heights(0, 9) == Approx(10).margin(0.1));
  CHECK(heights(32, 9) - heights(31, 9) < 20);

  for (const std::vector<std::string>& bad : std::vector<std::vector<std::string>>{
           {"--talus", "90"}, {"--talus", "nan"}, {"--iterations", "-1"}, {"--masks", "snow"}, {"--cell", "3"}})
    CHECK(runTalweg({"erode", folder / "b.tif", "-o", folder / "c.tif", bad[0], bad[1]}).status == 2);
  CHECK_THAT(runTalweg({"erode", folder / "none.png", "-o", folder / "c.tif"}).errors, Contains("none.png"));
  CHECK(runTalweg({"erode", folder / "b.tif", "-o", folder / "c.tif", "--masks", "flow"}, {4000}).status == 1);
  for (const std::string& name : folder.names()) CHECK((name[0] == 'a' || name[0] == 'b' || name == "cliff.r16"));
}

TEST_CASE("train --landscape gives a style cover and a climate, and leaves its relief alone", "[erode]") {
  const ScratchFolder folder;
  Region region{hills(1, 64, 64, 90)};
  region.report.measured = Mask(64, 64, 1);
  saveRegion(region, folder / "bare");
  region.terrain.credits = {"A survey"};
  region.terrain.coverClasses = combine(
      [](float height) { return height > 1000 ? CoverClass::Rock : CoverClass::Grass; }, region.terrain.heights);
  saveRegion(region, folder / "mapped");
  const auto path = folder / "mine.safetensors";
  CHECK_THAT(runTalweg({"train", folder / "mapped", "-o", path, "--landscape"}).errors, Contains("--base"));
  REQUIRE(runTalweg({"train", folder / "mapped", "-o", path, "--landscape", "--base", "lowland"}).status == 0);
  REQUIRE(runTalweg({"train", "-o", path, "--landscape", "--climate", "Desert"}).status == 0);

  const Style style = readStyle(path);
  const auto base = findStyle("lowland");
  CHECK(style.landscape.contains("cover.hidden"));
  CHECK(climateIn(style.landscape).value_or(Climate{}).moisture < 0.1);
  CHECK_THAT(style.credit, Contains("A survey") && Contains(base->credit));
  CHECK(style.exemplars.front().heights == base->exemplars.front().heights);
  CHECK(style.exemplars.front().ruggedness == base->exemplars.front().ruggedness);

  const std::string before = readFile(path);
  CHECK_THAT(runTalweg({"train", folder / "bare", "-o", path, "--landscape"}).errors, Contains("no land cover"));
  CHECK(runTalweg({"train", "-o", path, "--landscape", "--climate", "lunar"}).status == 2);
  CHECK(runTalweg({"train", "-o", path}).status == 2);
  CHECK(readFile(path) == before);
}

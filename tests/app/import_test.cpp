#include <catch2/catch.hpp>

#include "core/geo/region.h"
#include "core/io/files.h"
#include "core/raster/resample.h"
#include "tests/support/command.h"
#include "tests/support/loopback_server.h"
#include "tests/support/places.h"
#include "tests/support/real_places.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

/// How many geometries of a type `osmium export` makes of what the filter keeps.
std::size_t osmiumCount(const std::filesystem::path& file, const std::string& type, std::vector<std::string> filter) {
  const ScratchFolder folder;
  filter.insert(filter.begin(), {"osmium", "tags-filter", "--remove-tags", file, "-o", folder / "kept.pbf"});
  REQUIRE(runProgram(filter).status == 0);
  const std::string lines =
      runProgram({"osmium", "export", folder / "kept.pbf", "-f", "geojsonseq", "--geometry-types", type}).output;
  return std::count(lines.begin(), lines.end(), '\n');
}

/// The share of the streams' and rivers' points that lie lower than the ground 200 m to either side of them.
double shareInValleys(const Terrain& terrain) {
  double points = 0;
  double low = 0;
  const auto height = [&terrain](Point at) { return sampleAt(terrain.heights, at / terrain.cell); };
  for (const Waterway& river : terrain.features.waterways)
    for (std::size_t index = 1; index < river.points.size() && river.kind <= WaterwayKind::Stream; ++index) {
      const Point at = river.points[index];
      const Point step = at - river.points[index - 1];
      if (step.length() == 0) continue;
      const Point aside = Point{-step.y, step.x} * (200 / step.length());
      ++points;
      low += static_cast<double>(2 * height(at) < height(at + aside) + height(at - aside));
    }
  return low / points;
}

}  // namespace

TEST_CASE("import writes a region that the other commands take") {
  const ScratchFolder folder;
  const LoopbackServer server([](const ServedRequest&) { return Reply{200, villageOsm()}; });
  const std::string dem = writeRaster(
      folder / "dem.tif", inDegrees({9.9, 49.9, 10.1, 50.1}, 0.001, [](Point at, int) { return 30 * at.x; }));
  const std::string region = folder / "village";
  const std::vector<std::string> words{"import",
                                       "-o",
                                       region,
                                       "--centre",
                                       "50.005, 10.01",
                                       "--km",
                                       "2x1.5",
                                       "--cell",
                                       "10",
                                       "--dem",
                                       dem,
                                       "--download",
                                       "osm",
                                       "--address",
                                       "overpass=" + server.url(),
                                       "--cache",
                                       folder / "cache",
                                       "--credit",
                                       "A survey"};
  const CommandResult result = runTalweg(words);
  REQUIRE(result.status == 0);
  CHECK_THAT(result.errors, Contains("ODbL") && Contains("200 x 150 cells") && Contains("2 buildings"));
  CHECK_THAT(readFile(folder / "village/CREDITS.txt"), Contains("OpenStreetMap contributors") && Contains("A survey"));
  CHECK_THAT(runProgram({"ogrinfo", "-so", folder / "village/features.gpkg", "roads"}).output,
             Contains("Feature Count: 3"));
  CHECK(runTalweg({"trace", region, "-o", folder / "village.talweg", "--rivers"}).status == 0);
  CHECK(runTalweg({"render", region, "-o", folder / "village.png", "--view", "map"}).status == 0);
  REQUIRE(runTalweg({"export", region, "-o", folder / "village.tif"}).status == 0);
  CHECK(readBand(folder / "village.tif") == readBand(folder / "village/heights.tif"));

  const std::vector<std::string> before = folder.names();
  const CommandResult full = runTalweg(words, {.fileBytes = GENERATE(2000, 90000)});
  CHECK(full.status == 1);
  CHECK_THAT(full.errors, Contains("village: cannot be written"));
  CHECK(folder.names() == before);
  CHECK(loadRegion(region).terrain.features.buildings.size() == 2);
}

TEST_CASE("import refuses a bad box at once, as bad usage") {
  const ScratchFolder folder;
  using Case = std::pair<const char*, const char*>;
  for (const auto& [box, cause] : {Case{"10,47,9,48", "swapped"}, Case{"-9,47,-9,48", "empty"},
                                   Case{"0,0,40,40", "1000 km"}, Case{"Vaduz", "not a box"}}) {
    const CommandResult result = runTalweg({"import", "--offline", "-o", folder / "place", "--bbox", box});
    CHECK(result.status == 2);
    CHECK_THAT(result.errors, Contains(cause));
  }
  CHECK(folder.names().empty());
}

TEST_CASE("real places agree with gdalwarp, and their rivers lie in valleys") {
  SKIP_WITHOUT_REAL_DATA();
  const ScratchFolder folder;
  for (const RealPlace& place : realPlaces()) {
    CAPTURE(place.name);
    REQUIRE(runTalweg(place.importInto(folder / "place")).status == 0);
    REQUIRE(runProgram(gdalwarpLike(folder / "place", place.elevation, folder / "warped.tif")).status == 0);
    const Terrain terrain = loadRegion(folder / "place").terrain;
    const Field warped = readBand(folder / "warped.tif");
    double squares = 0;
    double count = 0;
    for (int index = 0; index < warped.size(); ++index) {
      if (std::isnan(warped[index])) continue;
      squares += std::pow(warped[index] - terrain.heights[index], 2);
      ++count;
    }
    CHECK(count > 0.98 * warped.size());
    CHECK(std::sqrt(squares / count) < 1);
    CHECK(shareInValleys(terrain) > 0.8);
  }
}

TEST_CASE("real places have as many features as osmium finds") {
  SKIP_WITHOUT_REAL_DATA();
  const ScratchFolder folder;
  const auto dem = writeRaster(folder / "flat.tif", inDegrees({0, 41, 12, 51}, 0.5, [](Point, int) { return 500; }));
  for (RealPlace place : realPlaces()) {
    CAPTURE(place.name);
    place.elevation = {dem};
    place.box = "0.9,41.6,11.8,50.2";  // all of each file, so that nothing is cut
    REQUIRE(runTalweg(place.importInto(folder / "place")).status == 0);
    const Features features = loadRegion(folder / "place").terrain.features;
    // Besides osmium's, Talweg keeps what is there of the few features that lack nodes.
    const auto agrees = [&](std::size_t ours, const char* type, const std::vector<std::string>& filter) {
      const std::size_t theirs = osmiumCount(place.osm, type, filter);
      CAPTURE(filter);
      CHECK(ours >= theirs);
      CHECK(ours <= theirs + theirs / 100 + 1);
    };
    agrees(features.buildings.size(), "polygon", {"a/building!=no"});
    agrees(features.lakes.size(), "polygon", {"a/natural=water", "a/waterway=riverbank", "a/landuse=reservoir"});
    agrees(features.waterways.size(), "linestring", {"w/waterway=river,stream,canal,ditch,drain"});
    const auto isMain = [](const Road& road) {
      return road.kind <= RoadClass::Tertiary || road.kind == RoadClass::Track;
    };
    agrees(std::count_if(features.roads.begin(), features.roads.end(), isMain), "linestring",
           {"w/"
            "highway=motorway,trunk,primary,secondary,tertiary,track,motorway_link,trunk_link,primary_link,secondary_"
            "link,tertiary_link"});
  }
}

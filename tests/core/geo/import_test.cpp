#include "core/geo/import.h"

#include <catch2/catch.hpp>

#include "core/geo/map/grid.h"
#include "core/geo/map/shapes.h"
#include "core/geo/osm/osm.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/places.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

constexpr GeoBox kAroundVillage{9.99, 49.99, 10.03, 50.02};

ImportRequest villageRequest(const ScratchFolder& folder) {
  const auto dem = writeRaster(
      folder / "dem.tif", inDegrees(kAroundVillage, 0.0005, [](Point at, int) { return 300 + 500 * (at.y - 50); }));
  return {
      .box = kVillageBox, .cell = 40, .elevationFiles = {dem}, .osmFiles = {folder.write("village.osm", villageOsm())}};
}

/// Forest and red in the west, farmland and blue in the east.
void addGround(ImportRequest& request, const ScratchFolder& folder) {
  RasterRecipe recipe = inDegrees(kAroundVillage, 0.0002, [](Point at, int) { return at.x < 10.01 ? 10 : 40; });
  recipe.type = "Byte";
  request.coverFiles = {writeRaster(folder / "cover.tif", recipe)};
  recipe.bands = 3;
  recipe.surface = [](Point at, int band) { return band == (at.x < 10.01 ? 0 : 2) ? 200 : 20; };
  request.imageryFiles = {writeRaster(folder / "photo.tif", recipe)};
}

void checkVillage(const Features& features, const Terrain& terrain) {
  REQUIRE(features.roads.size() == 3);
  const Road& high = features.roads[0];
  CHECK((high.kind == RoadClass::Primary && high.bridge && !high.tunnel && high.width == 13 &&
         high.name == "Große Straße"));
  CHECK((high.points.front() - placeOnTerrain(terrain, {10.01, 50.001})).length() < 0.05);
  CHECK(high.points.back().x == Approx(terrain.extent().x));
  CHECK((features.roads[2].kind == RoadClass::Motorway && features.roads[2].tunnel &&
         features.roads[2].points.size() == 2));
  REQUIRE(features.waterways.size() == 1);
  CHECK(features.waterways[0].width == 3.5);
  CHECK(features.waterways[0].points.front().y == Approx(0).margin(1e-6));
  REQUIRE(features.lakes.size() == 1);
  CHECK(ringArea(features.lakes[0].parts.at(0).outer) / ringArea(features.lakes[0].parts[0].holes.at(0)) ==
        Approx(9).epsilon(0.001));
  REQUIRE(features.buildings.size() == 2);
  CHECK(features.buildings[0].height == Approx(12.192));
  CHECK(features.buildings[1].height == 9);
  REQUIRE(features.landUse.size() == 2);
  CHECK((features.landUse[0].cover == CoverClass::Forest && features.landUse[1].cover == CoverClass::Grass));
}

void checkWholeVillage(const Terrain& terrain) {
  checkVillage(terrain.features, terrain);
  CHECK(worstHeightError(terrain, [](Point at) { return 300 + 500 * (at.y - 50); }) < 0.05);
  const Point lake = placeOnTerrain(terrain, {10.003, 50.003}) / terrain.cell;
  CHECK(terrain.waterLevel(static_cast<int>(lake.x), static_cast<int>(lake.y)) == Approx(303).margin(0.3));
  const int middle = terrain.colour.width() / 2;
  CHECK(middle == terrain.heights.width());
  CHECK((terrain.colour(middle - 3, 9) == Rgb{200, 20, 20} && terrain.colour(middle + 2, 9) == Rgb{20, 20, 200}));
  CHECK((terrain.coverClasses(middle - 1, 9) == CoverClass::Forest &&
         terrain.coverClasses(middle, 9) == CoverClass::Farmland));
  CHECK_THAT(terrain.credits.at(0), Contains("OpenStreetMap contributors"));
}

}  // namespace

TEST_CASE("a place is imported, saved and opened with all that it holds") {
  const ScratchFolder folder;
  ImportRequest request = villageRequest(folder);
  addGround(request, folder);
  const Region region = importRegion(request);
  checkWholeVillage(region.terrain);
  CHECK(estimateImport(request).width == region.terrain.heights.width());
  saveRegion(region, folder / "Dorf é.region/");
  const Region loaded = loadRegion(folder / "Dorf é.region/region.json");
  checkWholeVillage(loaded.terrain);
  CHECK((loaded.terrain.heights == region.terrain.heights && loaded.terrain.waterLevel == region.terrain.waterLevel));
  CHECK((loaded.sources == region.sources && loaded.box == region.box &&
         loaded.report.warnings == region.report.warnings));
  const Terrain finer = openSource({folder / "Dorf é.region"}, {.cell = 17});
  CHECK(finer.cell == 17);
  checkVillage(finer.features, finer);
}

TEST_CASE("the first version of the region format opens") {
  checkWholeVillage(openSource({sample("region/village-v1.region")}));
}

TEST_CASE("a damaged or newer region says so") {
  const ScratchFolder folder;
  std::filesystem::copy(sample("region/village-v1.region"), folder / "copy");
  const std::string name =
      GENERATE("heights.tif", "water.tif", "cover.tif", "imagery.tif", "features.gpkg", "region.json");
  const std::string bytes = readFile(folder / "copy" / name);
  writeFile(folder / "copy" / name, bytes.substr(0, bytes.size() * 3 / 4));
  CHECK_THROWS_WITH(loadRegion(folder / "copy"), Contains(name));
  folder.write("copy/region.json", R"({"format": "talweg-region", "version": 2})");
  CHECK_THROWS_AS(loadRegion(folder / "copy"), NewerVersionError);
}

TEST_CASE("saving replaces only a region, and keeps what the user put in it") {
  const ScratchFolder folder;
  Region region = loadRegion(sample("region/village-v1.region"));
  folder.write("papers/thesis.txt", "mine");
  CHECK_THROWS_WITH(saveRegion(region, folder / "papers"), Contains("not a region"));
  saveRegion(region, folder / "place");
  folder.write("place/map.qgz", "mine");
  region.terrain.features = {};
  region.terrain.credits = region.report.warnings = {};
  region.sources = {};
  std::stop_source stop;
  CHECK_THROWS_AS(
      saveRegion(region, folder / "place", {[&](std::string_view, double) { stop.request_stop(); }, stop.get_token()}),
      Cancelled);
  CHECK(countOf(loadRegion(folder / "place").terrain.features) == 9);
  saveRegion(region, folder / "place");
  CHECK(!std::filesystem::exists(folder / "place/features.gpkg"));
  CHECK(loadRegion(folder / "place").terrain.heights == region.terrain.heights);
  CHECK(readFile(folder / "place/map.qgz") == "mine");
  CHECK(folder.names() == std::vector<std::string>{"papers", "place"});
}

TEST_CASE("OpenStreetMap data reads the same in every format, order and memory budget") {
  const ScratchFolder folder;
  const ImportRequest request = villageRequest(folder);
  const Terrain terrain = importRegion(request).terrain;
  std::vector<std::filesystem::path> files = request.osmFiles;
  for (const char* format : {"osm.pbf", "osm.gz", "osm.bz2"}) {
    files.push_back(folder / (std::to_string(files.size()) + ".OSM"));
    REQUIRE(runProgram({"osmium", "cat", files[0], "-f", format, "-o", files.back()}).status == 0);
    const std::string bytes = readFile(files.back());
    const std::array half{folder.write("half", bytes.substr(0, bytes.size() / 2))};
    CHECK_THROWS_WITH(readOsm(half, gridOf(terrain)), Contains("half: is truncated"));
  }
  std::string nodesLast = villageOsm();
  const std::size_t first = nodesLast.find("<node");
  std::rotate(&nodesLast[first], &nodesLast[nodesLast.find("<way")], &nodesLast[nodesLast.find("</osm>")]);
  files.push_back(folder.write("unsorted.osm", "\xef\xbb\xbf" + nodesLast));
  for (const std::size_t budget : {kOsmBudget, std::size_t{1200}, std::size_t{0}}) {
    CAPTURE(budget);
    for (const std::filesystem::path& file : files)
      checkVillage(readOsm({&file, 1}, gridOf(terrain), {}, budget).features, terrain);
    checkVillage(readOsm(files, gridOf(terrain), {}, budget).features, terrain);
  }
}

TEST_CASE("the sea lies to the right of the coastline") {
  const ScratchFolder folder;
  ImportRequest request = villageRequest(folder);
  writeRaster(request.elevationFiles[0],
              inDegrees(kAroundVillage, 0.0005, [](Point at, int) { return at.x < 10.011 ? 8 : -1; }));
  folder.write("village.osm",
               R"(<osm version="0.6"><node id="1" lon="10.01" lat="49.9"/><node id="2" lon="10.01" lat="50.1"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="natural" v="coastline"/></way></osm>)");
  const Terrain terrain = importRegion(request).terrain;
  for (int x = 0; x < terrain.heights.width(); ++x) {
    CHECK(terrain.isSea(x, 10) == (x >= terrain.heights.width() / 2));
    CHECK(terrain.isSea(x, 10) == (terrain.heights(x, 10) <= 0));
  }
}

TEST_CASE("distances on the map are those on the ground, far north and across the antimeridian") {
  const ScratchFolder folder;
  const auto heights = [](Point at) { return 500 + 100 * wrapLongitude(at.x - 180) + 200 * (at.y - 70); };
  const Surface surface = [&](Point at, int) { return heights(at); };
  const Region region = importRegion(
      {.box = GeoBox{179.5, 69.8, -179.5, 70.2},
       .cell = 200,
       .elevationFiles = {writeRaster(folder / "west.tif", inDegrees({179, 69.5, 180, 70.5}, 0.01, surface)),
                          writeRaster(folder / "east.tif", inDegrees({-180, 69.5, -179, 70.5}, 0.01, surface))}});
  const Terrain& terrain = region.terrain;
  CHECK(region.report.filledCells == 0);
  CHECK(worstHeightError(terrain, heights) < 0.3);
  // On WGS 84 at 70 degrees, a degree of longitude is 38,187 m and one of latitude 111,562 m.
  CHECK((placeOnTerrain(terrain, {-179.5, 70}) - placeOnTerrain(terrain, {179.5, 70})).length() ==
        Approx(38187).epsilon(0.001));
  CHECK(terrain.extent().x == Approx(38187).epsilon(0.005));
  CHECK(terrain.extent().y == Approx(0.4 * 111562).epsilon(0.005));
}

TEST_CASE("a box beyond the data is refused, and one half beyond it is reported") {
  const ScratchFolder folder;
  ImportRequest request = villageRequest(folder);
  request.box = {11, 50, 11.1, 50.1};
  CHECK_THROWS_WITH(importRegion(request),
                    Contains("outside the elevation data") && Contains("9.99,49.99,10.03,50.02"));
  request.box = {50, 10, 50.01, 10.02};
  CHECK_THROWS_WITH(importRegion(request), Contains("latitude and longitude seem swapped"));
  request.box = {10.01, 50, 10.05, 50.01};
  const Region region = importRegion(request);
  CHECK(region.report.coverage == Approx(0.5).margin(0.02));
  CHECK_THAT(region.report.warnings.at(0), Contains("covers only"));
  CHECK(*std::min_element(region.terrain.heights.begin(), region.terrain.heights.end()) > 299);
  request.imageryFiles = {writeRaster(folder / "far.tif", inDegrees({3, 4, 5, 6}, 0.5, [](Point, int) { return 1; }))};
  CHECK_THROWS_WITH(importRegion(request), Contains("outside the imagery, which covers 3,4,5,6"));
}

TEST_CASE("real land cover and imagery are understood without being told their kind") {
  SKIP_WITHOUT_REAL_DATA();
  using Files = std::array<const char*, 2>;
  for (const Files& files :
       {Files{"dem/zion_srtm.tif", "landcover/zion_nlcd2011.tif"},
        Files{"dem/mt_hood_elev_utm.tif", "landcover/mt_hood_fbfm40_utm.tif"},
        Files{"dem/storm_lake_elev.tif", "landcover/storm_lake_evt.tif"},
        Files{"landcover/lolo_peak_landscape_8band.tif", "landcover/lolo_peak_landscape_8band.tif"}}) {
    CAPTURE(files[1]);
    const auto cover =
        importRegion({.elevationFiles = {realData(files[0])}, .coverFiles = {realData(files[1])}}).terrain.coverClasses;
    CHECK(std::count(cover.begin(), cover.end(), CoverClass::Forest) > cover.size() / 4);
  }
  const Picture colour = importRegion({.elevationFiles = {realData("dem/storm_lake_elev.tif")},
                                       .imageryFiles = {realData("imagery/storm_lake_landsat_b6.tif"),
                                                        realData("imagery/storm_lake_landsat_b5.tif"),
                                                        realData("imagery/storm_lake_landsat_b4.tif")}})
                             .terrain.colour;
  CHECK(std::count_if(colour.begin(), colour.end(), [](Rgb pixel) { return pixel.green > pixel.blue + 30; }) >
        colour.size() / 10);
}

#include <fmt/core.h>
#include <sys/fsuid.h>
#include <unistd.h>

#include <catch2/catch.hpp>
#include <set>

#include "core/export/layers/splat.h"
#include "core/geo/gdal.h"
#include "core/geo/map/crs.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/raster/field_math.h"
#include "core/terrain/erosion/masks.h"
#include "tests/core/export/export_readers.h"
#include "tests/support/folders.h"
#include "tests/support/landforms.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

std::set<ExportLayer> everyLayer() {
  return fromExportChoices({{"layers", "all"}}).layers.value_or(std::set<ExportLayer>());
}

/// Cells of 10 m, with its north-west corner at 11 degrees east and 47 north.
Terrain settledLand(int width, int height) {
  Terrain land = lopsidedLand(width, height, 10);
  land.georeference = Georeference{Crs::centredOn({11, 47}).wkt(), 0, 0};
  land.credits = {"© Survey <A> & B"};
  land.features.roads = {{.points = {{5, 55}, {305, 55}, {405, 5800}}, .width = 6, .name = "High \"Street\""},
                         {.points = {{5, 155}, {305, 155}}, .width = 6, .tunnel = true}};
  land.features.waterways = {{.points = {{205, 5}, {205, 305}}, .width = 30}};
  land.features.buildings = {
      {{{square({100, 200}, 40)}}, 9}, {{{square({52, 252}, 3)}}, 3}, {{{square({-90, 5}, 9)}}, 3}};
  return land;
}

std::map<std::string, std::string> contentsOf(const ScratchFolder& folder) {
  std::map<std::string, std::string> contents;
  for (const std::string& name : folder.names()) contents[name] = readFile(folder / name);
  return contents;
}

double largestGap(const Field& one, const Field& other) {
  REQUIRE((one.width() == other.width() && one.height() == other.height()));
  float most = 0;
  for (int index = 0; index < one.size(); ++index) most = std::max(most, std::abs(one[index] - other[index]));
  return most;
}

}  // namespace

TEST_CASE("every heightmap of a real place opens again with its heights, its place and its credits", "[export]") {
  const Terrain land = settledLand(20, 600);
  const ScratchFolder folder;
  const auto [name, bigEndian, southFirst] = GENERATE(table<std::string, bool, bool>({{"a.tif", false, false},
                                                                                      {"a.asc", false, false},
                                                                                      {"a.PNG", false, false},
                                                                                      {"a.pgm", false, false},
                                                                                      {"a.r16", true, false},
                                                                                      {"a.raw", false, true}}));
  INFO(name);
  exportAsItIs(land, {.output = folder / name, .bigEndian = bigEndian, .southFirst = southFirst});
  const Terrain back = openSource({folder / name});
  CHECK(largestGap(back.heights, land.heights) <= (name == "a.tif" || name == "a.asc" ? 0 : 0.021));
  CHECK(back.cell == 10);
  const Georeference place = back.georeference.value_or(Georeference{});
  CHECK((Projector(Crs::fromWkt(place.crs), Crs::wgs84())({place.west, place.north}) - Point{11, 47}).length() < 1e-9);
  CHECK_THAT(name == "a.asc" ? readFile(folder / "a_about.txt") : back.credits.at(0), Contains(land.credits[0]));
}

TEST_CASE("RAW has the byte order and the first row that were asked for", "[export]") {
  Terrain land{Field(2, 2)};
  std::ranges::copy(std::array{1.F, 2.F, 258.F, 70000.F}, land.heights.begin());
  const ScratchFolder folder;
  const ExportReport report =
      exportAsItIs(land, {.output = folder / "a.raw", .bigEndian = true, .southFirst = true, .range = {{0, 65535}}});
  CHECK(readFile(folder / "a.raw") == std::string("\x01\x02\xFF\xFF\x00\x01\x00\x02", 8));
  CHECK_THAT(report.warnings.at(0), Contains("1 cells lie outside 0.0 to 65535.0 m"));
}

TEST_CASE("merged cover keeps every kind once", "[export]") {
  for (int count = kLeastSplatLayers; count <= kCoverLayers; ++count) {
    std::multiset<int> kinds;
    for (const SplatLayer& layer : mergeCover(count)) kinds.insert(layer.covers.begin(), layer.covers.end());
    CHECK(std::ssize(mergeCover(count)) == count);
    CHECK(kinds == std::multiset{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
  }
}

TEST_CASE("a normal map leans away from the slope, with green north or south", "[export]") {
  Terrain ramp{tabulate(5, 5, [](int x, int y) { return 4.F * x - 8.F * y; }), 2};  // up to the east and the north
  const ScratchFolder folder;
  for (const NormalStyle style : {NormalStyle::OpenGl, NormalStyle::DirectX}) {
    exportAsItIs(ramp, {.output = folder / "a.png", .layers = {{ExportLayer::Normals}}, .normals = style});
    const std::array<double, 3> normal{-2, style == NormalStyle::OpenGl ? -4.0 : 4.0, 1};
    for (int band = 0; band < 3; ++band)
      CHECK(largestGap(readBand(folder / "a_normals.png", band + 1),
                       Field(5, 5, 127.5 + 127.5 * normal[band] / std::sqrt(21))) <= 0.5);
  }
}

TEST_CASE("masks, colour and GeoJSON lie where the land has them", "[export]") {
  const Terrain land = settledLand(60, 40);
  const ScratchFolder folder;
  const std::string extension = GENERATE(".png", ".tif");
  exportAsItIs(land, {.output = folder / ("a" + extension), .layers = everyLayer()});
  const auto layer = [&](const std::string& name, int band = 1) {
    return readBand(folder / ("a_" + name + extension), band);
  };
  const Field roads = layer("roads");
  CHECK(std::array{roads(10, 4), roads(10, 5), roads(10, 6), roads(10, 15)} == std::array{0.F, 255.F, 0.F, 0.F});
  const Field water = layer("water");
  CHECK(std::array{water(18, 9), water(19, 9), water(21, 9), water(0, 39)} == std::array{0.F, 255.F, 255.F, 255.F});
  const Field buildings = layer("buildings");
  CHECK(std::count(buildings.begin(), buildings.end(), 255) == 16 + 1);
  CHECK(buildings(8, 18) + buildings(11, 21) + buildings(5, 25) == 3 * 255);
  CHECK(layer("colour", 1)(50, 7) + layer("colour", 2)(50, 7) * 256 == 50 + 7 * 256);
  CHECK(layer("splat2", 3)(10, 0) == land.cover(10, 0)[10]);
  CHECK(layer("weight_built-up")(10, 0) == land.cover(10, 0)[10]);
  for (const MaskKind kind : kMaskKinds)
    CHECK(largestGap(layer(maskName(kind)), combine([](float share) { return 65535 * share; }, maskOf(land, kind))) <
          0.51);

  const Dataset picture(GDALOpen((folder / ("a_roads" + extension)).c_str(), GA_ReadOnly));
  std::array<double, 6> transform{};
  GDALGetGeoTransform(picture.get(), transform.data());
  CHECK(transform == std::array<double, 6>{0, 10, 0, 0, 0, -10});
  CHECK_THAT(GDALGetProjectionRef(picture.get()), Contains("Transverse_Mercator"));

  const auto featuresOf = [&](const char* name) {
    return JsonValue::parse(readFile(folder / name), name)["features"].items();
  };
  const JsonValue road = featuresOf("a_roads.geojson").at(0);
  CHECK(road["properties"]["name"].text() == "High \"Street\"");
  const auto end = road["geometry"]["coordinates"].items().at(1).items();
  CHECK(end[0].number(-180, 180) == Approx(11 + 305 / 76'056.0).margin(1e-6));  // metres in a degree there
  CHECK(end[1].number(-90, 90) == Approx(47 - 55 / 111'171.0).margin(1e-6));
  REQUIRE(featuresOf("a_buildings.geojson").size() == 2);
  const auto ring = featuresOf("a_buildings.geojson")[0]["geometry"]["coordinates"].items().at(0).items();
  const auto corner = [&ring](int at) {
    return Point{ring[at].items()[0].number(0, 90), ring[at].items()[1].number(0, 90)};
  };
  const Point first = corner(1) - corner(0);
  const Point second = corner(2) - corner(1);
  CHECK(first.x * second.y > first.y * second.x);  // anticlockwise
  CHECK_THAT(readFile(folder / "a_rivers.geojson"), Contains(land.credits[0]));
}

TEST_CASE("tiles are parts of the whole in every layer, and the same when made alone", "[export]") {
  const Terrain land = settledLand(41, 640);
  const ScratchFolder whole;
  const ScratchFolder together;
  const ScratchFolder alone;
  ExportSettings settings{.output = whole / "a.png", .layers = everyLayer(), .splatLayers = 4, .meshError = 5};
  settings.sharedEdges = GENERATE(false, true);
  exportAsItIs(land, settings);
  settings.tiles = {2, 2};
  settings.output = together / "a.png";
  const ExportReport report = exportAsItIs(land, settings);
  std::set<std::filesystem::path> planned;
  for (const PlannedFile& file : plannedFiles(planExport(settings, exportableAsItIs(land)))) planned.insert(file.path);
  CHECK(planned == std::set(report.files.begin(), report.files.end()));
  CHECK(planned.size() == together.names().size());

  settings.output = alone / "a.png";
  settings.tile = {1, 1};
  exportAsItIs(land, settings);
  for (const std::string& name : alone.names()) {
    INFO(name);
    CHECK((readFile(alone / name) == readFile(together / name)));
    if (!name.ends_with("_x1_y1.png")) continue;
    const Field all = readBand(whole / (name.substr(0, name.size() - 10) + ".png"));
    const int top = settings.sharedEdges ? 319 : 320;
    CHECK((readBand(alone / name) == crop(all, 20, top, 21, 640 - top)));
  }
  CHECK(openSource(
            {together / "a_x0_y0.png", together / "a_x1_y1.png", together / "a_x0_y1.png", together / "a_x1_y0.png"})
            .extent() == land.extent());

  settings = {.output = together / "a.png", .tiles = {1, 2}};
  CHECK_THAT(exportAsItIs(land, settings).warnings.at(0), Contains("a_x1_y0.png is left"));
}

TEST_CASE("the normals and masks of a map that wraps have no seam", "[export]") {
  const auto rolled = [](int shift) {
    const Field waves = tabulate(80, 70, [shift](int x, int y) {
      return 30 * std::sin((x + shift) % 80 * 0.157F) * std::cos((y + shift) % 70 * 0.09F);
    });
    const Terrain terrain{.heights = waves, .cell = 10, .drainedArea = Field(80, 70, 1e5)};
    ExportableLand land = exportableAsItIs(terrain);
    land.wrap = Wrap::Both;
    const ScratchFolder folder;
    runExport(
        planExport({.output = folder / "a.png", .layers = {{ExportLayer::Normals, ExportLayer::Occlusion}}}, land),
        land);
    return std::array{readBand(folder / "a_normals.png", 1), readBand(folder / "a_normals.png", 2),
                      readBand(folder / "a_occlusion.png")};
  };
  const auto seamAtEdge = rolled(0);
  const auto seamInside = rolled(35);
  for (int layer = 0; layer < 3; ++layer)
    CHECK((seamInside[layer] ==
           tabulate(80, 70, [&](int x, int y) { return seamAtEdge[layer]((x + 35) % 80, (y + 35) % 70); })));
}

TEST_CASE("a stopped export and a read-only folder leave every earlier file as it was", "[export]") {
  const ScratchFolder folder;
  const ExportSettings settings{.output = folder.path(), .engine = Engine::Blender, .tiles = {1, 3}, .meshLevels = 2};
  exportAsItIs(lopsidedLand(9, 10, 1), settings);
  const auto before = contentsOf(folder);
  const Terrain other = lopsidedLand(20, 31, 5);
  SECTION("stopped after the first tile, or after the last") {
    const double share = GENERATE(0.3, 0.99);
    std::stop_source stop;
    const auto sink = [&](std::string_view, double done) {
      if (done > share) stop.request_stop();
    };
    CHECK_THROWS_AS(exportAsItIs(other, settings, {sink, stop.get_token()}), Cancelled);
  }
  SECTION("read-only") {
    using std::filesystem::perms;
    std::filesystem::permissions(folder.path(), static_cast<perms>(0555));
    // Root may write anywhere, but not while this thread opens files as nobody.
    constexpr uid_t kNobody = 65534;
    setfsuid(kNobody);
    CHECK_THROWS_WITH(exportAsItIs(other, settings), Contains("height_x0_y0.exr") && Contains("Permission denied"));
    setfsuid(geteuid());
    std::filesystem::permissions(folder.path(), perms::owner_all);
  }
  CHECK((contentsOf(folder) == before));
}

TEST_CASE("export settings come back from a project's choices", "[export]") {
  const std::map<std::string, std::string> choices{{"output", "/maps/a b"},
                                                   {"for", "cities-skylines-2"},
                                                   {"size", "10x20"},
                                                   {"cell", "0.1"},
                                                   {"tiles", "3x4"},
                                                   {"tile", "2,1"},
                                                   {"layers", "splat,mesh"},
                                                   {"splat-layers", "5"},
                                                   {"normals", "directx"},
                                                   {"overflow", "clip"},
                                                   {"mesh", "stl"},
                                                   {"mesh-error", "0"},
                                                   {"lods", "3"},
                                                   {"edges", "shared"},
                                                   {"byte-order", "big"},
                                                   {"first-row", "south"},
                                                   {"range", "-1.5,9"}};
  CHECK(choices.size() == exportOptions().size() + 1);
  CHECK(toExportChoices(fromExportChoices(choices)) == choices);
  CHECK(toExportChoices(fromExportChoices({{"for", "doom"}, {"tiles", "0"}, {"later", "1"}, {"size", " 8X9"}})) ==
        std::map<std::string, std::string>{{"output", ""}, {"size", "8x9"}});
}

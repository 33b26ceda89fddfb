#include "core/export/shaded_map.h"

#include <catch2/catch.hpp>

#include "core/shading/daylight.h"
#include "core/shading/palette.h"
#include "tests/support/landforms.h"

using namespace talweg;
using namespace talweg::test;

namespace {

Rgb mapColourAt(const Picture& map, Point place) {
  return map(static_cast<int>(place.x / kLandformSide * map.width()),
             static_cast<int>(place.y / kLandformSide * map.height()));
}

}  // namespace

TEST_CASE("a shaded map has north up, and light from the north-west") {
  const Point summit{9000, 3500};
  const Picture map = shadedMap(landform([&](Point place) { return cone(place, summit, 1200, 3000); }));
  REQUIRE(map.width() == 128);
  CHECK(looksLikePlants(mapColourAt(map, summit + Point{-1000, 0})));
  for (const Point sea : {Point{3800, 3500}, {9000, 9300}, {3800, 9300}}) CHECK(looksLikeWater(mapColourAt(map, sea)));
  CHECK(brightness(mapColourAt(map, summit + Point{-900, -900})) >
        1.4 * brightness(mapColourAt(map, summit + Point{900, 900})));
}

TEST_CASE("a shaded map has the size that was asked for") {
  const Terrain wide{.heights = Field(40, 10, 5), .cell = 30};
  const auto sizeOf = [](const Picture& map) { return std::pair(map.width(), map.height()); };
  CHECK(sizeOf(shadedMap(wide)) == std::pair(40, 10));
  CHECK(sizeOf(shadedMap(wide, {.width = 200})) == std::pair(200, 50));
  CHECK(sizeOf(shadedMap(wide, {.height = 5})) == std::pair(20, 5));
  CHECK(sizeOf(shadedMap(wide, {.width = 7, .height = 9})) == std::pair(7, 9));
  CHECK(sizeOf(shadedMap(wide, {.width = 1})) == std::pair(1, 1));
  CHECK(sizeOf(shadedMap({.heights = Field(1, 1), .style = "any"}, {.width = 8})) == std::pair(8, 8));
  CHECK(shadedMap({}).empty());
}

TEST_CASE("a shaded map shows water by its level and depth, not by the height") {
  Terrain terrain = landform([](Point place) {
    return place.x < 3000 ? (place.x - 3000) / 10 : place.x < 6000 ? 400 : 1;
  });
  flood(terrain, {4500, 6400}, 1000, 400);
  for (int y = 0; y < 128; ++y) terrain.heights(100, y) = -30;  // a polder
  const Picture map = shadedMap(terrain);
  CHECK(looksLikeWater(mapColourAt(map, {4500, 6400})));
  CHECK_FALSE(looksLikeWater(mapColourAt(map, {4500, 9000})));
  CHECK_FALSE(looksLikeWater(mapColourAt(map, {10050, 6400})));
  CHECK(brightness(mapColourAt(map, {2850, 6400})) > brightness(mapColourAt(map, {500, 6400})) + 15);
}

TEST_CASE("a map that was shrunk for a game looks like the land that it portrays") {
  const Terrain whole = coneIsland();
  Terrain shrunk = whole;
  shrunk.worldScale = 1.0 / 16;
  shrunk.cell /= 16;
  for (float& height : shrunk.heights) height /= 16;
  const Picture map = shadedMap(shrunk);
  CHECK(brightness(mapColourAt(map, kLandformMiddle + Point{-150, -150})) > 220);  // snow
  CHECK(map == shadedMap(whole));
}

TEST_CASE("a shaded map shows cover, imagery and features") {
  Terrain terrain = levelPlain();
  terrain.coverClasses = {256, 256, CoverClass::Snow};
  Features& features = terrain.features;
  features.landUse = {{{{square({3000, 3000}, 3000), {square({3000, 3000}, 1000)}}}, CoverClass::Forest}};
  features.lakes = {{{{square({9000, 3000}, 300)}}}};
  features.waterways = {{.points = {{0, 6000}, {12800, 6000}}, .width = 120}};
  features.roads = {{.points = {{0, 8000}, {12800, 8000}}, .kind = RoadClass::Motorway, .width = 120},
                    {.points = {{0, 9000}, {12800, 9000}}, .width = 120, .tunnel = true}};
  features.buildings = {{{{square({6000, 11000}, 200)}}, 10}};
  const Picture map = shadedMap(terrain, {.width = 400});
  const Rgb snow = mapColourAt(map, {11000, 11000});
  CHECK(brightness(snow) > 210);
  CHECK(looksLikePlants(mapColourAt(map, {2000, 2000})));
  CHECK(mapColourAt(map, {3000, 3000}) == snow);  // the hole in the forest
  CHECK(looksLikeWater(mapColourAt(map, {9000, 3000})));
  CHECK(mapColourAt(map, {5000, 6000}) == palette::kRiver);
  CHECK(mapColourAt(map, {5000, 8000}) == palette::kMajorRoad);
  CHECK(mapColourAt(map, {5000, 9000}) == snow);
  CHECK(mapColourAt(map, {6000, 11000}) == palette::kRoof);
  CHECK(mapColourAt(shadedMap(terrain, {.width = 400, .features = false}), {5000, 8000}) == snow);

  terrain.colour = Picture(128, 128, {200, 40, 90});
  CHECK(mapColourAt(shadedMap(terrain), {11000, 11000}) == Rgb{200, 40, 90});
}

TEST_CASE("a shaded map has the terrain's ground colour, and a preview keeps it where the ground is as it was") {
  constexpr Rgb kOchre{190, 120, 60};
  CoverWeights sand{};
  sand[layerOf(CoverClass::Sand)] = 255;
  Terrain desert = levelPlain();
  desert.cover = {128, 128, sand};
  desert.groundColour = Picture(128, 128, kOchre);
  CHECK(mapColourAt(shadedMap(desert), kLandformMiddle) == kOchre);

  const Relief relief = reliefOf(desert, 128);
  const SurfaceMaps maps = bakeSurface(desert, relief, 128);
  const Terrain preview = landform([](Point place) { return place.x < 6400 ? 120 : 900; });
  const Relief coarse = reliefOf(preview, 32);
  const Picture map = shadedMap(preview, coarse, bakeSurface(preview, coarse, 32, {}, {&relief, &maps}), {}, {});
  const Rgb kept = mapColourAt(map, {2000, 6400});  // a little darker, as the cliff hides some sky
  CHECK(std::abs(kept.red - kOchre.red) + std::abs(kept.green - kOchre.green) + std::abs(kept.blue - kOchre.blue) < 8);
  CHECK(looksLikePlants(mapColourAt(map, {12000, 6400})));
}

TEST_CASE("a cliff's shadow is as long as the sun's height says") {
  const Terrain cliff = landform([](Point place) { return place.x < 2000 ? 1000 : 100; });
  const Relief relief = reliefOf(cliff, 128);
  TexelMap light = openSkyLight(relief, {});
  CHECK(light(21, 64)[3] < 200);  // it hides the sky at its foot too
  CHECK(light(100, 64)[3] == 255);
  for (const double exaggeration : {1.0, 3.0}) {
    castShadows(relief, exaggeration, light);
    const int end = 19 + static_cast<int>(900 * exaggeration / kSunRise / cliff.cell);
    CHECK(light(10, 64)[2] == 255);
    CHECK(light(end - 2, 64)[2] == 0);
    CHECK(light(end + 1, 64)[2] == 255);
  }
}

TEST_CASE("a shaded map can be cancelled") {
  std::stop_source stop;
  const Progress progress{[&](std::string_view, double) { stop.request_stop(); }, stop.get_token()};
  CHECK_THROWS_AS(shadedMap(coneIsland(), {}, progress), Cancelled);
}

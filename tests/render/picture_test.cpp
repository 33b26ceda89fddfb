#include <catch2/catch.hpp>

#include "render/plants/plants.h"
#include "tests/render/studio.h"

using namespace talweg;
using namespace talweg::render;
using namespace talweg::test;

namespace {

constexpr Rgb kRed{230, 1, 1};

bool looksRed(Rgb colour) {
  return colour.red > colour.green + 25;
}

int countChanged(const Picture& one, const Picture& other) {
  int count = 0;
  for (int index = 0; index < one.size(); ++index)
    count += std::abs(brightness(one[index]) - brightness(other[index])) > 12 ? 1 : 0;
  return count;
}

/// Level land with one cover west of the middle and another east of it, in one colour.
Terrain twoCovers(CoverClass west, CoverClass east, Rgb colour) {
  Terrain terrain = levelPlain();
  terrain.cover = {128, 128};
  for (int index = 0; index < terrain.cover.size(); ++index)
    terrain.cover[index][layerOf(index % 128 < 64 ? west : east)] = 255;
  terrain.groundColour = Picture(128, 128, colour);
  return terrain;
}

}  // namespace

TEST_CASE("north is up and east is right") {
  Studio studio(landform([](Point place) { return cone(place, {9600, 3200}, 300, 2500); }));
  Renderer renderer;
  studio.lookDown();
  studio.shoot(renderer);
  CHECK(looksLikePlants(studio.picture(205, 75)));
  for (const Rgb sea : {studio.picture(115, 75), studio.picture(115, 165), studio.picture(205, 165)})
    CHECK(looksLikeWater(sea));

  studio.camera.turn(90, 0);  // facing east, the north-east is ahead and to the left
  studio.shoot(renderer);
  CHECK(looksLikePlants(studio.picture(115, 75)));
  CHECK(looksLikeWater(studio.picture(205, 75)));
}

TEST_CASE("shadows fall away from the sun, and grow with the exaggeration") {
  const Point summit{4000, 7000};
  Terrain terrain = landform([&](Point place) { return 100 + std::max(0.0, cone(place, summit, 1500, 1000)); });
  terrain.coverClasses = {128, 128, CoverClass::Sand};
  Studio studio(terrain);
  Renderer renderer;
  studio.lookDown();
  studio.camera.setExaggeration(1);
  studio.shoot(renderer);
  const Point downSun{1, -0.36};
  const int sunlit = brightness(studio.colourAt(summit - downSun * 2000));
  CHECK(brightness(studio.colourAt(summit + downSun * 2000)) < 0.75 * sunlit);
  CHECK(brightness(studio.colourAt(summit + Point{2000, 1500})) > 0.9 * sunlit);
  CHECK(brightness(studio.colourAt(summit + downSun * 4500)) > 0.9 * sunlit);

  studio.camera.setExaggeration(2.5);
  studio.shoot(renderer);
  CHECK(brightness(studio.colourAt(summit + downSun * 4500)) < 0.75 * sunlit);
}

TEST_CASE("an island has snow above plants, in a sea that reaches the sky") {
  Studio studio(coneIsland());
  Renderer renderer;
  studio.camera.lookAt(kLandformMiddle, 60, 18, 0.7);
  studio.shoot(renderer);
  CHECK(brightness(studio.colourAt(kLandformMiddle + Point{-300, 100})) > 200);
  CHECK(looksLikePlants(studio.colourAt(kLandformMiddle + Point{-3000, 1500})));
  CHECK(brightness(studio.picture(20, 2)) > brightness(studio.picture(20, 200)) + 50);
  for (int y = 110; y < 240; y += 10) CHECK(looksLikeWater(studio.picture(2, y)));

  studio.lookDown();
  studio.shoot(renderer);
  const Rgb shallow = studio.colourAt(kLandformMiddle + Point{0, 4150});
  CHECK(looksLikeWater(shallow));
  CHECK(brightness(shallow) > brightness(studio.colourAt(kLandformMiddle + Point{0, 6000})) + 15);
  CHECK(brightness(studio.colourAt({300, 6400})) ==
        Approx(brightness(studio.colourAt({-300, 6400}))).margin(3));  // no seam
}

TEST_CASE("a lake lies at its level, and land that reaches the edge is a block") {
  Terrain terrain = landform([](Point place) { return std::min(900.0, 200 + (place - kLandformMiddle).length() / 4); });
  flood(terrain, kLandformMiddle, 3000, 700);
  Studio studio(terrain);
  CHECK(studio.prepared->relief.surfaceAt(kLandformMiddle + Point{730, 410}) == Approx(700));
  Renderer renderer;
  studio.shoot(renderer);
  CHECK(looksLikeWater(studio.colourAt(kLandformMiddle + Point{1700, 0})));
  CHECK(looksLikePlants(studio.colourAt(kLandformMiddle + Point{2400, 0})));
  const Rgb wall = studio.colourAt({6400, kLandformSide}, -600);
  CHECK(wall.red > wall.green);
  CHECK(wall.green > wall.blue);
  CHECK_FALSE(looksLikeWater(studio.picture(2, 237)));
}

TEST_CASE("nothing shows through between tiles of different detail") {
  Terrain terrain = roughAndSmooth();
  terrain.colour = terrain.groundColour = Picture(128, 128, kRed);
  terrain.cover = twoCovers(CoverClass::Sand, CoverClass::Sand, kRed).cover;  // so that nothing green grows
  Studio studio(terrain);
  studio.camera.setSize(640, 480);
  Renderer renderer;
  int stitched = 0;
  for (const double heading : {0, 100, 200, 290}) {
    studio.camera.lookAt(kLandformMiddle, heading, 50, 6);
    for (const ChosenTile& tile : studio.prepared->tiles.choose(studio.prepared->relief, studio.camera.view(), {}))
      stitched += tile.stitching != Stitching{} ? 1 : 0;
    studio.shoot(renderer);
    CHECK(std::count_if(studio.picture.begin(), studio.picture.end(), looksRed) == studio.picture.size());
  }
  CHECK(stitched > 10);
}

TEST_CASE("picking finds the place that is drawn") {
  Terrain terrain = coneIsland();
  terrain.colour = Picture(128, 128, {20, 200, 20});
  for (int y = 76; y < 82; ++y)
    for (int x = 70; x < 76; ++x) terrain.colour(x, y) = kRed;
  Studio studio(terrain);
  Renderer renderer;
  studio.camera.setExaggeration(2);
  studio.camera.lookAt({7000, 8000}, -25, 35, 1.5);
  studio.shoot(renderer);
  Point sum;
  int count = 0;
  for (int y = 0; y < 240; ++y) {
    for (int x = 0; x < 320; ++x) {
      if (!looksRed(studio.picture(x, y))) continue;
      sum = sum + pickGround(*studio.prepared, studio.camera.view(), {x + 0.5, y + 0.5}).value();
      ++count;
    }
  }
  REQUIRE(count > 50);
  CHECK((sum / count - Point{7300, 7900}).length() < 25);
}

TEST_CASE("rivers, roads, bridges and buildings stand where they are mapped") {
  Terrain terrain = landform([](Point place) { return std::min(300.0, 100 + std::abs(place.x - 6400) / 2); });
  terrain.coverClasses = {128, 128, CoverClass::Forest};
  Features& features = terrain.features;
  features.waterways = {{.points = {{6400, 0}, {6400, 12800}}, .width = 40}};
  features.roads = {{.points = {{5800, 6000}, {7000, 6000}}, .width = 40, .bridge = true},
                    {.points = {{5800, 6800}, {6300, 6800}}, .width = 40},
                    {.points = {{6500, 6800}, {7000, 6800}}, .width = 40, .tunnel = true}};
  features.buildings = {{{{square({5600, 6500}, 300), {square({5600, 6500}, 150)}}}, 120}};
  Studio studio(terrain);
  Renderer renderer;
  studio.camera.setSize(640, 480);
  studio.camera.setExaggeration(1);
  studio.camera.lookAt({6200, 6400}, 0, 90, 7);
  studio.shoot(renderer);
  CHECK(looksLikeWater(studio.colourAt({6400, 6500})));
  CHECK(brightness(studio.colourAt({5900, 6800})) > 170);
  CHECK(brightness(studio.colourAt({6900, 6800})) < 110);
  CHECK(brightness(studio.colourAt({5600, 6390}, 120)) > 125);  // the roof
  CHECK(brightness(studio.colourAt({5600, 6500})) < 110);       // the courtyard

  studio.camera.lookAt({6200, 6400}, 0, 35, 7);
  studio.shoot(renderer);
  CHECK(brightness(studio.colourAt({5600, 6650}, 100)) > 140);  // the south wall
  CHECK(brightness(studio.colourAt({5600, 6350}, 160)) < 110);  // over the roof
  CHECK(brightness(studio.colourAt({6370, 6000}, 190)) > 170);  // the deck, high over the valley
  CHECK(looksLikeWater(studio.colourAt({6400, 6000})));         // the river under it
}

TEST_CASE("a river and a road lie at their levels, and a river widens") {
  Terrain terrain = twoCovers(CoverClass::Sand, CoverClass::Sand, kRed);
  terrain.features.waterways = {{.points = {{6000, 6000}, {6000, 6800}}, .levels = {100, 100}, .widths = {10, 170}}};
  terrain.features.roads = {
      {.points = {{6200, 6400}, {6800, 6400}}, .width = 30, .bridge = true, .levels = {200, 200}}};
  Studio studio(terrain);
  Renderer renderer;
  studio.camera.setSize(640, 480);
  studio.camera.setExaggeration(1);
  studio.camera.lookAt(kLandformMiddle, 0, 40, 7);
  studio.shoot(renderer);
  CHECK(looksRed(studio.colourAt({6050, 6100})));
  CHECK(looksLikeWater(studio.colourAt({6050, 6700})));
  CHECK_FALSE(looksRed(studio.colourAt({6500, 6400}, 100)));
  CHECK(looksRed(studio.colourAt({6500, 6400}, 170)));
}

TEST_CASE("trees stand in forest, and not on its roads or houses") {
  Terrain terrain = twoCovers(CoverClass::Forest, CoverClass::Sand, kRed);
  terrain.features.roads = {{.points = {{0, 6500}, {12800, 6500}}, .width = 20}};
  terrain.features.buildings = {{{{square({6200, 6300}, 60)}}, 8}};
  Studio studio(terrain);
  studio.camera.setSize(640, 480);
  studio.camera.lookAt(kLandformMiddle, 0, 25, 25);
  const Clearings clearings(terrain);
  std::vector<Point> trees;
  for (const Plot& plot : plotsInSight(studio.prepared->relief, studio.camera.view()))
    for (const Plant& plant : plantsOf(plot, *studio.prepared, clearings))
      if (plot.storey == Storey::Trees) trees.push_back(plant.place);
  CHECK(trees.size() > 1000);
  CHECK(std::none_of(trees.begin(), trees.end(), [](Point tree) {
    return tree.x > 6450 || std::abs(tree.y - 6500) < 10 || (tree - Point{6200, 6300}).length() < 30;
  }));

  // The ground is red, and leaves take only a tinge of that.
  Renderer renderer;
  studio.shoot(renderer);
  const auto redIn = [&](int left) {
    int red = 0;
    for (int y = 150; y < 250; ++y)
      red += std::count_if(&studio.picture(left, y), &studio.picture(left + 100, y),
                           [](Rgb colour) { return colour.red > 2 * colour.green; });
    return red;
  };
  CHECK(redIn(100) < 4000);
  CHECK(redIn(440) == 10000);
  studio.lookDown();
  CHECK(plotsInSight(studio.prepared->relief, studio.camera.view()).empty());
}

TEST_CASE("on foot, the ground keeps its colour and shows the grain of its material") {
  Renderer renderer;
  const auto contrastOf = [&](CoverClass cover) {
    Studio studio(twoCovers(cover, cover, {150, 110, 90}));
    studio.camera.setMode(CameraMode::Walk);
    studio.camera.turn(0, 60);
    studio.shoot(renderer);
    int contrast = 0;
    int redder = 0;
    for (int index = 1; index < studio.picture.size(); ++index) {
      contrast += std::abs(brightness(studio.picture[index]) - brightness(studio.picture[index - 1]));
      redder += studio.picture[index].red > studio.picture[index].blue ? 1 : 0;
    }
    CHECK(redder > 0.9 * studio.picture.size());
    return contrast;
  };
  CHECK(contrastOf(CoverClass::Scree) > 3 * contrastOf(CoverClass::Snow));
}

TEST_CASE("overlays show contours, slopes and the mesh") {
  Studio studio(landform(
      [](Point place) { return 105 + std::max(0.0, place.x - 12000) + 0.05 * std::max(0.0, place.x - 6400); }));
  Renderer renderer;
  studio.camera.setSize(640, 480);
  studio.lookDown();
  studio.shoot(renderer);
  const Studio plain = studio;

  studio.camera.setOverlays({.contours = true});
  studio.shoot(renderer);
  CHECK(brightness(studio.colourAt({9300, 6400})) < 0.75 * brightness(plain.colourAt({9300, 6400})));  // at 250 m
  CHECK(studio.colourAt({9800, 6400}) == plain.colourAt({9800, 6400}));

  studio.camera.setOverlays({.slope = true});
  studio.shoot(renderer);
  CHECK(brightness(studio.colourAt({3000, 6400})) > 200);
  const Rgb steep = studio.colourAt({12400, 6400});
  CHECK(steep.red > steep.green + 70);
  CHECK(steep.blue > steep.green);

  studio.camera.setOverlays({.wireframe = true});
  studio.shoot(renderer);
  CHECK(countChanged(plain.picture, studio.picture) > 10000);
}

TEST_CASE("a renderer forgets the terrain that it drew before") {
  Studio island(coneIsland());
  Studio rough(roughAndSmooth());
  Picture first;
  {
    Renderer renderer;
    rough.shoot(renderer);
    first = rough.picture;
  }
  Renderer renderer;
  island.camera.setSize(500, 100);
  island.camera.setExaggeration(4);
  island.shoot(renderer);
  rough.shoot(renderer);
  CHECK(rough.picture == first);
}

TEST_CASE("terrains of any shape are drawn") {
  Renderer renderer;
  for (const Field& heights : {Field(1, 1, 5), Field(1, 300, 5), Field(31, 32, -400), Field(5000, 3, 8000)}) {
    Studio studio({.heights = heights, .cell = 2, .colour = Picture(heights.width(), heights.height(), kRed)});
    const Point middle = studio.prepared->relief.extent / 2;
    studio.camera.lookAt(middle, 0, 90, heights.size() > 1 ? 30 : 1);
    studio.shoot(renderer);
    CHECK(looksRed(studio.colourAt(middle)));
  }
  CHECK_THROWS_AS(Studio(Terrain{}), Error);
}

TEST_CASE("preparing can be cancelled at every stage") {
  for (const double share : {0.0, 0.1, 0.5, 0.72}) {
    std::stop_source stop;
    const Progress progress{[&](std::string_view, double done) {
                              if (done >= share) stop.request_stop();
                            },
                            stop.get_token()};
    CHECK_THROWS_AS(prepare(std::make_shared<const Terrain>(coneIsland()), progress), Cancelled);
  }
}

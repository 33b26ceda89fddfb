#include <catch2/catch.hpp>
#include <map>
#include <random>

#include "render/tiles/tile_mesh.h"
#include "tests/render/studio.h"

using namespace talweg;
using namespace talweg::render;
using namespace talweg::test;

TEST_CASE("the whole block is in the first picture, whatever the picture's shape") {
  Studio studio(roughAndSmooth());
  for (const Point size : {Point{320, 240}, {200, 600}, {900, 200}}) {
    studio.camera.setSize(static_cast<int>(size.x), static_cast<int>(size.y));
    double reach = 0;
    for (const Point corner : square(kLandformMiddle, kLandformSide)) {
      const Point pixel = projectGround(*studio.prepared, studio.camera.view(), corner).value();
      reach = std::max({reach, std::abs(2 * pixel.x / size.x - 1), std::abs(2 * pixel.y / size.y - 1)});
    }
    CHECK(reach < 1);
    CHECK(reach > 0.8);
  }
}

TEST_CASE("a new terrain keeps the camera, unless the map has another size") {
  Studio studio(coneIsland());
  studio.camera.turn(40, 10);
  studio.camera.zoom(1.5, {100, 140});
  const View before = studio.camera.view();
  studio.camera.setTerrain(Studio({.heights = Field(16, 16, 20), .cell = 800}).prepared);
  CHECK(studio.camera.view() == before);
  studio.camera.setTerrain(Studio({.heights = Field(16, 16, 20), .cell = 80}).prepared);
  CHECK(studio.camera.view().heading == kHomeHeading);
}

TEST_CASE("zooming keeps the place under the cursor, and anchoring keeps the picture") {
  Studio studio(coneIsland());
  const Point cursor{190, 150};
  const Point place = pickGround(*studio.prepared, studio.camera.view(), cursor).value();
  studio.camera.zoom(3, cursor);
  CHECK((projectGround(*studio.prepared, studio.camera.view(), place).value() - cursor).length() < 0.01);
  const View before = studio.camera.view();
  studio.camera.anchor();
  CHECK((studio.camera.view().eye - before.eye).length() < 0.01);
}

TEST_CASE("picking stops at the first ground, and misses the sky and the block's side") {
  const Studio island(coneIsland());
  View view = island.camera.view();
  view.eye = view.toWorld({6400, 20000}, 1500);
  view.heading = view.pitch = 0;
  CHECK((pickGround(*island.prepared, view, {160, 120}).value() - Point{6400, 8400}).length() < 5);
  CHECK_FALSE(pickGround(*island.prepared, view, {160, 0}));
  CHECK_FALSE(isGroundHidden(*island.prepared, view, {6400, 8400}));
  CHECK(isGroundHidden(*island.prepared, view, {6400, 4400}));
  view.eye = view.toWorld({6400, 20000}, 50);
  CHECK_FALSE(pickGround(*Studio(levelPlain()).prepared, view, {160, 120}));
}

TEST_CASE("a walker starts on land and follows the ground, and a flier goes where it looks") {
  Studio studio(landform([](Point place) { return cone(place, kLandformMiddle, 600, 4000); }));
  Camera& camera = studio.camera;
  const auto clearance = [&] {
    const View view = camera.view();
    return view.eye.z() - studio.prepared->relief.surfaceAt({view.eye.x(), -view.eye.y()}) * view.exaggeration;
  };
  camera.lookAt({6400, 12000}, 0, 40, 2);
  const View orbiting = camera.view();
  camera.setMode(CameraMode::Fly);
  CHECK((camera.view().eye - orbiting.eye).length() < 0.01);
  camera.travel(0.1, 0, 0);
  const osg::Vec3d flown = camera.view().eye - orbiting.eye;
  CHECK(flown * orbiting.forward() == Approx(flown.length()));
  CHECK(flown.length() > 100);

  camera.setMode(CameraMode::Walk);
  const double start = camera.view().eye.z();
  CHECK(studio.prepared->relief.shoreAt({camera.view().eye.x(), -camera.view().eye.y()}) < 0);
  camera.travel(100, 0, 50);
  CHECK(camera.view().eye.z() > start + 100);
  CHECK(clearance() == Approx(3).margin(1.5));

  std::mt19937 random(1);
  std::uniform_real_distribution<double> amount(-1, 1);
  for (int step = 0; step < 600; ++step) {
    if (step % 20 == 0) camera.setMode(static_cast<CameraMode>(random() % 3));
    camera.turn(90 * amount(random), 60 * amount(random));
    camera.travel(amount(random), amount(random), amount(random) - 0.5);
    camera.zoom(std::exp(3 * amount(random) + 0.5), {160, 200});
    camera.pan({200 * amount(random), 200 * amount(random)});
    camera.setExaggeration(3 + 3 * amount(random));
    REQUIRE(clearance() > 1.6);
  }
}

TEST_CASE("a walker who would start on a steep face starts at its top") {
  Studio studio(coneIsland());
  studio.camera.lookAt({6400, 8000}, 0, 40, 2);
  studio.camera.setMode(CameraMode::Walk);
  CHECK(studio.camera.view().eye.z() > 2900 * kDefaultExaggeration);
}

TEST_CASE("the chosen tiles are one surface with no gap, overlap or T-junction") {
  const Studio studio(roughAndSmooth());
  const Relief& relief = studio.prepared->relief;
  View view = studio.camera.view();
  view.eye = view.toWorld({5000, 6000}, 2000);
  view.pitch = 90;
  view.fieldOfView = 165;  // sees all of the map, from near and from far
  view.width = view.height = 3000;
  using Corner = std::array<float, 3>;
  std::map<std::pair<Corner, Corner>, int> edges;  // +1 one way and -1 the other, so that shared edges cancel
  std::map<int, int> levels;
  double area = 0;
  for (const ChosenTile& tile : studio.prepared->tiles.choose(relief, view, {.error = 0.3, .smallestQuad = 4})) {
    ++levels[tile.key.level];
    const std::vector<osg::Vec3f> vertices = tileVertices(relief, tile.key);
    const std::vector<std::uint16_t> indices = tileTriangles(tile.stitching);
    for (std::size_t first = 0; first < indices.size(); first += 3) {
      const auto corner = [&](std::size_t which) { return vertices[indices[first + which % 3]]; };
      area += std::abs(((corner(1) - corner(0)) ^ (corner(2) - corner(0))).z()) / 2;
      for (std::size_t side = 0; side < 3; ++side) {
        const Corner from = {corner(side).x(), corner(side).y(), corner(side).z()};
        const Corner to = {corner(side + 1).x(), corner(side + 1).y(), corner(side + 1).z()};
        if (from == to) continue;
        const auto edge = edges.try_emplace(std::minmax(from, to)).first;
        edge->second += from < to ? 1 : -1;
        if (edge->second == 0) edges.erase(edge);
      }
    }
  }
  CHECK(levels.size() >= 3);
  CHECK(area == Approx(kLandformSide * kLandformSide).epsilon(1e-6));
  const auto onRim = [](const Corner& corner) {
    return corner[0] == 0 || corner[1] == 0 || corner[0] == kLandformSide || corner[1] == -kLandformSide;
  };
  CHECK(std::count_if(edges.begin(), edges.end(),
                      [&](const auto& edge) { return !onRim(edge.first.first) || !onRim(edge.first.second); }) == 0);
}

#include "tests/support/landforms.h"

namespace talweg::test {

Terrain landform(const std::function<double(Point)>& heightAt) {
  constexpr int kCells = 128;
  Terrain terrain{
      .heights = Field(kCells, kCells), .cell = kLandformSide / kCells, .waterLevel = Field(kCells, kCells, kDry)};
  for (int y = 0; y < kCells; ++y) {
    for (int x = 0; x < kCells; ++x) {
      terrain.heights(x, y) = static_cast<float>(heightAt(Point{x + 0.5, y + 0.5} * terrain.cell));
      if (terrain.heights(x, y) < 0) terrain.waterLevel(x, y) = 0;
    }
  }
  return terrain;
}

double cone(Point place, Point summit, double height, double radius) {
  return height * (1 - (place - summit).length() / radius);
}

Terrain coneIsland() {
  return landform([](Point place) {
    const double height = cone(place, kLandformMiddle, 3000, 4000);
    return height > 0 ? height : height / 8;
  });
}

Terrain levelPlain() {
  return landform([](Point) { return 100; });
}

void flood(Terrain& terrain, Point middle, double radius, float level) {
  for (int y = 0; y < terrain.heights.height(); ++y)
    for (int x = 0; x < terrain.heights.width(); ++x)
      if (terrain.heights(x, y) <= level && (Point{x + 0.5, y + 0.5} * terrain.cell - middle).length() < radius)
        terrain.waterLevel(x, y) = level;
}

Polyline square(Point middle, double side) {
  Polyline ring;
  for (const Point corner : {Point{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}})
    ring.push_back(middle + corner * (side / 2));
  return ring;
}

bool looksLikeWater(Rgb colour) {
  return colour.blue > colour.red + 45;
}

bool looksLikePlants(Rgb colour) {
  return colour.green + 8 > colour.red && colour.green > colour.blue + 10;
}

int brightness(Rgb colour) {
  return (colour.red + colour.green + colour.blue) / 3;
}

}  // namespace talweg::test

#pragma once

#include <functional>

#include "core/terrain/terrain.h"

// Terrains whose shape is known exactly. Each is 12.8 km square, in cells of 100 m.
namespace talweg::test {

inline constexpr double kLandformSide = 12800;
inline constexpr Point kLandformMiddle{kLandformSide / 2, kLandformSide / 2};

/// Whatever lies below 0 is sea.
Terrain landform(const std::function<double(Point)>& heightAt);

/// A cone's height at `place`; negative beyond its foot.
double cone(Point place, Point summit, double height, double radius);

/// A cone of 3000 m and a radius of 4 km, in the middle of the sea.
Terrain coneIsland();

/// Level land at 100 m.
Terrain levelPlain();

/// Makes water of all that lies below `level` within `radius` of `middle`.
void flood(Terrain& terrain, Point middle, double radius, float level);

/// A closed ring.
Polyline square(Point middle, double side);

bool looksLikeWater(Rgb colour);
bool looksLikePlants(Rgb colour);
int brightness(Rgb colour);

}  // namespace talweg::test

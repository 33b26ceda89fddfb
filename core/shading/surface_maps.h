#pragma once

#include <array>
#include <cstdint>

#include "core/shading/relief.h"

namespace talweg {

using Texel = std::array<std::uint8_t, 4>;
using TexelMap = Raster<Texel>;

/// The distance from the shore, in texels either way, that a byte spans.
inline constexpr float kShoreRange = 4;
/// The depth, in the portrayed metres, at which water has its darkest colour.
inline constexpr float kDarkestDepth = 200;
/// The steepest slope that a texel can hold.
inline constexpr float kSteepestSlope = 4;

/// What a terrain looks like, as four pictures that cover all of it. The shaded map and the shaders both read them.
struct SurfaceMaps {
  /// Red, green and blue of the ground; then the distance from the shore, which is at 0.5 with water above.
  TexelMap soil;
  /// The shares of forest, rock and snow in it; then sqrt(depth / kDarkestDepth). It is as large as `soil`.
  TexelMap cover;
  /// The shares of farmland, sand, scree and scrub. It is as large as `soil`.
  TexelMap open;
  /// The gradient to the east and to the south (see packGradient), the share of the sun, and the share of the sky.
  TexelMap light;
  /// The soil is a photograph, with shading of its own.
  bool photographic = false;
};

/// The same map before an edit, or nothing.
struct EarlierSurface {
  const Relief* relief = nullptr;
  const SurfaceMaps* maps = nullptr;
};

/// Materials are as paintMaterials() makes them, under a real place's finer imagery and outlines. The sun reaches
/// everywhere until castShadows() is called.
SurfaceMaps bakeSurface(const Terrain& terrain, const Relief& relief, int maxSide, const Progress& progress = {},
                        const EarlierSurface& earlier = {});

/// The four channels from 0 to 1, bilinear, at shares of the map's width and height.
std::array<float, 4> sampleTexels(const TexelMap& map, float east, float south);

}  // namespace talweg

#pragma once

#include "core/raster/filters.h"
#include "core/shading/surface_maps.h"

namespace talweg {

/// The 3D view's sun stands in the west-south-west. For each metre to the west, the way to it goes this far south
inline constexpr double kSunSouthward = 0.36;
/// and this far up, which makes it 23 degrees high.
inline constexpr double kSunRise = 0.45;

/// A slope is stored by its square root, so that plains get as many steps as cliffs.
std::array<std::uint8_t, 2> packGradient(Gradient gradient);
Gradient unpackGradient(float east, float south);

/// SurfaceMaps::light with no shadows.
TexelMap openSkyLight(const Relief& relief, const Progress& progress);

/// Sets the share of the sun in `light`, for heights multiplied by `exaggeration`.
void castShadows(const Relief& relief, double exaggeration, TexelMap& light);

}  // namespace talweg

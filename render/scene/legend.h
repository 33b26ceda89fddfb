#pragma once

#include <array>

#include "core/raster/raster.h"
#include "render/prepare.h"

// What the overlays mean.
namespace talweg::render {

/// The slope overlay's colours, from level ground in steps of kSlopeStep degrees. They darken in order, so they can be
/// read without telling red from green.
inline constexpr std::array<Rgb, 5> kSlopeColours = {
    {{246, 244, 214}, {250, 200, 90}, {232, 118, 56}, {172, 48, 92}, {70, 24, 100}}};
inline constexpr float kSlopeStep = 15;

/// Metres between contours: 1, 2 or 5 times a power of ten.
double contourInterval(const PreparedTerrain& prepared);

}  // namespace talweg::render

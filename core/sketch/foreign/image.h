#pragma once

#include <filesystem>

#include "core/raster/raster.h"

namespace talweg::foreign {

struct Image {
  Picture colours;
  Mask opaque;
  /// From 0 for black to 1 for white, at the file's full depth. Empty for a picture with colour in it.
  Field greys;
};

/// Reads a PNG, JPEG, BMP, GIF or WebP, whatever its name says, turned upright and thinned to at most `maxSide` pixels
/// along a side. Throws FileError.
Image readImage(const std::filesystem::path& path, int maxSide);

/// Whether a picture holds measured heights: it has 16-bit greys, a sidecar or a world file, or is a Terrarium or
/// Terrain-RGB tile.
bool isElevationPicture(const std::filesystem::path& path);

}  // namespace talweg::foreign

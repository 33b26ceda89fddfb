#pragma once

#include <array>

#include "core/raster/raster.h"
#include "core/raster/window.h"
#include "core/sketch/hex_grid.h"
#include "core/style/safetensors.h"

// The dual critic's intermediate map. Each hex is 2 x 2 pixels, and every other row is shifted by one, so that a square
// grid keeps each hex's six neighbours.
namespace talweg::methods {

/// Ocean, coast, plains, hills and mountains, on a heightmap from 0 to 1.
inline constexpr std::array kMapClasses{0.0F, 0.1F, 0.2F, 0.3F, 0.5F};

/// One of the two classes around `value`, the nearer the likelier. `chance` is from 0 to 1.
float roundToClass(float value, float chance);

HexIndex hexOfPixel(int x, int y);

/// A window of the map of these hexes. Beyond them, their edge repeats.
Field mapOfHexes(const Field& hexes, const Window& window);

/// The map of a heightmap, whose pixels are `scale` cells across: each hex's mean, rounded by chance.
Field mapOfHeights(const Field& values, int scale, std::uint64_t seed);

}  // namespace talweg::methods

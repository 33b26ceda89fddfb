#pragma once

#include "core/shading/surface_maps.h"

// The view's textures. None is a file: each is painted when it is first needed.
namespace talweg::render {

/// Repeating detail for what is smaller than a cell: a rough height, its slopes along both axes, and tree crowns.
/// Each channel's mean is a half, so detail fades away with distance.
const TexelMap& detailPattern();

/// Repeating parcels of farmland: how light each is, how ripe, the hedges between them, and the order in which they
/// are taken under the plough.
TexelMap fieldPattern();

/// The light and shade of grass, forest floor, crops and dry earth as a walker sees them. Each mean is a half.
TexelMap softGroundPattern();
/// The same for rock, scree, sand and snow.
TexelMap hardGroundPattern();

/// The shaders know these numbers. The first two each have the one two places on for their view from above.
enum class Sprite : std::uint8_t { Conifer, Broadleaf, ConiferTop, BroadleafTop, Bush, Tuft, Boulder, Count = 8 };

/// The sprites side by side, each a square with its foot at the first row: how far the surface faces right, how light
/// it is, whether it is wood, and whether it is there.
TexelMap spriteAtlas();

}  // namespace talweg::render

#pragma once

#include <cstdint>
#include <osg/Vec3f>
#include <vector>

#include "render/tiles/tile_tree.h"

namespace talweg::render {

/// Row by row from the north-west, in world space without exaggeration. Over water they lie on its surface.
std::vector<osg::Vec3f> tileVertices(const Relief& relief, TileKey key);

/// Triangles, anticlockwise from above. Along a coarser neighbour they use only the vertices that it has too, so the
/// mesh has neither cracks nor T-junctions.
std::vector<std::uint16_t> tileTriangles(const Stitching& stitching);

struct WallVertex {
  osg::Vec3f position;
  osg::Vec3f outward;
  /// The heights of the ground and of the surface above this vertex; between them is water.
  float ground = 0;
  float surface = 0;
};

/// Triangles that close the map's edge from the tile down to `base`. None for a tile inside the map.
std::vector<WallVertex> tileWalls(const Relief& relief, TileKey key, float base);

}  // namespace talweg::render

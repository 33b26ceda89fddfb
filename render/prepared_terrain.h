#pragma once

#include <memory>
#include <vector>

#include "core/shading/relief.h"
#include "core/shading/surface_maps.h"
#include "core/terrain/terrain.h"
#include "render/features/feature_meshes.h"
#include "render/tiles/tile_tree.h"

namespace talweg::render {

/// A terrain with all that drawing it needs, as plain data that any thread may read.
struct PreparedTerrain {
  std::shared_ptr<const Terrain> terrain;
  Relief relief;
  /// With the shadows of kDefaultExaggeration.
  SurfaceMaps maps;
  TileTree tiles;
  FeatureMeshes features;
  /// Most of the map's edge is sea, which then goes on to the horizon. Otherwise the map is a block on a floor.
  bool openSea = false;
  /// The height of that sea or floor.
  double base = 0;
};

}  // namespace talweg::render

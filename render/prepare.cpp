#include "render/prepare.h"

#include "core/shading/daylight.h"
#include "core/shading/strokes.h"
#include "render/prepared_terrain.h"
#include "render/view_options.h"

namespace talweg::render {
namespace {

/// Larger terrains are drawn from a reduced copy. Every OpenGL that Talweg runs on takes textures of this size.
constexpr int kMaxDrawnSide = 4096;
constexpr double kOpenSeaShare = 0.6;

double seaShareOfEdge(const Terrain& terrain) {
  const int width = terrain.heights.width();
  const int height = terrain.heights.height();
  int sea = 0;
  for (int x = 0; x < width; ++x) sea += int{terrain.isSea(x, 0)} + int{terrain.isSea(x, height - 1)};
  for (int y = 0; y < height; ++y) sea += int{terrain.isSea(0, y)} + int{terrain.isSea(width - 1, y)};
  return sea / (2.0 * (width + height));
}

}  // namespace

std::shared_ptr<const PreparedTerrain> prepare(std::shared_ptr<const Terrain> terrain, const Progress& progress) {
  auto prepared = std::make_shared<PreparedTerrain>();
  progress.report("shading", 0);
  prepared->relief = reliefOf(*terrain, kMaxDrawnSide, progress);
  const Relief& relief = prepared->relief;
  progress.report("shading", 0.15);
  prepared->maps = bakeSurface(*terrain, relief, kMaxDrawnSide, progress);
  progress.report("shading", 0.6);
  castShadows(relief, kDefaultExaggeration, prepared->maps.light);
  progress.report("shading", 0.7);
  prepared->tiles = TileTree(relief);
  progress.report("shading", 0.75);
  prepared->features =
      buildFeatureMeshes(strokesOf(*terrain, relief, progress), terrain->features.buildings, relief, progress);
  prepared->openSea = seaShareOfEdge(*terrain) >= kOpenSeaShare;
  const double thickness = 0.012 * relief.extent.length();
  prepared->base = prepared->openSea ? 0 : prepared->tiles.lowest() - thickness;
  prepared->terrain = std::move(terrain);
  progress.report("shading", 1);
  return prepared;
}

}  // namespace talweg::render

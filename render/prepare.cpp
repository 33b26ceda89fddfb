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

/// Below the water's floor too, unless that would make the block too thick.
double blockBase(const Relief& relief, float lowestSurface) {
  const double size = relief.extent.length();
  const float floor = *std::min_element(relief.ground.begin(), relief.ground.end());
  return std::max(floor - 0.012 * size, lowestSurface - kThickestBlock * size);
}

EarlierSurface surfaceOfSameMap(const PreparedTerrain* earlier, const Terrain& terrain) {
  if (earlier == nullptr || earlier->terrain->style != terrain.style ||
      (earlier->relief.extent - terrain.extent()).length() > 1.5 * terrain.cell)
    return {};
  return {&earlier->relief, &earlier->maps};
}

}  // namespace

std::shared_ptr<const PreparedTerrain> prepare(std::shared_ptr<const Terrain> terrain, const Progress& progress,
                                               const PreparedTerrain* earlier) {
  auto prepared = std::make_shared<PreparedTerrain>();
  progress.report("shading", 0);
  prepared->relief = reliefOf(*terrain, kMaxDrawnSide, progress);
  const Relief& relief = prepared->relief;
  progress.report("shading", 0.15);
  prepared->maps = bakeSurface(*terrain, relief, kMaxDrawnSide, progress, surfaceOfSameMap(earlier, *terrain));
  progress.report("shading", 0.6);
  castShadows(relief, kDefaultExaggeration, prepared->maps.light);
  progress.report("shading", 0.7);
  prepared->tiles = TileTree(relief);
  progress.report("shading", 0.75);
  prepared->features = buildFeatureMeshes(strokesOf(*terrain), terrain->features.buildings, relief, progress);
  prepared->openSea = seaShareOfEdge(*terrain) >= kOpenSeaShare;
  prepared->base = prepared->openSea ? 0 : blockBase(relief, prepared->tiles.lowest());
  prepared->terrain = std::move(terrain);
  progress.report("shading", 1);
  return prepared;
}

}  // namespace talweg::render

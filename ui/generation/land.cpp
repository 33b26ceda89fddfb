#include "ui/generation/land.h"

#include "core/export/shaded_map.h"
#include "render/prepared_terrain.h"
#include "ui/common/pictures.h"

namespace talweg::ui {

Land prepareLand(Terrain terrain, const Placement& placement, const Progress& progress,
                 const render::PreparedTerrain* earlier) {
  const float summit = *std::max_element(terrain.heights.begin(), terrain.heights.end());
  auto shared = std::make_shared<const Terrain>(std::move(terrain));
  return {shared, render::prepare(shared, progress, earlier), placement, summit};
}

QImage drawRelief(const Land& land, int leastSide, int mostSide, const Progress& progress) {
  MapOptions options;
  const Field& heights = land.terrain->heights;
  const int cells = std::max(heights.width(), heights.height());
  (heights.width() >= heights.height() ? options.width : options.height) = std::clamp(cells, leastSide, mostSide);
  if (cells > mostSide) return toImage(shadedMap(*land.terrain, options, progress));
  return toImage(shadedMap(*land.terrain, land.prepared->relief, land.prepared->maps, options, progress));
}

}  // namespace talweg::ui

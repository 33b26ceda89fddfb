#include "ui/generation/land.h"

#include "core/export/shaded_map.h"
#include "ui/common/pictures.h"

namespace talweg::ui {

Land prepareLand(Terrain terrain, const Placement& placement, const Progress& progress) {
  const float summit = *std::max_element(terrain.heights.begin(), terrain.heights.end());
  auto shared = std::make_shared<const Terrain>(std::move(terrain));
  return {shared, render::prepare(shared, progress), placement, summit};
}

QImage drawRelief(const Terrain& terrain, int leastSide, int mostSide, const Progress& progress) {
  MapOptions options;
  const Field& heights = terrain.heights;
  (heights.width() >= heights.height() ? options.width : options.height) =
      std::clamp(std::max(heights.width(), heights.height()), leastSide, mostSide);
  return toImage(shadedMap(terrain, options, progress));
}

}  // namespace talweg::ui

#include "core/export/resample_heights.h"

#include <fmt/core.h>

#include "core/raster/resample.h"

namespace talweg {

Terrain resampleHeights(const Terrain& terrain, GridSize size) {
  if (std::min(size.width, size.height) < 1 || std::int64_t{size.width} * size.height > kMaxGeneratedCells)
    throw UsageError(fmt::format("a size of {} x {} is not possible: the limit is {} cells", size.width, size.height,
                                 kMaxGeneratedCells));
  const Point old{static_cast<double>(terrain.heights.width()), static_cast<double>(terrain.heights.height())};
  const double step = std::min(old.x / size.width, old.y / size.height);
  Sampling sampling{size.width, size.height, (old - Point{size.width * step, size.height * step}) / 2, step};
  // A plain crop keeps its values, so it must start on a whole cell.
  if (step == 1) sampling.corner = {std::floor(sampling.corner.x), std::floor(sampling.corner.y)};

  Terrain result{
      .heights = step == 1 ? resampleNearest(terrain.heights, sampling) : resample(terrain.heights, sampling),
      .cell = terrain.cell * step,
      .georeference = terrain.georeference,
      .credits = terrain.credits,
      .style = terrain.style};
  // A cubic overshoots at a cliff, and would dig a trench in a flat sea.
  const auto [lowest, highest] = std::ranges::minmax(terrain.heights);
  for (float& height : result.heights) height = std::clamp(height, lowest, highest);
  if (!terrain.waterLevel.empty()) result.waterLevel = resampleNearest(terrain.waterLevel, sampling);
  if (result.georeference) {
    result.georeference->west += sampling.corner.x * terrain.cell;
    result.georeference->north -= sampling.corner.y * terrain.cell;
  }
  return result;
}

}  // namespace talweg

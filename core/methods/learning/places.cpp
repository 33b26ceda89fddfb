#include "core/methods/learning/places.h"

#include "core/geo/source.h"
#include "core/methods/pixel_rnn/raster_files.h"
#include "core/raster/field_math.h"
#include "core/training/regions.h"

namespace talweg::methods {

Place placeOf(std::string name, Terrain terrain) {
  const int width = terrain.heights.width();
  const int height = terrain.heights.height();
  Mask land =
      findLand(terrain.heights,
               tabulate(width, height, [&](int x, int y) { return static_cast<std::uint8_t>(terrain.isWet(x, y)); }));
  return {std::move(name), std::move(terrain), Mask(width, height, 1), std::move(land)};
}

std::vector<Place> openPlaces(const std::vector<std::filesystem::path>& sources, std::optional<double> cell,
                              const Progress& progress) {
  std::vector<Place> places;
  for (const std::filesystem::path& source : sources) {
    const std::string name = (source.has_filename() ? source : source.parent_path()).filename();
    if (isRasterFolder(source)) {
      MapRasters rasters = readTrainingRasters(source, cell);
      places.push_back(placeOf(name, {std::move(rasters.heights), rasters.cell}));
      places.back().marks = std::move(rasters.marks);
    } else {
      SourceReport report;
      places.push_back(placeOf(name, openSource({source}, {cell}, progress, &report)));
      places.back().measured = std::move(report.measured);
    }
    cell = places.back().terrain.cell;
  }
  return places;
}

Mask soundLand(const Place& place) {
  return combine([](std::uint8_t land, std::uint8_t measured) -> std::uint8_t { return land & measured; }, place.land,
                 place.measured);
}

HeightScale scaleOf(const std::vector<Place>& places) {
  HeightScale scale{HUGE_VALF, -HUGE_VALF};
  for (const Place& place : places)
    for (const float height : place.terrain.heights)
      scale = {std::min(scale.lowest, height), std::max(scale.highest, height)};
  scale.lowest = std::max(scale.lowest, 0.0F);
  scale.highest = std::max(scale.highest, scale.lowest + 1);
  return scale;
}

}  // namespace talweg::methods

#pragma once

#include <filesystem>

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg::methods {

/// A real place to learn from.
struct Place {
  std::string name;
  Terrain terrain;
  Mask measured;  ///< cells that are no filled void
  Mask land;      ///< cells that are neither water nor flat fill
  /// Roads, rivers and buildings, if they came as rasters rather than as the terrain's features.
  std::vector<Field> marks;
};

Place placeOf(std::string name, Terrain terrain);

/// Regions, elevation files, and folders of PGM rasters. Without `cell`, all take the first one's.
std::vector<Place> openPlaces(const std::vector<std::filesystem::path>& sources, std::optional<double> cell,
                              const Progress& progress = {});

/// The cells that are both measured and land.
Mask soundLand(const Place& place);

/// Heights as the networks see them: `lowest` is -1 and `highest` is 1.
struct HeightScale {
  float lowest = 0;
  float highest = 1;

  float toNetwork(float metres) const { return 2 * (metres - lowest) / (highest - lowest) - 1; }
  float toMetres(float value) const { return lowest + (value + 1) / 2 * (highest - lowest); }
};

/// Spans all the places, from no lower than the sea.
HeightScale scaleOf(const std::vector<Place>& places);

/// A raster of the same ground, with the cells of `like`.
template <typename T>
Raster<T> onGridOf(const Field& like, const Raster<T>& source) {
  Raster<T> result(like.width(), like.height());
  for (int y = 0; y < like.height(); ++y)
    for (int x = 0; x < like.width(); ++x)
      result(x, y) = source(static_cast<int>((x + 0.5) * source.width() / like.width()),
                            static_cast<int>((y + 0.5) * source.height() / like.height()));
  return result;
}

}  // namespace talweg::methods

#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "core/geo/map/frame.h"
#include "core/jobs/progress.h"
#include "core/terrain/features.h"

namespace talweg {

/// How much of an OpenStreetMap file is held before all that is far from the box is dropped.
inline constexpr std::size_t kOsmBudget = 24 << 20;

struct OsmFeatures {
  Features features;
  /// The box around the files' nodes. Nothing, if they have none.
  std::optional<GeoBox> covered;
  int incomplete = 0;  ///< features that lack nodes or ways, of which the rest was kept
  int broken = 0;      ///< areas whose rings cross or do not close, which were left out
};

/// The features of .osm, .osm.pbf, .osm.gz or .osm.bz2 files, cut to the grid. Land use comes largest first.
OsmFeatures readOsm(std::span<const std::filesystem::path> files, const Frame& grid, const Progress& progress = {},
                    std::size_t budget = kOsmBudget);

}  // namespace talweg

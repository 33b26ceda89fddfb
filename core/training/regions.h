#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/jobs/progress.h"
#include "core/raster/raster.h"
#include "core/training/landscape.h"

namespace talweg {

/// A real place to learn from.
struct TrainingRegion {
  std::string name;
  Field heights;
  Mask measured;  ///< cells that are no filled void
  Mask land;      ///< cells that are neither sea nor flat fill
};

struct TrainingData {
  std::vector<TrainingRegion> regions;
  double cell = 0;  ///< metres
  std::vector<std::string> credits;
  std::vector<LandscapeSource> landscapes;
};

/// Opens each source as a region of its own. Without `cell`, all take the first one's.
TrainingData openTrainingData(const std::vector<std::filesystem::path>& sources, std::optional<double> cell,
                              const Progress& progress = {});

/// The cells that are neither in `water` nor part of a perfectly level patch, such as a lake that was flattened.
Mask findLand(const Field& heights, const Mask& water);

}  // namespace talweg

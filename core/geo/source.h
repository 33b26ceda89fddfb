#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "core/geo/elevation/settings.h"
#include "core/geo/source_report.h"
#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg {

struct SourceSettings {
  /// Metres. Unset, square metric cells are kept, and others become squares of about their own size. For a heightmap
  /// that does not say how large its cells are, this says it.
  std::optional<double> cell;
  ElevationSettings elevation;
};

/// One region, or elevation files as one mosaic, on square metric cells with no voids. Geographic files become the
/// largest rectangle that they cover. Throws FileError, or UsageError for a cell that gives too few or too many.
Terrain openSource(const std::vector<std::filesystem::path>& paths, const SourceSettings& settings = {},
                   const Progress& progress = {}, SourceReport* report = nullptr);

}  // namespace talweg

#pragma once

#include <filesystem>

#include "core/geo/map/frame.h"
#include "core/jobs/progress.h"
#include "core/terrain/features.h"

namespace talweg {

/// Writes a GeoPackage with a layer for each kind of feature. Messages call it `name`.
void writeFeatures(const Features& features, const Frame& grid, const std::filesystem::path& path,
                   const std::filesystem::path& name, const Progress& progress);

Features readFeatures(const std::filesystem::path& path, const Frame& grid, const Progress& progress);

}  // namespace talweg

#pragma once

#include <filesystem>

#include "core/geo/source.h"
#include "core/project/project.h"

namespace talweg {

/// A project that shows a region or an elevation file as it is. It has no hexes and no style.
Project projectOfRegion(const std::filesystem::path& region);

/// The land of `project.region`, before the project's landscape. Throws FileError, which says so if it is missing.
Terrain openRegionOf(const Project& project, const SourceSettings& settings = {}, const Progress& progress = {},
                     SourceReport* report = nullptr);

}  // namespace talweg

#pragma once

#include <filesystem>

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// The GeoTIFF metadata item that holds Terrain::style.
inline constexpr const char* kStyleMetadata = "TALWEG_STYLE";
/// The GeoTIFF metadata item that holds Terrain::credits, one to a line.
inline constexpr const char* kCreditsMetadata = "TALWEG_CREDITS";

/// Call it before long work. Throws UsageError for an unknown extension, and FileError if the file or its sidecar
/// could not be made.
void requireHeightmapPath(const std::filesystem::path& path);

/// A plain export of the heights as they are, in the format that the extension picks.
/// The same terrain gives the same bytes. After a failure, the files that were there before are untouched.
void writeHeightmap(const Terrain& terrain, const std::filesystem::path& path, const Progress& progress = {});

}  // namespace talweg

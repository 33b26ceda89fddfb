#pragma once

#include <filesystem>

#include "core/raster/raster.h"

namespace talweg {

/// Call it before long work. Throws UsageError for an unknown extension, and FileError if the file could not be made.
void requirePicturePath(const std::filesystem::path& path);

/// Writes a .png, .jpg or .jpeg, and replaces an old file in one step.
void writePicture(const Picture& picture, const std::filesystem::path& path);

}  // namespace talweg

#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/project/project.h"

namespace talweg {

inline constexpr const char* kProjectExtension = ".talweg";

/// Reads a .talweg file. The paths of the region, the reference picture and of styles that are files come back
/// absolute. Throws NewerVersionError, or FileError with the place and the cause.
Project loadProject(const std::filesystem::path& path);

/// Replaces the file in one step. Paths are stored relative to it, unless the two share only the root folder.
/// Throws FileError, and writes nothing, for a project that loadProject would refuse.
void saveProject(const Project& project, const std::filesystem::path& path);

/// The text of a project that is kept at `path`.
std::string formatProject(const Project& project, const std::filesystem::path& path);
Project parseProject(std::string_view text, const std::filesystem::path& path);

}  // namespace talweg

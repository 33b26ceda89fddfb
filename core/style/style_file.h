#pragma once

#include <filesystem>

#include "core/style/style.h"

namespace talweg {

inline constexpr const char* kStyleExtension = ".safetensors";

/// The style takes its name from the file. Throws FileError or NewerVersionError.
Style readStyle(const std::filesystem::path& path);

void writeStyle(const Style& style, const std::filesystem::path& path);

}  // namespace talweg

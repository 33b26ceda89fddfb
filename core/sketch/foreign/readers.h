#pragma once

#include "core/sketch/foreign/foreign_map.h"

// One reader for each format. Their legends may still hold unused entries, and have no counts.
namespace talweg::foreign {

/// The most kinds of tile, code or name that a map may have.
inline constexpr std::size_t kMaxKinds = 10'000;

ForeignMap readTiled(const std::filesystem::path& path, const ForeignOptions& options);
ForeignMap readWesnoth(const std::filesystem::path& path, const ForeignOptions& options);
ForeignMap readAzgaar(const std::filesystem::path& path, const ForeignOptions& options);
ForeignMap readCsv(const std::filesystem::path& path, const ForeignOptions& options);
ForeignMap readPicture(const std::filesystem::path& path, const ForeignOptions& options);

}  // namespace talweg::foreign

#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace talweg {

/// The last few kilobytes of a file.
std::string readEnd(const std::filesystem::path& path);

/// When a query fails, Overpass still sends a well-formed answer, with what it had so far and a remark at the end.
std::optional<std::string> overpassRemark(const std::filesystem::path& path);

}  // namespace talweg

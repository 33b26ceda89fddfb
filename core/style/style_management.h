#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/style/style_library.h"

// Changes to the user's styles. Names are compared without regard to case, and a bundled style is never touched.
namespace talweg {

enum class Overwrite : std::uint8_t { No, Yes };

/// True for up to 120 bytes that make a plain, visible file name, also where an exported style may be taken.
bool isStyleName(std::string_view name);

/// The entry that findStyle would read.
std::optional<StyleEntry> findStyleEntry(const std::string& name);

/// `name` if no style has it, and else the first of "name 2", "name 3"... that none has.
std::string freeStyleName(const std::string& name);

/// Copies a style file into the user's styles. Throws FileError for a bad file, and Error for a bad or taken name.
void importStyle(const std::filesystem::path& file, const std::string& name, Overwrite overwrite = Overwrite::No);

void exportStyle(const std::string& name, const std::filesystem::path& file);
void renameStyle(const std::string& name, const std::string& newName, Overwrite overwrite = Overwrite::No);
void deleteStyle(const std::string& name);

/// As its main style, or on a hex.
bool usesStyle(const Project& project, const std::string& name);
void followRename(Project& project, const std::string& name, const std::string& newName);

}  // namespace talweg

#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/sketch/sketch.h"

namespace talweg {

/// Reads decoded text with a row of marks on each line. Blanks and empty lines do not count.
/// Throws Error with the line and column.
Sketch parseTextSketch(std::string_view text);

/// Throws FileError.
Sketch readTextSketch(const std::filesystem::path& path);

/// The classes alone, with odd rows indented as they lie.
std::string formatTextSketch(const Sketch& sketch);

}  // namespace talweg

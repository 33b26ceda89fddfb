#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/project/project.h"

namespace talweg {

enum class SketchFormat : std::uint8_t {
  Project,  ///< read by loadProject
  Text,     ///< read by readTextSketch
  Foreign,  ///< read by readForeignMap, so it has a legend that the user may want to see
};

/// How openSketch will read the file, by its name and its first bytes.
SketchFormat sketchFormatOf(const std::filesystem::path& path);

/// Opens any SKETCH: a project, a text sketch, or another tool's map with the classes that Talweg guesses for it.
/// `guesses` receives lines that tell the user what was guessed, if anything. Throws FileError.
Project openSketch(const std::filesystem::path& path, std::vector<std::string>* guesses = nullptr);

/// For commands that take either: true for a SKETCH, false for an elevation SOURCE. Never throws.
bool isSketchFile(const std::filesystem::path& path);

}  // namespace talweg

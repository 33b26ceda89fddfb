#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "core/io/error.h"
#include "core/project/project.h"
#include "core/style/style.h"

namespace talweg {

class MissingStyleError : public Error {
 public:
  using Error::Error;
};

struct StyleEntry {
  std::string name;
  std::filesystem::path path;
  bool bundled = false;
};

/// Where the user's own styles are kept.
std::filesystem::path userStyleFolder();

/// The bundled styles and then the user's, each by name.
std::vector<StyleEntry> listStyles();

/// The style with this name, in any letter case, or in this file. Throws MissingStyleError or FileError.
std::shared_ptr<const Style> findStyle(const std::string& nameOrFile);

/// Every style that the project names.
StyleSet findStyles(const Project& project);

/// Writes the styles' checksums and the generator's version into the project.
void recordOrigin(Project& project, const StyleSet& styles);

/// How the project's recorded origin differs from what would make its land now.
struct OriginChanges {
  std::vector<std::string> styles;  ///< names of those whose checksum differs
  bool generator = false;
};
OriginChanges originChanges(const Project& project, const StyleSet& styles);

}  // namespace talweg

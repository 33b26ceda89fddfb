#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/raster/raster.h"
#include "core/sketch/sketch.h"

namespace talweg {

/// What a hex of one class is like when it has no height or ruggedness of its own.
struct ClassRelief {
  float height = 0;  ///< metres
  float ruggedness = 0;
};

/// All that was learned from regions.
struct Style {
  std::string name;
  std::string description;
  std::vector<std::string> sources;  ///< names of the files that it learned from
  std::string credit;
  double cell = 90;  ///< metres
  std::array<ClassRelief, kHexClassCount> classes{};
  Picture thumbnail;
  /// Of the file's learned content; renaming a style keeps it.
  std::string checksum;

  const ClassRelief& relief(HexClass kind) const { return classes[static_cast<std::size_t>(kind)]; }
};

/// Styles by the name that a project gives them.
using StyleSet = std::map<std::string, std::shared_ptr<const Style>>;

}  // namespace talweg

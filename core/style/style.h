#pragma once

#include <array>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/raster/raster.h"
#include "core/sketch/sketch.h"
#include "core/style/safetensors.h"
#include "core/terrain/surface/network.h"

namespace talweg {

/// What a hex of one class is like when it has no height or ruggedness of its own.
struct ClassRelief {
  float height = 0;  ///< metres
  float ruggedness = 0;
};

/// A style's cells along one cell of an exemplar, and of the Drainage stage.
inline constexpr int kCoarseStep = 4;

/// A region's large forms, without the detail that the network learns.
struct Exemplar {
  Field heights;  ///< metres
  /// The mean slope of the full-size land in each cell; 0 over water, flat fill and voids.
  Field ruggedness;
};

class PatchLibrary;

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

  std::vector<Exemplar> exemplars;
  SurfaceNetwork network;
  /// What it learned of land cover, colour and towns, under names that start with "cover.", "colour." and "towns.".
  Tensors landscape;
  /// Kept so that training can go on from this style.
  Tensors critic;
  /// The search index of the exemplars, which PatchLibrary::of makes on first use.
  mutable std::shared_ptr<const PatchLibrary> patches;

  const ClassRelief& relief(HexClass kind) const { return classes[static_cast<std::size_t>(kind)]; }
};

/// Styles by the name that a project gives them.
using StyleSet = std::map<std::string, std::shared_ptr<const Style>>;

}  // namespace talweg

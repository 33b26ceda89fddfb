#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "core/project/landscape_settings.h"
#include "core/sketch/sketch.h"

namespace talweg {

/// Rises whenever the same project and styles would give other land.
inline constexpr int kGeneratorVersion = 1;

/// A hex's width in the style's cells, unless the project gives it in metres.
inline constexpr int kDefaultHexCells = 64;

inline constexpr const char* kDefaultStyle = "alps";

/// A raster's size and cell, centred on the sketch.
struct OutputGrid {
  int width = 0;
  int height = 0;
  double cell = 0;  ///< metres

  bool operator==(const OutputGrid&) const = default;
};

/// A picture to paint over, stretched over the sketch.
struct ReferencePicture {
  std::string path;
  double opacity = 0.5;

  bool operator==(const ReferencePicture&) const = default;
};

/// Which of a map's edges join the opposite one.
enum class Wrap : std::uint8_t { None, EastWest, Both };

/// All that a terrain is made from.
struct Project {
  Sketch sketch;
  std::string style = kDefaultStyle;
  std::uint64_t seed = 0;
  /// A hex's width in the style's metres.
  std::optional<double> hexSize;
  /// Exported metres for each of the style's metres, across and up alike, so that slopes are kept.
  double worldScale = 1;
  /// The grid of the place that the sketch was traced from.
  std::optional<OutputGrid> grid;
  std::optional<ReferencePicture> reference;
  Wrap wrap = Wrap::None;
  LandscapeSettings landscape;
  /// The path of a region whose land is used in place of the sketch's. Empty for a generated map.
  std::string region;
  /// The choices of the last export, by name.
  std::map<std::string, std::string> exportChoices;

  /// What the land was last made with: each style's checksum by name, and the generator.
  std::map<std::string, std::string> styleChecksums;
  int generatorVersion = kGeneratorVersion;

  bool operator==(const Project&) const = default;
};

}  // namespace talweg

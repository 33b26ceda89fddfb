#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/terrain/terrain.h"

namespace talweg {

/// What a 16-bit heightmap cannot say for itself.
struct Sidecar {
  static constexpr double kTopValue = 65535;

  int width = 0;
  int height = 0;
  double cell = 1;       ///< metres
  double minHeight = 0;  ///< the metres of value 0
  double maxHeight = 1;  ///< the metres of value 65535, always above minHeight
  /// In metres. Unset if the terrain has no sea.
  std::optional<double> seaLevel;
  std::string style;
  std::optional<Georeference> georeference;
  std::vector<std::string> credits;
  /// Of a .raw or .r16.
  bool bigEndian = false;
  bool southFirst = false;

  double metres(double value) const { return minHeight + (maxHeight - minHeight) * value / kTopValue; }
};

/// "land.png.json" for "land.png", so that it never replaces another heightmap's sidecar or the user's "land.json".
std::filesystem::path sidecarPath(const std::filesystem::path& heightmap);

/// The heightmap's sidecar, or nothing if it has none. Throws NewerVersionError, or FileError if it is damaged.
std::optional<Sidecar> readSidecar(const std::filesystem::path& heightmap);

std::string formatSidecar(const Sidecar& sidecar);

}  // namespace talweg

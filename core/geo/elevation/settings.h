#pragma once

#include <cstdint>
#include <optional>
#include <utility>

namespace talweg {

enum class HeightUnit : std::uint8_t { Metres, Feet, SurveyFeet };

/// How a colour picture holds heights.
enum class HeightEncoding : std::uint8_t { Terrarium, TerrainRgb };

/// What an elevation file may leave unsaid. Each of these overrides the file.
struct ElevationSettings {
  /// The heights of a heightmap's black and white.
  std::optional<std::pair<double, double>> range;
  /// The columns and rows of a RAW heightmap that is not square.
  std::optional<std::pair<int, int>> rawSize;
  std::optional<HeightUnit> unit;
  std::optional<HeightEncoding> encoding;
};

}  // namespace talweg

#pragma once

#include <array>

#include "core/methods/learning/recipe.h"
#include "core/raster/raster.h"

// A cascade of small networks that each make one pixel from the pixels before it, for heights, roads, rivers and
// buildings.
namespace talweg::methods {

/// In the order in which they are made.
enum class Theme : std::uint8_t { Heights, Roads, Rivers, Buildings };

inline constexpr std::array kThemes{Theme::Heights, Theme::Roads, Theme::Rivers, Theme::Buildings};
inline constexpr std::array kThemeNames{"heights", "roads", "rivers", "buildings"};
inline constexpr int kMarkCount = 3;

/// The cells of the map along one pixel of each level.
inline constexpr std::array kSpans{16, 4, 1};
inline constexpr int kLevelRatio = 4;

inline constexpr int kContextSide = 5;
/// Four rows of five above the pixel, and the two to its left.
inline constexpr int kRecurrentCells = 22;

/// The four rasters.
struct MapRasters {
  Field heights;  ///< metres
  double cell = 0;
  /// Roads, rivers and buildings, from 0 to 1. None if they are unknown.
  std::vector<Field> marks;
};

/// Such as "roads-16". `level` counts along kSpans.
std::string levelNetwork(Theme theme, std::size_t level);
/// Makes a blurry theme sharp.
std::string sharpNetwork(Theme theme);
/// Only in the small preset: how far the heights' network is likely to be off.
std::string spreadNetwork(std::size_t level);

/// How many pixels apart the samples of each context lie: of the theme's own guide, and of the earlier themes.
std::vector<int> guideSteps(std::size_t level);
std::vector<int> sideSteps(std::size_t level);

Recipe pixelRnnRecipe(const Design& design);

}  // namespace talweg::methods

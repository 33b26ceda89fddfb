#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/project/landscape_settings.h"
#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// A material's colour lies between two: lush and parched, or dark and pale.
struct MaterialColours {
  Rgb deep;
  Rgb pale;
};

/// What the rules know of a style's land. The defaults are a temperate one.
struct Climate {
  /// Metres. A generated map starts at the sea, so these may lie lower than in the place that the style shows.
  float treeLine = 1700;
  float snowLine = 2300;
  /// At the sea. Ground is bare below about 0.15, and forest needs about 0.55.
  float moisture = 0.7F;
  float moistening = 0;  ///< for each kilometre of height
  /// These run from 0 to 1.
  float farming = 0.6F;
  float scrubbiness = 0.1F;
  float stoniness = 0.3F;
  float sandiness = 0.3F;
  /// By layer, in sRGB, as they look on level ground in the sun.
  std::array<MaterialColours, kCoverLayers> materials{{{{86, 122, 66}, {144, 144, 98}},
                                                       {{92, 126, 70}, {188, 172, 122}},
                                                       {{74, 100, 58}, {124, 124, 80}},
                                                       {{36, 64, 46}, {66, 98, 52}},
                                                       {{104, 102, 100}, {156, 152, 144}},
                                                       {{138, 134, 124}, {178, 172, 160}},
                                                       {{196, 180, 140}, {226, 212, 174}},
                                                       {{222, 230, 240}, {246, 247, 250}},
                                                       {{70, 104, 78}, {122, 132, 84}},
                                                       {{14, 74, 116}, {76, 154, 160}},
                                                       {{124, 126, 108}, {172, 160, 148}}}};

  const MaterialColours& material(CoverClass cover) const { return materials[layerOf(cover)]; }
};

std::vector<std::string> climateNames();

/// In any letter case. Throws UsageError.
Climate namedClimate(std::string_view name);

void setClimate(Tensors& landscape, const Climate& climate);

/// Nothing, if the style has none. Throws Error if it is damaged.
std::optional<Climate> climateIn(const Tensors& landscape);

/// The settings, with those of the tree line and the snow line that are unset put where they usually lie at a real
/// place's latitude. Give it the whole place. One with no georeference leaves them unset.
CoverSettings withLinesOf(const Terrain& place, CoverSettings settings);

}  // namespace talweg

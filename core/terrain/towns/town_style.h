#pragma once

#include <vector>

#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Rise over run. Towns are counted against the land that is no steeper.
inline constexpr float kGentleSlope = 0.15F;

/// How a region is settled. The defaults are those of a style that has learned nothing.
struct TownStyle {
  double towns = 0.15;     ///< for each square kilometre of gentle, dry land
  double buildings = 250;  ///< in the median town
  double footprint = 120;  ///< square metres, of the median building
  double height = 6;       ///< metres, of the median building
};

/// What a style has learned, where it is believable. `style` may be null.
TownStyle townStyleOf(const Style* style);

/// From 0 for a desert to 1 for humid land, which is also the default. `style` may be null.
double moistureOf(const Style* style);

/// The towns that a real place's buildings form.
std::vector<Town> findSettlements(const Terrain& region);

/// Entries for Style::landscape, from a real place's mapped buildings. Empty if it has too few.
Tensors learnTowns(const Terrain& region);

}  // namespace talweg

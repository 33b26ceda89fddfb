#pragma once

#include <array>
#include <cstdint>

#include "core/terrain/terrain.h"

namespace talweg {

/// Each mask runs from 0 to 1 on a fixed scale, so the parts of a terrain agree, and so do different terrains. Lengths
/// are those of the land that is portrayed, before Terrain::worldScale.
enum class MaskKind : std::uint8_t {
  Flow,       ///< the logarithm of the drained area: 0 at a hectare, 1 at 1,000 km2
  Wetness,    ///< the topographic wetness index: 0 at 4, 1 at 16 and under water
  Sediment,   ///< the square root of the depth that erosion laid down: 1 at 4 m
  Slope,      ///< 0 on the level, 1 at 90 degrees
  Curvature,  ///< 0.5 on a plane, more on ridges, less in hollows
  Occlusion,  ///< the share of the sky that is open: 1 on a plain or a summit
};

inline constexpr std::array kMaskKinds{MaskKind::Flow,  MaskKind::Wetness,   MaskKind::Sediment,
                                       MaskKind::Slope, MaskKind::Curvature, MaskKind::Occlusion};

/// What files and the command line call it.
constexpr const char* maskName(MaskKind kind) {
  constexpr std::array kNames{"flow", "wetness", "sediment", "slope", "curvature", "occlusion"};
  return kNames[static_cast<std::size_t>(kind)];
}

/// How many cells away land can still change a cell of any mask.
inline constexpr int kMaskReach = 32;

/// A mask of a terrain or a part of one, with the size of its heights. A terrain with no `drainedArea` is taken to be
/// whole, and its water is routed first. One with no `sediment` has none.
Field maskOf(const Terrain& land, MaskKind kind);

}  // namespace talweg

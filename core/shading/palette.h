#pragma once

#include "core/raster/raster.h"

// The colours that the shaded map and the 3D view share, in sRGB, as they look on level ground in the sun.
namespace talweg::palette {

inline constexpr Rgb kGrass{118, 138, 78};
inline constexpr Rgb kMeadow{104, 134, 72};
inline constexpr Rgb kDryGrass{158, 156, 100};
inline constexpr Rgb kAlpineGrass{130, 134, 90};
inline constexpr Rgb kScrub{112, 122, 72};
inline constexpr Rgb kFarmland{152, 152, 92};
inline constexpr Rgb kWetland{96, 128, 96};
inline constexpr Rgb kScree{156, 153, 142};
inline constexpr Rgb kSand{218, 202, 160};
inline constexpr Rgb kBuiltUp{158, 154, 140};
inline constexpr Rgb kForest{52, 84, 54};
inline constexpr Rgb kRock{130, 128, 124};
inline constexpr Rgb kSnow{240, 242, 246};

inline constexpr Rgb kShallowWater{92, 180, 176};
inline constexpr Rgb kShelfWater{30, 120, 150};
inline constexpr Rgb kDeepWater{14, 74, 116};
inline constexpr Rgb kRiverBed{96, 112, 88};
inline constexpr Rgb kRiver{62, 134, 172};

inline constexpr Rgb kMajorRoad{236, 204, 140};
inline constexpr Rgb kRoad{214, 210, 202};
inline constexpr Rgb kTrack{186, 166, 128};
inline constexpr Rgb kAsphalt{96, 96, 98};
inline constexpr Rgb kEmbankment{112, 118, 82};
inline constexpr Rgb kConcrete{186, 184, 178};
inline constexpr Rgb kWall{232, 224, 208};
inline constexpr Rgb kRoof{164, 102, 82};
inline constexpr Rgb kSlateRoof{104, 100, 104};
inline constexpr Rgb kFlatRoof{164, 166, 170};

}  // namespace talweg::palette

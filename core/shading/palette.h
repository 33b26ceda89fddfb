#pragma once

#include "core/raster/raster.h"

// The colours that the shaded map and the 3D view share, in sRGB, as they look on level ground in the sun.
namespace talweg::palette {

inline constexpr Rgb kMeadow{112, 142, 70};
inline constexpr Rgb kDryGrass{160, 160, 92};
inline constexpr Rgb kAlpineGrass{138, 138, 84};
inline constexpr Rgb kScrub{112, 122, 72};
inline constexpr Rgb kFarmland{178, 168, 104};
inline constexpr Rgb kWetland{96, 128, 96};
inline constexpr Rgb kScree{160, 150, 134};
inline constexpr Rgb kSand{218, 202, 160};
inline constexpr Rgb kBuiltUp{158, 154, 140};
inline constexpr Rgb kForest{54, 90, 50};
inline constexpr Rgb kRock{134, 124, 116};
inline constexpr Rgb kSnow{240, 242, 246};

inline constexpr Rgb kShallowWater{84, 172, 176};
inline constexpr Rgb kShelfWater{36, 116, 152};
inline constexpr Rgb kDeepWater{20, 66, 112};
inline constexpr Rgb kRiver{74, 146, 180};

inline constexpr Rgb kMajorRoad{236, 204, 140};
inline constexpr Rgb kRoad{214, 210, 202};
inline constexpr Rgb kTrack{186, 166, 128};
inline constexpr Rgb kConcrete{186, 184, 178};
inline constexpr Rgb kWall{232, 224, 208};
inline constexpr Rgb kRoof{180, 104, 80};
inline constexpr Rgb kFlatRoof{164, 166, 170};

}  // namespace talweg::palette

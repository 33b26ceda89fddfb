#pragma once

#include "core/raster/raster.h"

namespace talweg {

/// The most cells that a cut is wide, to either side.
inline constexpr int kCarvedReach = 9;

/// `ground` lowered to `bed`, with the land around each lowered cell drawn down too: a valley, not a slot. `rise` is
/// the typical height difference between neighbours, which sets how steep the valley's sides are.
Field carved(const Field& ground, const Field& bed, const Field& rise);

}  // namespace talweg

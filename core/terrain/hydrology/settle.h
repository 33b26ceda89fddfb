#pragma once

#include "core/raster/raster.h"

namespace talweg {

struct SettleSettings {
  /// The share of each hollow that sediment fills. A river cuts through the rest.
  float filledShare = 0.5F;
  /// Dams up to about this many rises high are left standing. With 0, all land drains.
  float tolerance = 0;
};

/// Makes the land drain to the sea (the cells at or below 0) or the edge. Where a river must cut, it cuts a valley, not
/// a slot. `rise` is the typical height difference between neighbours. Lakes, where `lakeLevel` is not kDry, keep their
/// floors and get an outlet at their level; it may be empty.
void settle(Field& heights, const Field& rise, const Field& lakeLevel, const SettleSettings& settings);

}  // namespace talweg

#pragma once

#include "core/terrain/hydrology/flow.h"

namespace talweg {

struct SettleSettings {
  /// The share of each hollow that sediment fills. A river cuts through the rest.
  float filledShare = 0.5F;
  /// Dams up to about this many rises high are left standing. With 0, all land drains.
  float tolerance = 0;
  Joins joins;
};

/// Makes the land drain to the sea (the cells at or below 0) or the edge. Where a river must cut, it cuts a valley, not
/// a slot. `rise` is the typical height difference between neighbours. Lakes, where `lakeLevel` is not kDry, keep their
/// floors and get an outlet at their level; it may be empty. Returns the flow that it made way for.
Flow settle(Field& heights, const Field& rise, const Field& lakeLevel, const SettleSettings& settings);

/// The ground, or the water where `lakeLevel`, which may be empty, is above 0.
Field withLakes(const Field& heights, const Field& lakeLevel);

bool isAllSea(const Field& heights);

/// Fills every hollow of the land to the brim, and cuts nothing.
void fillHollows(Field& heights, const Field& lakeLevel, Joins joins);

}  // namespace talweg

#pragma once

#include "core/style/style.h"

namespace talweg {

/// How steep a style's full-size land is, told from its coarse grid: floor + perSlope * slope + perBend * bend.
struct RuggednessFit {
  float floor = 0;
  float perSlope = 0;
  float perBend = 0;
  /// The share of the land's ruggedness that shows in the slopes between coarse cells. Broad valleys make it large.
  float coarseShare = 0;
  /// The skewness of the relief: near 0 where valleys are cut into the land, and above 1 where ranges stand out of it.
  float skew = 0;
};

/// How far each cell lies from its neighbours' mean, in the unit of `heights`.
Field bendOf(const Field& heights);

/// By least squares over the exemplars.
RuggednessFit fitRuggedness(const Style& style);

}  // namespace talweg

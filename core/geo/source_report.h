#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/raster/raster.h"

namespace talweg {

/// How far a terrain's heights can be trusted.
struct SourceReport {
  /// 1 where the height was measured; 0 where it was filled in. The size of the heights.
  Mask measured;
  std::int64_t filledCells = 0;  ///< the zeros of `measured`
  std::int64_t spikes = 0;       ///< impossible values that were taken out, in the files' own cells
  double coverage = 1;           ///< the share of the map that the data reaches; small voids do not count against it
  /// Sentences for the user: partial cover, and whatever had to be assumed.
  std::vector<std::string> warnings;
};

}  // namespace talweg

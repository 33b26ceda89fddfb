#pragma once

#include "core/export/plan.h"

namespace talweg {

inline constexpr double kTopHeightValue = 65535;

/// How the land's metres become an engine's units, and those the values of a 16-bit file.
struct HeightMapping {
  double across = 1;  ///< units for a metre on the map
  double up = 1;      ///< units for a metre of height; less than `across` if the land was flattened to fit
  double sea = 0;     ///< the engine's height of 0 m
  double bottom = 0;  ///< the engine's height of the value 0
  double top = 1;     ///< and of 65535
  std::vector<std::string> warnings;

  /// Not rounded, and outside 0 to 65535 for a height that does not fit.
  double value(double metres) const { return (sea + up * metres - bottom) * (kTopHeightValue / (top - bottom)); }
};

/// Whether the engine has its own cell and room for heights, so that land may not fit.
bool hasFixedScale(Engine engine);

/// It depends on nothing but the grid and the range, so all tiles share it. Its numbers are short enough to type.
HeightMapping mapHeights(const ExportPlan& plan, HeightRange range);

}  // namespace talweg

#pragma once

#include <optional>

#include "core/geo/ground/legend.h"
#include "core/geo/ground/overlay.h"

namespace talweg {

struct CoverLayer {
  Frame frame;
  /// Each value is a CoverClass, or kVoid.
  std::function<Field(const CellWindow&)> read;
};

/// With no legend, it is NAME_classes.csv or NAME.csv beside the file, or else the standard one that its codes fit.
/// The band is the first that fits the legend.
CoverLayer openLandCover(const std::filesystem::path& path, const Frame& grid,
                         const std::optional<Legend>& legend = {});

/// Replaces codes with their classes.
Field classify(Field codes, const Legend& legend);

/// The layers over the grid's ground. Empty if none has a class there.
Raster<CoverClass> readLandCover(std::span<const CoverLayer> layers, const Frame& grid, const Progress& progress,
                                 std::vector<std::string>& warnings);

}  // namespace talweg

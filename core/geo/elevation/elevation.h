#pragma once

#include <optional>
#include <span>

#include "core/geo/elevation/layer.h"
#include "core/geo/source_report.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Opens files that can make one mosaic. `cell` is the cell of a heightmap that has none of its own.
std::vector<ElevationLayer> openElevations(std::span<const std::filesystem::path> paths,
                                           const ElevationSettings& settings, std::optional<double> cell);

std::vector<Frame> framesOf(std::span<const ElevationLayer> layers);

/// The layers' heights and sea on the grid, repaired and with no voids. Nothing, if they have no height there.
std::optional<Terrain> readElevation(std::span<const ElevationLayer> layers, const Frame& grid,
                                     const Progress& progress, SourceReport& report);

}  // namespace talweg

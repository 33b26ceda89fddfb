#pragma once

#include "core/geo/map/mosaic.h"

namespace talweg {

/// Turns positions in the result's cells into positions in the source's.
using CellMapping = std::function<void(std::span<Point>)>;

/// Resamples with GDAL's warper, set up as gdalwarp does it. Voids are left out of the kernel and stay void.
Field warp(const Field& source, int width, int height, const CellMapping& toSource, Resampling resampling,
           const Progress& progress);

}  // namespace talweg

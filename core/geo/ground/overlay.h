#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/geo/map/raster_file.h"

// What imagery and land cover share: both lie on the ground of the heights, in as many cells or more.
namespace talweg {

/// The most cells along a side of imagery or land cover, unless the heights have more.
inline constexpr int kMaxOverlaySide = 4096;

/// The grid, refined by a whole factor until it is about as fine as data with cells of `dataCell` metres.
Frame overlayGrid(const Frame& grid, double dataCell);

/// The file's own frame. A picture that does not say where it lies is stretched over the grid.
Frame overlayFrame(const RasterFile& file, const Frame& grid);

/// The error for data, called `what`, that does not reach the box.
Error outsideData(const GeoBox& box, std::string_view what, const GeoBox& covered);
Error outsideData(const Frame& grid, std::string_view what, std::span<const Frame> data);

/// Adds a warning if more than a sliver of the values is void.
void warnOfPartialCover(const Field& values, std::string_view what, std::vector<std::string>& warnings);

}  // namespace talweg

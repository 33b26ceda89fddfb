#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/geo/elevation/settings.h"
#include "core/geo/map/raster_file.h"

namespace talweg {

/// One file of heights, open but not yet read.
struct ElevationLayer {
  std::filesystem::path name;
  Frame frame;
  /// Metres, with kVoid where the file says that it has none.
  std::function<Field(const CellWindow&)> read;
  bool placed = true;  ///< whether it knows the size of its cells
  float terrace = 0;   ///< for 8 bits, the metres from one value to the next
  std::string style;   ///< if Talweg generated it
  std::vector<std::string> credits;
  std::vector<std::string> warnings;
};

/// Any elevation file. Throws FileError.
ElevationLayer openElevation(const std::filesystem::path& path, const ElevationSettings& settings = {});

/// The first band of a raster that holds plain heights.
ElevationLayer plainElevation(const RasterFile& file, const ElevationSettings& settings = {});

/// The heights that a picture holds in its colours.
Field decodeHeights(const RasterFile& picture, const CellWindow& window, HeightEncoding encoding);

}  // namespace talweg

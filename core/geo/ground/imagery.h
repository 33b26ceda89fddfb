#pragma once

#include <array>
#include <optional>

#include "core/geo/ground/overlay.h"

namespace talweg {

struct ImageLayer {
  Frame frame;
  /// Channel 0, 1 or 2 is red, green or blue.
  std::function<Field(int channel, const CellWindow&)> read;
  bool displayable = true;  ///< whether the values are 8-bit colours already, and not a sensor's own
};

/// The bands, from 1, that are red, green and blue.
using BandOrder = std::array<int, 3>;

/// Colour, grey or paletted files. Three files of one band on the same ground are red, green and blue.
std::vector<ImageLayer> openImagery(std::span<const std::filesystem::path> paths, const Frame& grid,
                                    std::optional<BandOrder> bands = {});

/// One channel of a file, as ImageLayer::read gives it.
Field readChannel(const RasterFile& file, int channel, const CellWindow& window, std::optional<BandOrder> bands = {});

/// The layers over the grid's ground. Throws Error if none reaches it.
Picture readImagery(std::span<const ImageLayer> layers, const Frame& grid, const Progress& progress,
                    std::vector<std::string>& warnings);

}  // namespace talweg

#pragma once

#include <optional>

#include "core/io/xml.h"
#include "core/raster/raster.h"

namespace talweg::foreign {

/// The most tiles along a side of a Tiled map.
inline constexpr int kMaxTiledSide = 2048;

/// A whole layer, or a chunk of an infinite one.
struct TilePatch {
  int x = 0;
  int y = 0;
  Raster<int> tiles;  ///< global tile ids without their flip bits; 0 is empty
};

/// A whole-number attribute. Throws FileError if it is out of range, or absent with no `otherwise`.
int tiledNumber(const XmlElement& element, std::string_view name, int least, int most,
                const std::filesystem::path& path, std::optional<int> otherwise = {});

/// The patches of all visible tile layers, from the bottom up.
std::vector<TilePatch> readTilePatches(const XmlElement& map, const std::filesystem::path& path);

}  // namespace talweg::foreign

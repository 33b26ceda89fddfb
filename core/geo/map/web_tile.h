#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "core/geo/map/frame.h"

namespace talweg {

/// A tile of a web map. Row 0 is north.
struct WebTile {
  int zoom = 0;
  int x = 0;
  int y = 0;

  WebTile parent() const { return {zoom - 1, x / 2, y / 2}; }
  /// `mercator` is Crs::webMercator(), which is slow to make for every tile.
  Frame frame(const Crs& mercator, int pixels) const;
  bool operator==(const WebTile&) const = default;
};

/// The tile in a name like 11-385-803.png or 11/385/803.png.
std::optional<WebTile> tileInName(const std::filesystem::path& path);

/// The tiles that touch the box. Web maps end at 85.05 degrees.
std::vector<WebTile> tilesOver(const GeoBox& box, int zoom);

/// The lowest zoom whose 256 pixels a tile are about as fine as `cell` metres.
int zoomFor(double cell, double latitude, int maxZoom);

}  // namespace talweg

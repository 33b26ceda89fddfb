#include "core/geo/map/web_tile.h"

#include <algorithm>
#include <charconv>
#include <numbers>

namespace talweg {

Frame WebTile::frame(const Crs& mercator, int pixels) const {
  const double side = std::ldexp(kMercatorWorld, -zoom);
  return Frame::upright(mercator, {x * side - kMercatorWorld / 2, kMercatorWorld / 2 - y * side}, side / pixels, pixels,
                        pixels);
}

std::optional<WebTile> tileInName(const std::filesystem::path& path) {
  std::string name = std::filesystem::absolute(path).replace_extension();
  if (name.ends_with("@2x")) name.resize(name.size() - 3);
  std::array<int, 3> numbers{};
  for (int index = 2; index >= 0; --index) {
    const std::size_t separator = name.find_last_not_of("0123456789");
    if (separator == std::string::npos || (index > 0 && std::string_view("/-_").find(name[separator]) == name.npos))
      return std::nullopt;
    if (std::from_chars(name.data() + separator + 1, name.data() + name.size(), numbers[index]).ec != std::errc{})
      return std::nullopt;
    name.resize(separator);
  }
  const WebTile tile{numbers[0], numbers[1], numbers[2]};
  if (tile.zoom > 24 || std::max(tile.x, tile.y) >= 1 << tile.zoom) return std::nullopt;
  return tile;
}

std::vector<WebTile> tilesOver(const GeoBox& box, int zoom) {
  const int count = 1 << zoom;
  const auto column = [count](double longitude) { return static_cast<int>(count * (longitude + 180) / 360); };
  const auto row = [count](double latitude) {
    const double northing = std::asinh(std::tan(std::clamp(latitude, -89.0, 89.0) * std::numbers::pi / 180));
    return static_cast<int>(std::floor(count * (1 - northing / std::numbers::pi) / 2));
  };
  const int first = column(box.west);
  const int last = std::min(column(box.west + box.span()), first + count - 1);
  std::vector<WebTile> tiles;
  for (int y = std::max(row(box.north), 0); y <= std::min(row(box.south), count - 1); ++y)
    for (int x = first; x <= last; ++x) tiles.push_back({zoom, x % count, y});
  return tiles;
}

int zoomFor(double cell, double latitude, int maxZoom) {
  const double worldPixel = kMercatorWorld / 256 * std::cos(latitude * std::numbers::pi / 180);
  return static_cast<int>(std::clamp(std::ceil(std::log2(worldPixel / (1.3 * cell))), 0.0, 1.0 * maxZoom));
}

}  // namespace talweg

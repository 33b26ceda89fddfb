#include <algorithm>

#include "core/geo/download/tiles.h"
#include "core/geo/map/web_tile.h"
#include "core/io/files.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

constexpr int kTerrainZoom = 15;
constexpr int kImageryZoom = 14;
constexpr int kTilePixels = 256;
constexpr int kFallbackZooms = 2;
constexpr double kImageryCell = 10;

/// The driver for a picture that is there to its end, or null.
const char* driverOfTile(const std::filesystem::path& file) {
  const std::string bytes = readFile(file, 32 << 20);
  if (bytes.starts_with("\x89PNG") && bytes.ends_with("IEND\xae\x42\x60\x82")) return "PNG";
  const bool ends = bytes.find("\xff\xd9", bytes.size() - std::min<std::size_t>(bytes.size(), 64)) != std::string::npos;
  return bytes.starts_with("\xff\xd8") && ends ? "JPEG" : nullptr;
}

Download tileDownload(const std::string& pattern, const WebTile& tile) {
  const std::string url =
      fillIn(fillIn(fillIn(pattern, "{z}", std::to_string(tile.zoom)), "{x}", std::to_string(tile.x)), "{y}",
             std::to_string(tile.y));
  return {{url}, [](const std::filesystem::path& file) {
            return driverOfTile(file) != nullptr ? "" : "the answer is not a whole picture";
          }};
}

RasterFile openTile(const Downloaded& tile, const std::string& url) {
  const char* driver = driverOfTile(tile.file);
  RasterFile file = RasterFile::openAs(driver != nullptr ? driver : "PNG", tile.file, addressForMessages(url));
  if (file.frame().width != file.frame().height || file.frame().width > 4 * kTilePixels)
    throw DownloadError(url, "is not a square tile of at most 1024 pixels");
  return file;
}

std::vector<Download> tileDownloads(const std::string& pattern, const std::vector<WebTile>& tiles) {
  if (tiles.empty()) throw Error("the box is outside the web tiles, which cover latitudes from -85.05 to 85.05");
  std::vector<Download> downloads;
  downloads.reserve(tiles.size());
  for (const WebTile& tile : tiles) downloads.push_back(tileDownload(pattern, tile));
  return downloads;
}

/// Voids are left only where a tile that exists has no heights at any zoom that was tried.
Field tileHeights(Downloader& downloader, const WebTile& tile, int fallbacks) {
  const Download download = tileDownload(downloader.settings().address(Service::TerrainTiles), tile);
  const std::optional<Downloaded> fetched = downloader.fetch(download);
  Field heights(kTilePixels, kTilePixels, kVoid);
  if (fetched) {
    const RasterFile file = openTile(*fetched, download.request.url);
    const int side = file.frame().width;
    heights = decodeHeights(file, {0, 0, side, side}, HeightEncoding::Terrarium);
    std::replace(heights.begin(), heights.end(), -32768.0F, kVoid);  // black
    if (side != kTilePixels)
      heights = resample(heights, {kTilePixels, kTilePixels, {}, 1.0 * side / kTilePixels}, Kernel::Linear);
  }
  const auto voids = std::count_if(heights.begin(), heights.end(), [](float height) { return std::isnan(height); });
  if (voids < kTilePixels) return heights;
  if (fallbacks == 0 || tile.zoom == 0) return fetched ? heights : Field(kTilePixels, kTilePixels);
  const Field parent = tileHeights(downloader, tile.parent(), fallbacks - 1);
  if (fetched && std::all_of(parent.begin(), parent.end(), [](float height) { return height == 0; })) return heights;
  const Point quarter = Point{1.0 * (tile.x % 2), 1.0 * (tile.y % 2)} * (kTilePixels / 2.0);
  fillFrom(heights, resample(parent, {kTilePixels, kTilePixels, quarter, 0.5}, Kernel::Linear));
  return heights;
}

}  // namespace

GeoBox boxWithRim(const Frame& grid) {
  const GeoBox box = grid.box();
  return boxAround(box.centre(), box.size() + Point{8, 8} * grid.cell());
}

ElevationLayer seaLayer(const Frame& frame) {
  return {"the sea", frame, [](const CellWindow& window) { return Field(window.width, window.height); }};
}

std::vector<ElevationLayer> terrainTileLayers(Downloader& downloader, const Frame& grid, const Progress& progress) {
  const GeoBox box = boxWithRim(grid);
  const std::vector<WebTile> tiles = tilesOver(box, zoomFor(grid.cell(), box.centre().y, kTerrainZoom));
  fetchAll(tileDownloads(downloader.settings().address(Service::TerrainTiles), tiles), downloader.settings(), progress);
  const Crs mercator = Crs::webMercator();
  std::vector<ElevationLayer> layers;
  for (const WebTile& tile : tiles) {
    const auto read = [&downloader, tile](const CellWindow& window) {
      return resampleNearest(tileHeights(downloader, tile, kFallbackZooms),
                             {window.width, window.height, {1.0 * window.x, 1.0 * window.y}, 1});
    };
    layers.push_back({.name = "Terrain Tiles",
                      .frame = tile.frame(mercator, kTilePixels),
                      .read = read,
                      .credits = infoOf(Service::TerrainTiles).credits});
  }
  return layers;
}

std::vector<ImageLayer> imageryLayers(Downloader& downloader, const Frame& grid, const Progress& progress) {
  const GeoBox box = boxWithRim(grid);
  const std::vector<WebTile> tiles =
      tilesOver(box, zoomFor(overlayGrid(grid, kImageryCell).cell(), box.centre().y, kImageryZoom));
  const std::vector<Download> downloads = tileDownloads(downloader.settings().address(Service::Imagery), tiles);
  const std::vector<std::optional<Downloaded>> fetched = fetchAll(downloads, downloader.settings(), progress);
  const Crs mercator = Crs::webMercator();
  std::vector<ImageLayer> layers;
  for (std::size_t index = 0; index < tiles.size(); ++index) {
    if (!fetched[index]) continue;
    const auto open = [tile = *fetched[index], url = downloads[index].request.url] { return openTile(tile, url); };
    layers.push_back({tiles[index].frame(mercator, open().frame().width),
                      [open](int channel, const CellWindow& window) { return readChannel(open(), channel, window); }});
  }
  if (layers.empty()) throw DownloadError(downloads.front().request.url, "the server has no imagery of this box");
  return layers;
}

}  // namespace talweg

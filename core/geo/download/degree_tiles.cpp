#include <fmt/core.h>

#include "core/geo/download/remote_tiff.h"
#include "core/geo/download/tiles.h"

namespace talweg {
namespace {

constexpr double kGlo90Cell = 85;
constexpr double kWorldCoverCell = 10;

/// A square of whole degrees, by its south-west corner.
struct DegreeTile {
  int west = 0;
  int south = 0;

  std::string latitude() const { return fmt::format("{}{:02}", south < 0 ? 'S' : 'N', std::abs(south)); }
  std::string longitude() const { return fmt::format("{}{:03}", west < 0 ? 'W' : 'E', std::abs(west)); }
};

std::vector<DegreeTile> degreeTilesOver(const GeoBox& box, int side) {
  const auto floored = [side](double degrees) { return static_cast<int>(std::floor(degrees / side)) * side; };
  std::vector<DegreeTile> tiles;
  for (int south = floored(box.south); south < box.north; south += side)
    for (int west = floored(box.west); west < box.west + box.span(); west += side)
      tiles.push_back({(west + 540) % 360 - 180, south});
  return tiles;
}

std::optional<ElevationLayer> copernicusTile(Downloader& downloader, Service service, const DegreeTile& tile,
                                             double cell) {
  const std::string name = fmt::format("Copernicus_DSM_COG_{}_{}_00_{}_00_DEM",
                                       service == Service::Copernicus30 ? 10 : 30, tile.latitude(), tile.longitude());
  const auto file = RemoteTiff::open(downloader, fillIn(downloader.settings().address(service), "{name}", name), cell);
  if (!file) return std::nullopt;
  return ElevationLayer{.name = name,
                        .frame = file->frame(),
                        .read = [remote = *file](const CellWindow& window) { return remote.read(window); },
                        .credits = infoOf(service).credits};
}

}  // namespace

std::vector<ElevationLayer> copernicusLayers(Downloader& downloader, const Frame& grid, const Progress& progress) {
  const std::vector<DegreeTile> tiles = degreeTilesOver(boxWithRim(grid), 1);
  const Crs degrees = Crs::wgs84();
  std::vector<ElevationLayer> layers;
  for (const DegreeTile& tile : tiles) {
    progress.report("download", static_cast<double>(layers.size()) / static_cast<double>(tiles.size()));
    std::optional<ElevationLayer> layer;
    if (grid.cell() < kGlo90Cell) layer = copernicusTile(downloader, Service::Copernicus30, tile, grid.cell());
    if (!layer) layer = copernicusTile(downloader, Service::Copernicus90, tile, grid.cell());
    // The sea is coarse, so that real tiles come before it, and overlaps them, so that no gap is left.
    constexpr double kSeaCell = 0.02;
    layers.push_back(
        layer ? *layer
              : seaLayer(Frame::upright(degrees, {tile.west - kSeaCell, tile.south + 1 + kSeaCell}, kSeaCell, 52, 52)));
  }
  return layers;
}

std::vector<CoverLayer> worldCoverLayers(Downloader& downloader, const Frame& grid, const Progress& progress) {
  const std::vector<DegreeTile> tiles = degreeTilesOver(boxWithRim(grid), 3);
  std::vector<CoverLayer> layers;
  for (const DegreeTile& tile : tiles) {
    progress.report("download", static_cast<double>(layers.size()) / static_cast<double>(tiles.size()));
    const std::string url =
        fillIn(downloader.settings().address(Service::WorldCover), "{name}", tile.latitude() + tile.longitude());
    if (const auto file = RemoteTiff::open(downloader, url, overlayGrid(grid, kWorldCoverCell).cell()))
      layers.push_back({file->frame(), [remote = *file](const CellWindow& window) {
                          return classify(remote.read(window), findLegend("worldcover"));
                        }});
  }
  return layers;
}

}  // namespace talweg

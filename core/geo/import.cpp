#include "core/geo/import.h"

#include <fmt/core.h>

#include <future>

#include "core/geo/download/overpass.h"
#include "core/geo/download/tiles.h"
#include "core/geo/elevation/elevation.h"
#include "core/geo/map/grid.h"
#include "core/geo/map/shapes.h"
#include "core/geo/osm/osm.h"
#include "core/geo/osm/water.h"

namespace talweg {
namespace {

constexpr double kFewCells = 400;
constexpr double kDownloadedCell = 30;
constexpr double kDownloadedSide = 4096;  ///< cells; a larger box gets a coarser cell unless one is given

struct ImportPlan {
  std::vector<ElevationLayer> files;
  Frame grid;
};

ImportPlan planImport(const ImportRequest& request) {
  if (request.box) requireValid(*request.box);
  ImportPlan plan{openElevations(request.elevationFiles, request.elevation, request.cell)};
  const std::vector<Frame> frames = framesOf(plan.files);
  if (!request.box) {
    if (frames.empty()) throw UsageError("an import needs a box, or elevation files");
    plan.grid = gridForFrames(frames, request.cell);
    return plan;
  }
  const GeoBox& box = *request.box;
  const Point size = box.size();
  double dataCell =
      frames.empty() ? std::max({kDownloadedCell, size.x / kDownloadedSide, size.y / kDownloadedSide}) : HUGE_VAL;
  for (const ElevationLayer& file : plan.files) {
    if (file.frame.crs.empty())
      throw FileError(file.name, "does not say where on Earth it lies, so no box can be cut from it");
    if (intersect(file.frame.box(), box)) dataCell = std::min(dataCell, file.frame.groundCell());
  }
  if (std::isinf(dataCell)) throw outsideData(box, "elevation data", boxOf(frames));
  // A small box of coarse data still gets enough cells to carry its shores and roads.
  const bool mapped = request.downloadOsm || !request.osmFiles.empty();
  if (mapped && std::max(size.x, size.y) < kFewCells * dataCell && dataCell > 15) dataCell /= 3;
  dataCell = std::min({dataCell, std::max(size.x, size.y) / 64, std::min(size.x, size.y) / 2});
  plan.grid = gridForBox(box, request.cell.value_or(defaultCell(dataCell, size)));
  return plan;
}

bool uses(const ImportRequest& request, Service service) {
  const std::vector<Service> services = servicesFor(request);
  return std::find(services.begin(), services.end(), service) != services.end();
}

void checkServices(const ImportRequest& request, const Frame& grid) {
  if (grid.crs.empty() && (!request.osmFiles.empty() || !servicesFor(request).empty()))
    throw FileError(request.elevationFiles.front(),
                    "does not say where on Earth it lies, so no map data can be laid on it");
  if (!uses(request, Service::Overpass)) return;
  const GeoBox box = request.box.value_or(grid.box());
  if (!fitsOverpass(box))
    throw UsageError(
        fmt::format("the box is too large to download OpenStreetMap for: {:.0f} square km, and the limit is {:.0f}; "
                    "use an extract",
                    box.size().x * box.size().y / 1e6, kMaxOverpassArea / 1e6));
}

/// One import, from its plan to its region.
class Importer {
 public:
  Importer(const ImportRequest& request, const Progress& progress)
      : request_(request), progress_(progress), plan_(planImport(request)), grid_(plan_.grid) {
    checkServices(request, grid_);
    if (!grid_.crs.empty()) region_.box = request.box ? *request.box : grid_.box();
    for (const auto* files : {&request.osmFiles, &request.coverFiles, &request.imageryFiles})
      for (const std::filesystem::path& file : *files) requireContent(file);
  }

  Region run() {
    if (!servicesFor(request_).empty() && !request_.download.offline) trimCache(request_.download);
    // Local map data is read beside the rasters. It stops when they fail.
    std::future<OsmFeatures> osm;
    std::stop_source stopOsm;
    const std::stop_callback passOn(progress_.stop, [&stopOsm] { stopOsm.request_stop(); });
    const std::shared_ptr<void> stopOnExit(nullptr, [&stopOsm](void*) { stopOsm.request_stop(); });
    if (!request_.osmFiles.empty()) {
      const Progress quiet{[this](std::string_view, double done) { osmDone_ = done; }, stopOsm.get_token()};
      osm = startWith(grid_, [this, quiet](const Frame& grid) { return readOsm(request_.osmFiles, grid, quiet); });
    }
    addElevation();
    addCover();
    addImagery();
    if (osm.valid()) {
      do progress_.report("features", osmDone_);
      while (osm.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready);
      addFeatures(osm.get());
    } else if (request_.downloadOsm) {
      addFeatures(readOsm(fetchOsm(downloader(), grid_.box(), progress_), grid_, progress_));
    }
    for (const std::string& credit : request_.credits) region_.terrain.credits.push_back(credit);
    return std::move(region_);
  }

 private:
  Downloader& downloader() {
    return downloader_ ? *downloader_ : downloader_.emplace(request_.download, progress_.stop);
  }
  std::vector<std::string>& warnings() { return region_.report.warnings; }

  void noteFiles(const std::vector<std::filesystem::path>& files) {
    for (const std::filesystem::path& file : files) region_.sources.push_back({file.filename(), ""});
  }

  void noteService(Service service) {
    const ServiceInfo& info = infoOf(service);
    region_.sources.push_back({info.name, info.licence});
    std::vector<std::string>& credits = region_.terrain.credits;
    for (const std::string& credit : info.credits)
      if (std::find(credits.begin(), credits.end(), credit) == credits.end()) credits.push_back(credit);
  }

  void addElevation() {
    const bool local = !plan_.files.empty();
    const auto fetch = request_.elevationService == Service::TerrainTiles ? terrainTileLayers : copernicusLayers;
    const std::vector<ElevationLayer> layers = local ? std::move(plan_.files) : fetch(downloader(), grid_, progress_);
    std::optional<Terrain> terrain = readElevation(layers, grid_, progress_, region_.report);
    if (!terrain) throw Error("the elevation data has no heights in the box: every cell there is void, or outside it");
    region_.terrain = std::move(*terrain);
    noteFiles(request_.elevationFiles);
    if (local) {
      if (region_.report.coverage < 1 && request_.box)
        warnings().push_back("the elevation data lies within " + toText(boxOf(framesOf(layers))));
      return;
    }
    for (const Service service : {Service::TerrainTiles, Service::Copernicus30, Service::Copernicus90})
      if (std::count(region_.terrain.credits.begin(), region_.terrain.credits.end(), infoOf(service).credits.front()) >
          0)
        noteService(service);
    const Field& heights = region_.terrain.heights;
    if (std::all_of(heights.begin(), heights.end(), [](float height) { return height == 0; }))
      warnings().emplace_back("the server has no land in this box, so all of it is sea");
  }

  void addCover() {
    std::vector<CoverLayer> layers;
    std::vector<Frame> frames;
    for (const std::filesystem::path& file : request_.coverFiles) {
      layers.push_back(openLandCover(
          file, grid_, request_.legend.empty() ? std::nullopt : std::optional(findLegend(request_.legend))));
      frames.push_back(layers.back().frame);
    }
    const bool downloads = uses(request_, Service::WorldCover);
    if (downloads) layers = worldCoverLayers(downloader(), grid_, progress_);
    Raster<CoverClass>& classes = region_.terrain.coverClasses = readLandCover(layers, grid_, progress_, warnings());
    if (classes.empty() && !frames.empty()) throw outsideData(grid_, "land cover", frames);
    if (classes.empty() && downloads) warnings().emplace_back("the server has no land cover of this box");
    if (!classes.empty() && downloads) noteService(Service::WorldCover);
    noteFiles(request_.coverFiles);
  }

  void addImagery() {
    const bool downloads = uses(request_, Service::Imagery);
    const std::vector<ImageLayer> layers = downloads ? imageryLayers(downloader(), grid_, progress_)
                                                     : openImagery(request_.imageryFiles, grid_, request_.bands);
    if (layers.empty()) return;
    region_.terrain.colour = readImagery(layers, grid_, progress_, warnings());
    noteFiles(request_.imageryFiles);
    if (!downloads) return;
    const std::string& address = request_.download.address(Service::Imagery);
    if (address == infoOf(Service::Imagery).address) return noteService(Service::Imagery);
    region_.sources.push_back({addressForMessages(address.substr(0, address.find('{'))), ""});
    warnings().emplace_back("the imagery is from an address of your own, so its licence and credit are yours to add");
  }

  void addFeatures(OsmFeatures osm) {
    const GeoBox& box = *region_.box;
    if (!request_.osmFiles.empty() && osm.covered) {
      const std::optional<GeoBox> shared = intersect(box, *osm.covered);
      if (countOf(osm.features) == 0 && !shared) throw outsideData(box, "OpenStreetMap data", *osm.covered);
      if (!shared || shared->span() * (shared->north - shared->south) < 0.9 * box.span() * (box.north - box.south))
        warnings().push_back("the OpenStreetMap data covers only part of the map: it lies within " +
                             toText(*osm.covered));
    }
    if (countOf(osm.features) == 0) warnings().emplace_back("OpenStreetMap has no features in this box");
    if (osm.incomplete > 0)
      warnings().push_back(
          fmt::format("{} map features lack some of their nodes; what is there was kept", osm.incomplete));
    if (osm.broken > 0)
      warnings().push_back(fmt::format("{} map areas have no closed outline and were left out", osm.broken));
    region_.terrain.features = std::move(osm.features);
    addMappedWater(region_.terrain);
    noteService(Service::Overpass);
  }

  const ImportRequest& request_;
  const Progress& progress_;
  ImportPlan plan_;
  const Frame& grid_;
  std::optional<Downloader> downloader_;
  std::atomic<double> osmDone_ = 0;
  Region region_;
};

}  // namespace

std::vector<Service> servicesFor(const ImportRequest& request) {
  std::vector<Service> services;
  if (request.elevationFiles.empty()) services.push_back(request.elevationService);
  if (request.osmFiles.empty() && request.downloadOsm) services.push_back(Service::Overpass);
  if (request.coverFiles.empty() && request.downloadCover) services.push_back(Service::WorldCover);
  if (request.imageryFiles.empty() && request.downloadImagery) services.push_back(Service::Imagery);
  return services;
}

ImportEstimate estimateImport(const ImportRequest& request) {
  const Frame grid = planImport(request).grid;
  checkServices(request, grid);
  ImportEstimate estimate{request.box, grid.width, grid.height, grid.cell()};
  if (!request.box && !grid.crs.empty()) estimate.box = grid.box();
  const Frame overlay = overlayGrid(grid, 10);
  const auto add = [&](const Frame& frame, bool wanted, bool downloaded, double saved, double fetched) {
    const double cells = 1.0 * frame.width * frame.height;
    if (wanted || downloaded) estimate.savedBytes += saved * cells;
    if (downloaded) estimate.downloadBytes += fetched * cells + 0.5e6;
  };
  add(grid, true, request.elevationFiles.empty(), 4, 3);  // bytes for each cell
  add(overlay, !request.coverFiles.empty(), uses(request, Service::WorldCover), 0.15, 0.15);
  add(overlay, !request.imageryFiles.empty(), uses(request, Service::Imagery), 2, 0.5);
  return estimate;
}

Region importRegion(const ImportRequest& request, const Progress& progress) {
  return Importer(request, progress).run();
}

}  // namespace talweg

#include "core/geo/import.h"

#include <fmt/core.h>

#include "app/commands/commands.h"
#include "app/commands/number_options.h"
#include "app/commands/sketch_options.h"
#include "core/geo/download/overpass.h"
#include "core/geo/map/box_text.h"
#include "core/geo/map/shapes.h"
#include "core/io/text.h"

namespace talweg::app {
namespace {

struct ImportOptions {
  ImportRequest request;
  std::string output;
  std::optional<std::string> box;
  std::optional<std::string> centre;
  std::vector<double> kilometres;
  std::vector<std::string> downloads;
  std::vector<std::string> addresses;
  std::optional<std::string> proxy;
  std::optional<std::string> cache;
  bool offline = false;
  bool dryRun = false;
};

/// An option that takes one of some words, in any letter case.
template <typename Target, typename Value>
void addChoice(CLI::App& command, const std::string& name, Target& target, const std::map<std::string, Value>& choices,
               const std::string& description) {
  std::vector<std::string> words;
  words.reserve(choices.size());
  for (const auto& choice : choices) words.push_back(choice.first);
  command
      .add_option_function<std::string>(
          name, [&target, choices](const std::string& word) { target = choices.at(word); }, description)
      ->transform(CLI::IsMember(words, CLI::ignore_case))
      ->type_name("");
}

void addFiles(CLI::App& command, const std::string& name, std::vector<std::filesystem::path>& files,
              const std::string& description) {
  const auto take = [&files](const std::vector<std::string>& names) { files.assign(names.begin(), names.end()); };
  command.add_option_function<std::vector<std::string>>(name, take, description)->type_name("FILE");
}

void addPlaceOptions(CLI::App& command, ImportOptions& options) {
  CLI::Option* box =
      command.add_option("--bbox", options.box, "The box in degrees; all that the elevation files cover unless given")
          ->type_name("W,S,E,N");
  CLI::Option* centre =
      command.add_option("--centre", options.centre, "The box's middle, in place of --bbox")->type_name("LAT,LON");
  CLI::Option* size = addNumbers(
      command, "--km", "W[xH]", 1, [&options](const auto& numbers) { options.kilometres = numbers; },
      "The box's size around --centre");
  centre->excludes(box)->needs(size);
  size->needs(centre);
  addCellOption(command, options.request.cell, "The cell size; near the data's own unless given");
}

void addFileOptions(CLI::App& command, ImportRequest& request) {
  ElevationSettings& elevation = request.elevation;
  addFiles(command, "--dem", request.elevationFiles,
           "Elevation files, as one mosaic; without any, heights are downloaded");
  addFiles(command, "--osm", request.osmFiles, "OpenStreetMap data: .osm, .osm.pbf, .osm.gz or .osm.bz2");
  addFiles(command, "--imagery", request.imageryFiles,
           "Pictures of the ground, or one file each for red, green and blue");
  addFiles(command, "--landcover", request.coverFiles, "Rasters of land-cover codes");
  addHeightmapOptions(command, elevation);
  addChoice<decltype(elevation.unit), HeightUnit>(
      command, "--unit", elevation.unit,
      {{"metres", HeightUnit::Metres}, {"feet", HeightUnit::Feet}, {"us-feet", HeightUnit::SurveyFeet}},
      "The unit of the heights, if the files do not say");
  addChoice<decltype(elevation.encoding), HeightEncoding>(
      command, "--encoding", elevation.encoding,
      {{"terrarium", HeightEncoding::Terrarium}, {"terrain-rgb", HeightEncoding::TerrainRgb}},
      "How colour tiles hold heights; told by their colours unless given");
  addNumbers(
      command, "--bands", "R,G,B", 3,
      [&request](const auto& three) {
        request.bands = {static_cast<int>(three[0]), static_cast<int>(three[1]), static_cast<int>(three[2])};
      },
      "The imagery's bands for red, green and blue");
  command
      .add_option("--legend", request.legend,
                  "worldcover, nlcd, corine, fbfm40 or a CSV file; told by the codes unless given")
      ->type_name("NAME|FILE");
  command.add_option("--credit", request.credits, "A credit that the files' producers require")->type_name("TEXT");
}

void addDownloadOptions(CLI::App& command, ImportOptions& options) {
  command
      .add_option("--download", options.downloads, "What to download besides heights; without --dem, osm and landcover")
      ->delimiter(',')
      ->transform(CLI::IsMember({"osm", "landcover", "imagery", "none"}, CLI::ignore_case))
      ->type_name("");
  addChoice<Service, Service>(command, "--heights-from", options.request.elevationService,
                              {{"terrain-tiles", Service::TerrainTiles}, {"copernicus", Service::Copernicus30}},
                              "Where heights are downloaded from; terrain-tiles unless given");
  command
      .add_option("--address", options.addresses,
                  "Another address for terrain-tiles, copernicus-30, copernicus-90, overpass, worldcover or imagery")
      ->type_name("SERVICE=URL");
  command.add_option("--proxy", options.proxy, "A proxy, in place of http_proxy and https_proxy")->type_name("URL");
  command.add_option("--cache", options.cache, "Where downloads are kept")->type_name("FOLDER");
  command.add_flag("--offline", options.offline, "Use only local files and the cache");
}

std::optional<GeoBox> boxFrom(const ImportOptions& options) {
  if (options.box) {
    if (const auto box = parseBox(*options.box)) return box;
    throw UsageError("--bbox: " + excerpt(*options.box) + " is not a box: give west, south, east and north in degrees");
  }
  if (!options.centre) return std::nullopt;
  const std::optional<Point> centre = parsePlace(*options.centre);
  if (!centre) throw UsageError("--centre: " + excerpt(*options.centre) + " is not a latitude and a longitude");
  if (options.kilometres.front() <= 0 || options.kilometres.back() <= 0)
    throw UsageError("--km: the size must be above 0");
  return boxAround(*centre, Point{options.kilometres.front(), options.kilometres.back()} * 1000);
}

ImportRequest requestFrom(const ImportOptions& options, Console& console) {
  ImportRequest request = options.request;
  request.box = boxFrom(options);
  if (request.box) requireValid(*request.box);
  const auto asked = [&options](const char* word) {
    return std::count(options.downloads.begin(), options.downloads.end(), word) > 0;
  };
  const bool usual = options.downloads.empty() && request.elevationFiles.empty() && request.box;
  request.downloadOsm = asked("osm") || (usual && fitsOverpass(*request.box));
  request.downloadCover = asked("landcover") || usual;
  request.downloadImagery = asked("imagery");
  if (usual && !request.downloadOsm && request.osmFiles.empty())
    console.warn(fmt::format("OpenStreetMap is left out: above {:.0f} square km it needs an extract, with --osm",
                             kMaxOverpassArea / 1e6));
  if (servicesFor(request).empty()) return request;

  DownloadSettings& download = request.download = loadDownloadSettings();
  for (const std::string& setting : options.addresses) {
    const std::size_t sign = setting.find('=');
    download.setAddress(setting.substr(0, sign), sign == std::string::npos ? "" : setting.substr(sign + 1));
  }
  if (options.proxy) download.proxy = *options.proxy;
  if (options.cache) download.cache = *options.cache;
  download.offline = options.offline;
  return request;
}

void announce(const ImportRequest& request, Console& console) {
  const ImportEstimate size = estimateImport(request);
  console.note(
      fmt::format("{:.1f} x {:.1f} km in {} x {} cells of {:g} m: about {:.1f} MB to save and {:.1f} MB to download, "
                  "besides map features",
                  size.width * size.cell / 1000, size.height * size.cell / 1000, size.width, size.height, size.cell,
                  size.savedBytes / 1e6, size.downloadBytes / 1e6));
  for (const Service service : servicesFor(request)) {
    const ServiceInfo& info = infoOf(service);
    if (service != Service::Imagery || request.download.address(service) == info.address)
      console.note(fmt::format("{}: {}; commercial use is allowed, with credit", info.name, info.licence));
  }
}

void summarise(const Region& region, Console& console) {
  const Terrain& terrain = region.terrain;
  const auto [low, high] = std::minmax_element(terrain.heights.begin(), terrain.heights.end());
  console.note(
      fmt::format("{} x {} cells of {:g} m, from {:.0f} to {:.0f} m high; {} void cells filled, {} spikes removed",
                  terrain.heights.width(), terrain.heights.height(), terrain.cell, *low, *high,
                  region.report.filledCells, region.report.spikes));
  const Features& features = terrain.features;
  if (countOf(features) > 0)
    console.note(
        fmt::format("{} roads, {} waterways, {} lakes, {} buildings, {} areas of land use, {} pieces of coastline",
                    features.roads.size(), features.waterways.size(), features.lakes.size(), features.buildings.size(),
                    features.landUse.size(), features.coastline.size()));
  for (const std::string& warning : region.report.warnings) console.warn(warning);
}

}  // namespace

void addImportCommand(CLI::App& program, Console& console) {
  const auto options = std::make_shared<ImportOptions>();
  CLI::App& command = *program.add_subcommand("import", "Save a real place as a region");
  command.add_option("-o,--output", options->output, "The region's folder")->required()->type_name("REGION");
  addPlaceOptions(command, *options);
  addFileOptions(command, options->request);
  addDownloadOptions(command, *options);
  command.add_flag("--dry-run", options->dryRun, "Only say how large it would be, and under which licences");
  addReportOption(command, console);
  command.callback([options, &console] {
    const ImportRequest request = requestFrom(*options, console);
    requireRegionPath(options->output);
    if (options->dryRun || !servicesFor(request).empty()) announce(request, console);
    if (options->dryRun) return;
    const Region region = importRegion(request, console.progress());
    saveRegion(region, options->output, console.progress());
    summarise(region, console);
  });
}

}  // namespace talweg::app

#include "core/geo/download/overpass.h"

#include <fmt/core.h>

#include "core/geo/osm/remark.h"
#include "core/io/files.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr int kMaxSplits = 2;

class Remark : public DownloadError {
 public:
  using DownloadError::DownloadError;
};

/// Whole ways and multipolygons with all their nodes, as XML in the order that libosmium reads best.
std::string queryFor(const GeoBox& box) {
  std::string query = "[out:xml][timeout:180];(";
  const std::string within = fmt::format("({:.7f},{:.7f},{:.7f},{:.7f});", box.south, box.west, box.north, box.east);
  query += "way[highway]" + within;
  for (const char* key : {"waterway", "natural", "landuse", "building"})
    query += fmt::format("way[{0}]{1}relation[type=multipolygon][{0}]{1}", key, within);
  return query + ");(._;>;);out;";
}

struct OsmFetcher {
  Downloader& downloader;
  const Progress& progress;
  std::vector<std::filesystem::path> files;
  double done = 0;

  void fetch(const GeoBox& box, int splits, double share) {
    progress.report("download", done);
    const std::string& url = downloader.settings().address(Service::Overpass);
    const auto fault = [&url](const std::filesystem::path& file) {
      if (const auto remark = overpassRemark(file)) throw Remark(url, "gave up on the query: " + *remark);
      const bool whole =
          readStart(file, 1024).find("<osm") != std::string::npos && readEnd(file).find("</osm>") != std::string::npos;
      return whole ? "" : "the answer is not OpenStreetMap data; the server may be too busy";
    };
    const Download download{{.url = url, .query = queryFor(box)}, fault, std::chrono::hours(7 * 24)};
    const std::filesystem::path wasSplit = downloader.noteFor(download.request, "split");
    const bool knownTooLarge = splits < kMaxSplits && std::filesystem::exists(wasSplit);
    if (!knownTooLarge) {
      try {
        files.push_back(downloader.fetch(download).value().file);
        done += share;
        return;
      } catch (const Remark&) {
        if (splits == kMaxSplits) throw;
      }
    }
    const Point middle = box.centre();
    for (const GeoBox& quarter :
         {GeoBox{box.west, box.south, middle.x, middle.y}, GeoBox{middle.x, box.south, box.east, middle.y},
          GeoBox{box.west, middle.y, middle.x, box.north}, GeoBox{middle.x, middle.y, box.east, box.north}})
      fetch(quarter, splits + 1, share / 4);
    if (!knownTooLarge) writeFile(wasSplit, "");
  }
};

}  // namespace

std::vector<std::filesystem::path> fetchOsm(Downloader& downloader, const GeoBox& box, const Progress& progress) {
  OsmFetcher fetcher{downloader, progress};
  if (box.west <= box.east) {
    fetcher.fetch(box, 0, 1);
  } else {
    fetcher.fetch({box.west, box.south, 180, box.north}, 0, 0.5);
    fetcher.fetch({-180, box.south, box.east, box.north}, 0, 0.5);
  }
  return fetcher.files;
}

}  // namespace talweg

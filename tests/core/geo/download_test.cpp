#include <fmt/core.h>

#include <atomic>
#include <catch2/catch.hpp>
#include <set>

#include "core/geo/download/overpass.h"
#include "core/geo/import.h"
#include "core/geo/map/shapes.h"
#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/io/text.h"
#include "tests/support/command.h"
#include "tests/support/folders.h"
#include "tests/support/loopback_server.h"
#include "tests/support/places.h"

using namespace talweg;
using namespace talweg::test;
using namespace std::chrono_literals;
using Catch::Contains;

namespace {

/// Every service on one server of the test's own, with an empty cache.
struct StandIn {
  explicit StandIn(LoopbackServer::Handler handler) : server(std::move(handler)) {
    for (const char* key : {"terrain-tiles", "imagery"})
      settings.setAddress(key, server.url(fmt::format("/{}/{{z}}/{{x}}/{{y}}", key)));
    for (const char* key : {"copernicus-30", "copernicus-90", "worldcover"})
      settings.setAddress(key, server.url("/{name}"));
    settings.setAddress("overpass", server.url("/interpreter"));
  }
  /// Answers with these in turn, and then keeps to the last.
  explicit StandIn(std::vector<Reply> replies)
      : StandIn([replies = std::move(replies), next = std::size_t{0}](const ServedRequest&) mutable {
          return replies[std::min(next++, replies.size() - 1)];
        }) {}

  std::string get(const std::stop_token& stop = {}) const {
    return readFile(Downloader(settings, stop).fetch({{server.url("/file")}}).value().file);
  }
  std::vector<std::filesystem::path> query() const {
    Downloader downloader(settings, {});
    return fetchOsm(downloader, kVillageBox, {});
  }
  std::size_t asked() const { return server.requests().size(); }

  ScratchFolder folder;
  LoopbackServer server;
  DownloadSettings settings{.cache = folder / "cache", .attempts = 4, .backOff = 1ms};
};

using Replies = std::vector<Reply>;

std::array<int, 3> tileAskedFor(const ServedRequest& request) {
  const std::vector<std::string_view> parts = split(request.target, '/');
  const auto number = [&parts](int index) { return static_cast<int>(parseInteger(parts.at(index)).value()); };
  return {number(2), number(3), number(4)};
}

double servedHeights(Point at) {
  return 800 + 2000 * (at.x - 10) + 1000 * (at.y - 50);
}

Reply heightTile(const ServedRequest& request, const std::function<double(Point)>& heights = servedHeights) {
  const auto [zoom, x, y] = tileAskedFor(request);
  return {200, terrariumTile(zoom, x, y, heights)};
}

}  // namespace

TEST_CASE("a download names Talweg, is cached, and needs no server when offline") {
  StandIn web(Replies{{302, "", "Location: /moved\r\n"}, {200, "heights"}});
  web.settings.offline = true;
  CHECK_THROWS_WITH(web.get(), Contains("not in the cache"));
  CHECK(web.asked() == 0);
  for (const bool offline : {false, false, true}) {
    web.settings.offline = offline;
    CHECK(web.get() == "heights");
  }
  CHECK(web.asked() == 2);
  CHECK_THAT(web.server.requests()[1].headers.at("user-agent"), Catch::StartsWith("Talweg/"));
  web.settings.cacheBytes = 3;
  trimCache(web.settings);
  CHECK_THROWS_AS(web.get(), DownloadError);
}

TEST_CASE("passing failures are tried again, no sooner than they should be, and lasting ones are not") {
  const auto start = std::chrono::steady_clock::now();
  SECTION("back-off") {
    StandIn web(Replies{{500}, {503}, {504}, {200, "at last"}});
    web.settings.backOff = 20ms;
    CHECK(web.get() == "at last");
    CHECK(std::chrono::steady_clock::now() - start >= 20ms + 40ms + 80ms);
  }
  SECTION("Retry-After") {
    CHECK(StandIn(Replies{{429, "", "Retry-After: 1\r\n"}, {200, "now"}}).get() == "now");
    CHECK(std::chrono::steady_clock::now() - start >= 1s);
    CHECK_THROWS_WITH(StandIn(Replies{{503, "", "Retry-After: 86400\r\n"}}).get(), Contains("86400 seconds"));
  }
  SECTION("giving up") {
    CHECK_THROWS_WITH(StandIn(Replies{{500}}).get(),
                      Contains("/file: cannot be downloaded after 4 attempts") && Contains("500"));
    const StandIn forbidden(Replies{{403}});
    CHECK_THROWS_WITH(forbidden.get(), Contains("403"));
    CHECK(forbidden.asked() == 1);
  }
}

TEST_CASE("a broken download resumes, even in a later run, unless the file has changed") {
  const std::string later = GENERATE("0123456789", "abcdefghijkl");
  StandIn web([&later, first = true](const ServedRequest& request) mutable {
    Reply reply = fileReply(request, first ? "0123456789" : later);
    if (std::exchange(first, false)) reply.cutAt = 4;
    return reply;
  });
  web.settings.attempts = 1;
  CHECK_THROWS_AS(web.get(), DownloadError);
  CHECK(web.get() == later);
  CHECK(web.server.requests().at(1).headers.at("range") == "bytes=4-");
}

TEST_CASE("a download goes through the proxy, and only to allowed hosts") {
  StandIn web(Replies{{200, "direct"}});
  const LoopbackServer proxy([](const ServedRequest&) { return Reply{200, "by proxy"}; });
  CHECK_THROWS_WITH(Downloader(web.settings, {}).fetch({{fillIn(web.server.url("/file"), "127.0.0.1", "localhost")}}),
                    Contains("TALWEG_ALLOWED_HOSTS"));
  web.settings.proxy = proxy.url();
  CHECK(web.get() == "by proxy");
  CHECK(proxy.requests().at(0).target == web.server.url("/file"));
  CHECK(web.asked() == 0);
}

TEST_CASE("cancelling ends a wait for a busy server") {
  std::stop_source stop;
  const StandIn web(Replies{{503, "", "Retry-After: 200\r\n"}});
  const std::jthread user([&] {
    while (web.asked() == 0) std::this_thread::sleep_for(20ms);
    stop.request_stop();
  });
  CHECK_THROWS_AS(web.get(stop.get_token()), Cancelled);
  CHECK(web.asked() == 1);
}

TEST_CASE("an Overpass remark is a failure, not an empty town") {
  const Reply remark{200, "<osm version=\"0.6\"><remark> runtime error: Query timed out </remark></osm>"};
  StandIn stubborn(Replies{remark});
  CHECK_THROWS_WITH(stubborn.query(), Contains("Query timed out"));
  stubborn.settings.offline = true;
  CHECK_THROWS_WITH(stubborn.query(), Contains("not in the cache"));

  StandIn busy(Replies{{200, "<html>too busy</html>"}, {429}, remark, {200, villageOsm()}});
  CHECK(busy.query().size() == 4);
  CHECK_THAT(busy.server.requests()[0].body,
             Contains("data=[out:xml]") && Contains("(50.0000000,10.0000000,50.0100000,10.0200000)"));
  busy.settings.offline = true;
  CHECK(busy.query().size() == 4);
}

TEST_CASE("a whole place is downloaded, and then imported again offline") {
  const ScratchFolder files;
  RasterRecipe cover = inDegrees({9, 48, 12, 51}, 0.005, [](Point at, int) { return at.x < 10.01 ? 10 : 50; });
  cover.type = "Byte";
  const std::string coverFile = readFile(writeRaster(files / "cover.tif", cover));
  const std::string photo = readFile(writeRaster(
      files / "photo.jpg", {"", {}, 1, 256, 256, [](Point, int band) { return 60 + 60 * band; }, 3, "Byte", "JPEG"}));
  StandIn web([&, first = true](const ServedRequest& request) mutable {
    if (std::exchange(first, false)) return Reply{200, heightTile(request).body.substr(0, 300)};
    if (request.target.starts_with("/terrain")) return heightTile(request);
    if (request.target.starts_with("/imagery")) return Reply{200, photo};
    return request.target == "/N48E009" ? fileReply(request, coverFile) : Reply{200, villageOsm()};
  });
  ImportRequest request{.box = kVillageBox,
                        .downloadOsm = true,
                        .downloadCover = true,
                        .downloadImagery = true,
                        .download = web.settings};
  std::set<std::string> stages;
  const Region region = importRegion(request, {[&](std::string_view stage, double) { stages.emplace(stage); }});
  const Terrain& terrain = region.terrain;
  CHECK(worstHeightError(terrain, servedHeights) < 0.1);
  CHECK(countOf(terrain.features) == 9);
  CHECK((terrain.coverClasses(0, 0) == CoverClass::Forest &&
         terrain.coverClasses(terrain.coverClasses.width() - 1, 0) == CoverClass::BuiltUp));
  CHECK(terrain.colour(5, 5).blue == Approx(180).margin(3));
  CHECK(stages.contains("download"));
  for (const Service service : {Service::TerrainTiles, Service::Overpass, Service::WorldCover})
    CHECK_THAT(terrain.credits, Catch::Contains(infoOf(service).credits));
  const std::size_t asked = web.asked();
  request.download.offline = true;
  CHECK(importRegion(request).terrain.heights == terrain.heights);
  CHECK(web.asked() == asked);
}

TEST_CASE("a black height tile is taken from its parent, and a missing one is sea") {
  const StandIn black([](const ServedRequest& request) {
    return tileAskedFor(request)[0] == 12 ? heightTile(request, [](Point) { return -32768; }) : heightTile(request);
  });
  CHECK(worstHeightError(importRegion({.box = kVillageBox, .cell = 25, .download = black.settings}).terrain,
                         servedHeights) < 1);

  const StandIn coast([](const ServedRequest& request) {
    return tileAskedFor(request)[1] == 0 ? Reply{404} : heightTile(request, [](Point) { return 50; });
  });
  const Region region = importRegion({.box = GeoBox{179.98, -17, -179.98, -16.99}, .download = coast.settings});
  CHECK(region.terrain.heights(2, 2) == Approx(50));
  CHECK(region.terrain.isSea(region.terrain.heights.width() - 2, 2));
  CHECK(region.report.filledCells == 0);
}

TEST_CASE("Copernicus is read by ranges, falls back to GLO-90, and takes what neither has as sea") {
  const ScratchFolder files;
  const auto heights = [](Point at) { return 400 + 100 * at.x + 50 * at.y; };
  const auto tile = [&](GeoBox box, double cell) {
    return readFile(writeRaster(files / "tile.tif", inDegrees(box, cell, [&](Point at, int) { return heights(at); })));
  };
  const std::map<std::string, std::string> tiles{
      {"/Copernicus_DSM_COG_10_S01_00_W001_00_DEM", tile({-1, -1, 0, 0}, 0.001)},
      {"/Copernicus_DSM_COG_30_S01_00_E000_00_DEM", tile({0, -1, 1, 0}, 0.005)}};
  const bool ranges = GENERATE(true, false);
  std::atomic<std::size_t> sent = 0;
  const StandIn web([&](const ServedRequest& request) {
    if (!tiles.contains(request.target)) return Reply{404};
    Reply reply = ranges ? fileReply(request, tiles.at(request.target)) : Reply{200, tiles.at(request.target)};
    sent += reply.body.size();
    return reply;
  });
  ImportRequest request{
      .box = GeoBox{-0.02, -0.52, 0.02, -0.5}, .elevationService = Service::Copernicus30, .download = web.settings};
  const Region land = importRegion(request);
  CHECK(worstHeightError(land.terrain, heights) < 0.3);
  CHECK(land.sources.size() == 2);
  CHECK((sent < 2'000'000) == ranges);
  request.box = {-0.52, -0.02, -0.5, 0.02};
  const Terrain shore = importRegion(request).terrain;
  CHECK((shore.isSea(5, 5) && !shore.isWet(5, shore.heights.height() - 5)));
}

TEST_CASE("a failure in the middle of a remote GeoTIFF is reported as the download's") {
  const ScratchFolder files;
  const std::string tile =
      readFile(writeRaster(files / "tile.tif", inDegrees({10, 50, 11, 51}, 0.002, [](Point, int) { return 7; })));
  const StandIn web([&](const ServedRequest& request) {
    return request.headers.at("range").starts_with("bytes=0-") ? fileReply(request, tile) : Reply{503};
  });
  CHECK_THROWS_AS(
      importRegion(
          {.box = GeoBox{10.1, 50.1, 10.2, 50.2}, .elevationService = Service::Copernicus30, .download = web.settings}),
      DownloadError);
}

TEST_CASE("real data gives the same place from a server as from files") {
  SKIP_WITHOUT_REAL_DATA();
  const ScratchFolder files;
  const auto dem = realData("dem/N50E011.hgt.zip");
  REQUIRE(runProgram({"gdal_translate", "-of", "COG", dem, files / "cog.tif"}).status == 0);
  const std::string cog = readFile(files / "cog.tif");
  const std::string osm = readFile(realData("osm/harsdorf.osm"));
  const StandIn web([&](const ServedRequest& request) {
    return request.body.empty() ? fileReply(request, cog) : Reply{200, osm};
  });
  const GeoBox box{11.55, 50.02, 11.59, 50.04};
  const Terrain local =
      importRegion({.box = box, .cell = 30, .elevationFiles = {dem}, .osmFiles = {realData("osm/harsdorf.osm.pbf")}})
          .terrain;
  const Terrain served = importRegion({.box = box,
                                       .cell = 30,
                                       .elevationService = Service::Copernicus30,
                                       .downloadOsm = true,
                                       .download = web.settings})
                             .terrain;
  CHECK(served.heights == local.heights);
  CHECK(countOf(served.features) == countOf(local.features));
  CHECK(served.features.buildings.size() > 100);
}

TEST_CASE("the first version of the download settings opens, and is written again the same") {
  const std::filesystem::path file = userConfigFolder() / "downloads.json";
  std::filesystem::create_directories(file.parent_path());
  writeFile(file, readFile(sample("region/downloads-v1.json")));
  DownloadSettings settings = loadDownloadSettings();
  CHECK(settings.address(Service::Overpass) == "https://overpass.example/api/interpreter");
  CHECK(settings.proxy == "http://proxy.example:3128");
  saveDownloadSettings(settings);
  CHECK(readFile(file) == readFile(sample("region/downloads-v1.json")));
  std::filesystem::remove(file);
  CHECK_THROWS_WITH(settings.setAddress("imagery", "http://tiles.example/{z}/{x}"), Contains("{y}"));
  CHECK_THROWS_WITH(settings.setAddress("overpass", "ftp://overpass.example"), Contains("http"));
}

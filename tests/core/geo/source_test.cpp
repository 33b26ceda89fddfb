#include "core/geo/source.h"

#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "core/export/heightmap.h"
#include "core/geo/gdal.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "tests/support/folders.h"
#include "tests/support/loopback_server.h"
#include "tests/support/places.h"

using namespace talweg;
using namespace talweg::test;
using Catch::Contains;

namespace {

double slopeInMetres(Point at, int = 0) {
  return 500 + (at.x - 500000) / 10 + (at.y - 5200000) / 20;
}

RasterRecipe metricRecipe(Surface surface = slopeInMetres) {
  return {"EPSG:32632", {500000, 5200000}, 30, 60, 40, std::move(surface)};
}

/// A tile whose height rises by a metre with each column.
std::string srtmTile(int first) {
  std::string bytes;
  for (int column = 0; column < 1201; ++column)
    bytes += {static_cast<char>((first + column) >> 8), static_cast<char>(first + column)};
  std::string tile;
  for (int row = 0; row < 1201; ++row) tile += bytes;
  return tile;
}

void writeThroughGdal(const std::string& name, const std::string& bytes) {
  VSILFILE* file = VSIFOpenL(name.c_str(), "wb");
  VSIFWriteL(bytes.data(), 1, bytes.size(), file);
  VSIFCloseL(file);
}

}  // namespace

TEST_CASE("square metric cells keep their grid and values unless a cell is given") {
  const ScratchFolder folder;
  RasterRecipe recipe = metricRecipe();
  recipe.crs = GENERATE("EPSG:32632", "");
  const auto file = writeRaster(folder / "Příliš žluťoučký.TIF", recipe);
  const Terrain terrain = openSource({file});
  CHECK(terrain.heights == readBand(file));
  CHECK(terrain.cell == 30);
  CHECK(terrain.georeference.has_value() == !recipe.crs.empty());
  CHECK(terrain.waterLevel.empty());
  const Terrain coarse = openSource({file}, {.cell = 60});
  CHECK(coarse.extent() == terrain.extent());
  CHECK(coarse.heights(10, 10) == Approx(slopeInMetres({500630, 5199370})));
  CHECK_THROWS_WITH(openSource({file}, {.cell = 0.01}), Contains("too large") && Contains("67 million"));
}

TEST_CASE("SRTM tiles in any letter case, zipped or not, make one mosaic with no seam") {
  const ScratchFolder folder;
  writeThroughGdal("/vsizip/" + (folder / "n60w002.srtmgl3.hgt.zip").string() + "/N60W002.HGT", srtmTile(100));
  std::filesystem::rename(folder / "n60w002.srtmgl3.hgt.zip", folder / "N60W002.SRTMGL3.HGT.ZIP");
  SourceReport report;
  const Terrain terrain = openSource({folder / "N60W002.SRTMGL3.HGT.ZIP", folder.write("n60w001.hgt", srtmTile(1300))},
                                     {.cell = 400}, {}, &report);
  CHECK(report.filledCells == 0);
  CHECK(terrain.extent().x == Approx(2 * metresPerDegree(61).x).epsilon(0.01));
  CHECK(worstHeightError(terrain, [](Point at) { return 100 + (at.x + 2) * 1200; }) < 2);
}

TEST_CASE("an ASCII grid reads the same in every dress") {
  const ScratchFolder folder;
  const std::string plain = "ncols 3\nnrows 2\nxllcorner 10.5\nyllcorner 20.5\ncellsize 2.5\n1.5 2 3.25\n4 5.5 6\n";
  std::string commas = plain;
  std::replace(commas.begin(), commas.end(), '.', ',');
  std::string wide = "\xff\xfe";
  for (const char letter : plain) wide += {letter, '\0'};
  const std::string projection =
      R"(PROJCS["UTM",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",9],UNIT["Meter",1]])";
  folder.write("GRID.PRJ", "\xef\xbb\xbf" + projection + "\r\n");
  for (const std::string& text :
       {plain, "\xef\xbb\xbf" + plain, commas, wide,
        std::string(
            "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 11.75\r\nYLLCENTER 21.75\r\nCELLSIZE 2.5\r\n1.5 2 3.25 4\r\n5.5 6")}) {
    const Terrain terrain = openSource({folder.write("GRID.ASC", text)});
    CHECK(std::vector(terrain.heights.begin(), terrain.heights.end()) == std::vector<float>{1.5, 2, 3.25, 4, 5.5, 6});
    CHECK(terrain.cell == 2.5);
    CHECK(terrain.georeference.value().west == 10.5);
    CHECK(terrain.georeference.value().north == 25.5);
  }
}

TEST_CASE("voids and spikes are repaired and counted") {
  const ScratchFolder folder;
  RasterRecipe recipe = metricRecipe([](Point at, int) {
    const std::map<std::pair<int, int>, double> faults{
        {{5, 5}, 32767}, {{9, 30}, -32768}, {{40, 7}, -8000}, {{50, 20}, 3000}};
    const std::pair cell(static_cast<int>((at.x - 500000) / 30), static_cast<int>((5200000 - at.y) / 30));
    if (cell.first >= 20 && cell.first < 26 && cell.second >= 10 && cell.second < 15) return -1.0;
    return faults.contains(cell) ? faults.at(cell) : slopeInMetres(at);
  });
  recipe.finish = [](void* file) { GDALSetRasterNoDataValue(GDALGetRasterBand(file, 1), -1); };
  SourceReport report;
  const Terrain terrain = openSource({writeRaster(folder / "faulty.tif", recipe)}, {}, {}, &report);
  CHECK(report.spikes == 4);
  CHECK(report.filledCells == 34);
  CHECK(report.coverage == 1);
  CHECK((report.measured(22, 12) == 0 && report.measured(40, 7) == 0 && report.measured(19, 12) == 1));
  const Field clean = readBand(writeRaster(folder / "clean.tif", metricRecipe()));
  CHECK(std::equal(clean.begin(), clean.end(), terrain.heights.begin(),
                   [](float one, float other) { return std::abs(one - other) < 0.1; }));
}

TEST_CASE("feet become metres, across and up") {
  const ScratchFolder folder;
  RasterRecipe recipe{"EPSG:2232", {3000000, 1700000}, 100, 20, 20, [](Point, int) { return 14000; }};
  const Terrain statePlane = openSource({writeRaster(folder / "plane.tif", recipe)});
  CHECK(statePlane.cell == Approx(30.48006));
  CHECK(statePlane.heights(3, 3) == Approx(4267.21));
  CHECK(lonLatOfCell(statePlane, 0, 0).x == Approx(-105.5).margin(0.01));
  CHECK(openSource({folder / "plane.tif"}, {.elevation = {.unit = HeightUnit::Metres}}).heights(3, 3) == 14000);
  recipe.crs = "EPSG:32632";
  recipe.finish = [](void* file) { GDALSetRasterUnitType(GDALGetRasterBand(file, 1), "ft"); };
  CHECK(openSource({writeRaster(folder / "unit.tif", recipe)}).heights(3, 3) == Approx(4267.2));
}

TEST_CASE("the sea is told from land below its level") {
  const ScratchFolder folder;
  const auto open = [&](GeoBox box, const std::function<double(double)>& profile) {
    return openSource({writeRaster(
        folder / "shore.tif", inDegrees(box, 0.001, [&](Point at, int) { return profile((at.x - box.west) * 10); }))});
  };
  const auto ramp = [](double east) { return 600 * east - 300; };
  const Terrain deadSea = open({35.4, 31.5, 35.5, 31.6}, ramp);
  CHECK(deadSea.waterLevel.empty());
  CHECK(deadSea.heights(1, 50) < -280);
  const Terrain shelf = open({7.4, 43.6, 7.5, 43.7}, ramp);
  CHECK((shelf.isSea(1, 50) && !shelf.isWet(shelf.heights.width() - 2, 50)));
  const Terrain polder =
      open({12.2, 44.8, 12.3, 44.9}, [](double east) { return east < 0.4 ? 0 : (east < 0.7 ? -3 : 5); });
  CHECK((polder.isSea(1, 50) && !polder.isWet(polder.heights.width() * 55 / 100, 50)));
}

TEST_CASE("a heightmap that Talweg generated comes back with its style and its sea") {
  const ScratchFolder folder;
  Terrain made{Field(12, 8, 100), 45};
  made.heights(5, 4) = -900;
  made.style = "alps";
  const auto file = folder / GENERATE("land.tif", "land.png", "land.raw");
  writeHeightmap(made, file);
  const Terrain terrain = openSource({file});
  CHECK(terrain.heights == made.heights);
  CHECK((terrain.cell == 45 && terrain.style == "alps" && terrain.isSea(5, 4) && !terrain.isWet(4, 4)));
}

TEST_CASE("an 8-bit heightmap needs a range, and loses its terraces") {
  const ScratchFolder folder;
  const auto file =
      writeRaster(folder / "steps.png",
                  {"", {}, 1, 200, 20, [](Point at, int) { return 100 + std::floor(at.x / 20); }, 1, "Byte", "PNG"});
  CHECK_THROWS_WITH(openSource({file}), Contains("--range"));
  const Terrain terrain = openSource({file}, {.cell = 5, .elevation = {.range = std::pair(0.0, 2550.0)}});
  CHECK(terrain.extent() == Point{1000, 100});
  for (int x = 25; x < 175; ++x) {
    REQUIRE(terrain.heights(x + 1, 10) - terrain.heights(x, 10) == Approx(0.5).margin(0.25));
    REQUIRE(std::abs(terrain.heights(x, 10) - (1000 + 10 * std::floor(x / 20.0))) <= 5.001);
  }
}

TEST_CASE("Terrarium tiles are placed by their names") {
  const ScratchFolder folder;
  const auto heights = [](Point at) { return 1000 + 3000 * (at.x + 112.3) + 2000 * (at.y - 36); };
  const Terrain terrain = openSource({folder.write("11/385/803.png", terrariumTile(11, 385, 803, heights)),
                                      folder.write("11/386/803.png", terrariumTile(11, 386, 803, heights))});
  CHECK(terrain.cell == 62);
  CHECK(worstHeightError(terrain, heights) < 1);
}

TEST_CASE("a missing, empty, truncated or boastful file is named with its cause") {
  const ScratchFolder folder;
  const std::string tiff = readFile(writeRaster(folder / "whole.tif", metricRecipe()));
  const auto fails = [](const std::filesystem::path& file, const char* cause) {
    CHECK_THROWS_WITH(openSource({file}), Contains(file.string()) && Contains(cause));
  };
  fails(folder / "absent.tif", "No such file");
  fails(folder.path(), "is a folder");
  fails(folder.write("empty.hgt", ""), "is empty");
  fails(folder.write("N47E009.hgt", std::string(5000, '\1')), "truncated");
  fails(folder.write("N47E009.hgt.zip", "PK\3\4 and no more"), "truncated");
  fails(folder.write("half.tif", tiff.substr(0, tiff.size() / 2)), "truncated");
  fails(folder.write("odd.r16", "12345"), "truncated");
  fails(folder.write("huge.asc", "ncols 8000\nnrows 8000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3"), "truncated");
  fails(folder.write("words.tif", "no raster at all"), "cannot be read");
}

TEST_CASE("a raster that refers to an address fetches nothing") {
  const ScratchFolder folder;
  const LoopbackServer server([](const ServedRequest&) { return Reply{404}; });
  const std::string url = server.url("/heights.tif");
  for (const std::string& name :
       {url, "/vsicurl/" + url, "/vsicurl?url=" + url, "/vsicurl_streaming/" + url, "NETCDF:\"" + url + "\":z"}) {
    const auto file = folder.write(
        "remote.vrt",
        fmt::format(
            R"(<VRTDataset rasterXSize="4" rasterYSize="4"><VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename>{}</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>)",
            name));
    CHECK_THROWS_AS(openSource({file}), FileError);
  }
  CHECK(server.requests().empty());
}

TEST_CASE("every real elevation file opens with the heights that its manifest gives") {
  SKIP_WITHOUT_REAL_DATA();
  int opened = 0;
  const std::string manifest = readText(realData("MANIFEST.tsv"));
  for (const std::string_view line : split(manifest, '\n')) {
    const std::vector<std::string_view> fields = split(line, '\t');
    if (fields.size() < 5 || !fields[4].ends_with(" m") || !(line.starts_with("dem/") || line.starts_with("formats/")))
      continue;
    const std::size_t dots = fields[4].find("..");
    const double low = parseNumber(fields[4].substr(0, dots)).value();
    const double high = parseNumber(fields[4].substr(dots + 2, fields[4].size() - dots - 4)).value();
    CAPTURE(fields[0]);
    const Terrain terrain = openSource({realData(fields[0])});
    const auto [least, most] = std::minmax_element(terrain.heights.begin(), terrain.heights.end());
    CHECK(*least == Approx(low).margin(0.04 * (high - low)));  // resampling rounds peaks and pits a little
    CHECK(*most == Approx(high).margin(0.04 * (high - low)));
    if (line.find("below sea level") != std::string::npos) CHECK(terrain.waterLevel.empty());
    if (line.find("mostly sea") != std::string::npos)
      CHECK(std::count(terrain.waterLevel.begin(), terrain.waterLevel.end(), 0) > terrain.heights.size() / 2);
    ++opened;
  }
  CHECK(opened >= 40);
}

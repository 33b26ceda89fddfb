#include "core/export/heightmap.h"

#include <catch2/catch.hpp>

#include "core/export/picture.h"
#include "core/export/sidecar.h"
#include "core/geo/gdal.h"
#include "core/io/files.h"
#include "tests/core/export/export_readers.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

/// Taller than the rows that are written at once.
Terrain tiltedPlane() {
  Terrain terrain{.heights = Field(40, 300), .cell = 12.5, .credits = {"Survey <A> & B", "Přehled"}, .style = "alps"};
  for (int y = 0; y < 300; ++y)
    for (int x = 0; x < 40; ++x) terrain.heights(x, y) = 0.25F * x + 3.F * y - 50;
  return terrain;
}

}  // namespace

TEST_CASE("a GeoTIFF holds the exact heights, the place, the style and the credits") {
  const test::ScratchFolder folder;
  Terrain terrain = tiltedPlane();
  terrain.georeference = Georeference{"EPSG:32632", 500'000, 5'200'000};
  writeHeightmap(terrain, folder / "a.TIF");
  CHECK(folder.names() == std::vector<std::string>{"a.TIF"});
  CHECK(test::readBand(folder / "a.TIF") == terrain.heights);
  const Dataset dataset(GDALOpen((folder / "a.TIF").c_str(), GA_ReadOnly));
  std::array<double, 6> transform{};
  GDALGetGeoTransform(dataset.get(), transform.data());
  CHECK(transform == std::array<double, 6>{500'000, 12.5, 0, 5'200'000, 0, -12.5});
  CHECK_THAT(GDALGetProjectionRef(dataset.get()), Contains("UTM zone 32N"));
  CHECK(GDALGetMetadataItem(dataset.get(), kStyleMetadata, nullptr) == terrain.style);
  CHECK(GDALGetMetadataItem(dataset.get(), kCreditsMetadata, nullptr) == std::string("Survey <A> & B\nPřehled"));
}

TEST_CASE("PNG and RAW hold the same values, within half a step of the heights") {
  const test::ScratchFolder folder;
  const Terrain terrain = tiltedPlane();
  writeHeightmap(terrain, folder / "a.png");
  writeHeightmap(terrain, folder / "a.r16");
  CHECK(folder.names() == std::vector<std::string>{"a.png", "a.png.json", "a.r16", "a.r16.json"});
  const Sidecar sidecar = readSidecar(folder / "a.png").value();
  CHECK(std::tuple(sidecar.width, sidecar.height, sidecar.cell, sidecar.minHeight, sidecar.maxHeight) ==
        std::tuple(40, 300, 12.5, -50, 856.75));
  CHECK_FALSE(sidecar.seaLevel);
  const Field values = test::readBand(folder / "a.png");
  std::string raw;
  double worst = 0;
  for (int index = 0; index < values.size(); ++index) {
    const int value = static_cast<int>(values[index]);
    raw += {static_cast<char>(value), static_cast<char>(value >> 8)};
    worst = std::max(worst, std::abs(sidecar.metres(value) - terrain.heights[index]));
  }
  CHECK(worst <= 906.75 / 65535 * 0.5001);
  CHECK((readFile(folder / "a.r16") == raw));
}

TEST_CASE("the frozen sidecar of version 1 is read, and written alike") {
  const test::ScratchFolder folder;
  const Sidecar frozen = readSidecar(test::sample("heightmap-v1.r16")).value();
  Terrain terrain{.heights = Field(2, 2),
                  .cell = frozen.cell,
                  .waterLevel = Field(2, 2),
                  .georeference = frozen.georeference,
                  .credits = frozen.credits,
                  .style = frozen.style};
  std::ranges::copy(std::array{-100.F, 0.F, 200.F, 1400.F}, terrain.heights.begin());
  CHECK(frozen.metres(0x3333) == 200);
  writeHeightmap(terrain, folder / "a.raw");
  CHECK(readFile(folder / "a.raw") == readFile(test::sample("heightmap-v1.r16")));
  const std::string text = readFile(test::sample("heightmap-v1.r16.json"));
  CHECK(readFile(folder / "a.raw.json") == text);
  for (std::size_t length = text.size() - 1; length-- > 0;) {
    std::filesystem::resize_file(folder / "a.raw.json", length);
    REQUIRE_THROWS_AS(readSidecar(folder / "a.raw"), FileError);
  }
  folder.write("a.raw.json", R"({"format": "talweg-heightmap", "version": 2})");
  CHECK_THROWS_AS(readSidecar(folder / "a.raw"), NewerVersionError);
  CHECK_FALSE(readSidecar(folder / "other.raw"));
}

TEST_CASE("the same terrain gives the same bytes, and a stopped export leaves the old ones") {
  const std::string extension = GENERATE(".tif", ".png", ".raw");
  const test::ScratchFolder folder;
  writeHeightmap(tiltedPlane(), folder / ("a" + extension));
  writeHeightmap(tiltedPlane(), folder / ("b" + extension));
  const auto names = folder.names();
  std::stop_source stop;
  const Progress stopping{[&stop](std::string_view, double) { stop.request_stop(); }, stop.get_token()};
  CHECK_THROWS_AS(writeHeightmap({Field(9, 600)}, folder / ("b" + extension), stopping), Cancelled);
  CHECK(folder.names() == names);
  CHECK((readFile(folder / ("a" + extension)) == readFile(folder / ("b" + extension))));
}

TEST_CASE("flat land exports, and what cannot is refused") {
  const test::ScratchFolder folder;
  CHECK_THROWS_AS(requireHeightmapPath(folder / "a.jpg"), UsageError);
  CHECK_THROWS_AS(requireHeightmapPath(folder / "absent/a.png"), FileError);
  CHECK_THROWS_AS(writeHeightmap({Field(2, 2, NAN)}, folder / "a.png"), FileError);
  CHECK_THROWS_AS(writeHeightmap({}, folder / "a.tif"), FileError);
  CHECK(folder.names().empty());
  writeHeightmap({Field(2, 2, 7)}, folder / "a.png");
  CHECK(readSidecar(folder / "a.png")->metres(test::readBand(folder / "a.png")[0]) == 7);
}

TEST_CASE("pictures keep their colours") {
  const test::ScratchFolder folder;
  for (const char* name : {"a.png", "a.jpg"}) {
    writePicture(Picture(17, 9, {200, 100, 30}), folder / name);
    CHECK(test::readBand(folder / name, 1)(16, 8) == Approx(200).margin(2));
    CHECK(test::readBand(folder / name, 3)(0, 0) == Approx(30).margin(2));
  }
  CHECK(folder.names() == std::vector<std::string>{"a.jpg", "a.png"});
  CHECK_THROWS_AS(writePicture(Picture(1, 1), folder / "a.tif"), UsageError);
}

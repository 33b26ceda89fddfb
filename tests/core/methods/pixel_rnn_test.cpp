#include <catch2/catch.hpp>
#include <numeric>

#include "core/io/files.h"
#include "core/methods/pixel_rnn/encoding.h"
#include "core/methods/pixel_rnn/marks.h"
#include "core/methods/pixel_rnn/raster_files.h"
#include "core/methods/pixel_rnn/reader.h"
#include "core/methods/pixel_rnn/wavefront.h"
#include "core/raster/noise.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"

using namespace talweg;
using namespace talweg::methods;
using namespace std::string_literals;
using Catch::Contains;

TEST_CASE("log-unary encoding gives the thesis's examples") {
  std::vector<float> slots(6);
  const auto is = [](const std::vector<float>& code) { return Catch::Approx(code).margin(0.005); };
  const std::vector<float> plain{1, 1, 1, 0.32F, 0, 0};
  const std::vector<float> reversed{0, 0, 0, 0.68F, 1, 1};
  const std::vector<float> linear{1, 1, 0.4F, 0, 0, 0};
  encodeLog(0.1F, slots);
  CHECK_THAT(slots, is(plain));
  CHECK(decodeLog(slots) == Approx(0.1));
  encodeReversed(0.1F, slots);
  CHECK_THAT(slots, is(reversed));
  encodeLinear(0.4F, slots);
  CHECK_THAT(slots, is(linear));
}

TEST_CASE("the reversed code of any value from -1 to 1 decodes to it, by either encoder") {
  std::vector<float> exact(kUnaryLength);
  std::vector<float> quick(kUnaryLength);
  for (int step = -40; step <= 40; ++step) {
    const auto value = static_cast<float>(std::pow(step / 40.0, 3));
    encodeReversed(value, exact);
    encodeAllReversed(std::array{500 + 200 * value}, 500, 200, quick);
    CHECK(decodeReversed(exact) == Approx(value).margin(1e-6));
    CHECK_THAT(quick, Catch::Approx(exact).margin(0.002));
  }
}

TEST_CASE("going along wavefronts gives what going row by row gives, in far fewer batches") {
  const auto [width, height] = GENERATE(table<int, int>({{1, 1}, {2, 9}, {40, 30}}));
  const Field guide = test::hills(2, width, height, 90).heights;
  const std::vector<Field> none;
  const LevelReader reader(Theme::Heights, 2, guide, none, {{0, 2000}, {40, 20, 10}}, GENERATE(true, false));
  const auto next = [&reader](const Field& made, int x, int y) {
    std::vector<float> inputs;
    reader.read(made, x, y, inputs);
    std::uint64_t hash = 0;
    for (const float input : inputs) hash = subSeed(hash, std::lround(1000 + 1000 * input));
    return 900 + 200 * uniformFrom(hash);
  };
  Field byRows(width, height);
  for (int y = 0; y < height; ++y)
    for (int x = 0; x < width; ++x) byRows(x, y) = next(byRows, x, y);
  Field byFronts(width, height);
  int batches = 0;
  alongWavefronts(width, height, [&](std::vector<Pixel>& front) {
    const Field before = byFronts;
    for (const auto [x, y] : front) byFronts(x, y) = next(before, x, y);
    ++batches;
  });
  CHECK(byFronts == byRows);
  CHECK(batches <= width + 3 * height);
}

TEST_CASE("a mark's levels are means of 16 x 16 and 4 x 4 cells, and a blur of 5 x 5") {
  Field marks(32, 32);
  marks(8, 8) = 1;
  const auto [coarse, middle, blurry] = levelsOf(marks, Theme::Roads);
  CHECK(coarse.width() == 2);
  CHECK(coarse(0, 0) == Approx(1.0 / 256));
  CHECK(middle(2, 2) == Approx(1.0 / 16));
  CHECK(std::accumulate(blurry.begin(), blurry.end(), 0.0) == Approx(1));
  CHECK(blurry(10, 10) > 0);
  CHECK(blurry(11, 8) == 0);
}

TEST_CASE("a line that is marked on a raster is found again") {
  Field marks(40, 40);
  markLine(marks, {{55, 105}, {345, 105}}, 10);
  CHECK(std::count(marks.begin(), marks.end(), 1) == 30);
  marks(3, 30) = 1;
  const std::vector<Polyline> lines = linesAlong(marks, 10);
  REQUIRE(lines.size() == 1);
  CHECK(std::abs(lines[0].front().x - lines[0].back().x) == Approx(290).margin(25));
  for (const Point point : lines[0]) CHECK(point.y == Approx(105));
}

TEST_CASE("a PGM reads the same however it was saved") {
  const test::ScratchFolder folder;
  std::string wide = "\xFF\xFE";
  for (const char letter : "P2 2 2 5 0 1 4 5"s) wide += {letter, '\0'};
  const std::string bytes =
      GENERATE_COPY("P2\n2 2\n5\n0 1\n4 5\n"s, "\xEF\xBB\xBFP2\r\n# by GIMP\r\n2 2\r\n5\r\n0\t1 4 5"s, wide,
                    "P5 2 2 255\n\x00\x33\xCC\xFF"s, "P5\r\n2 2\r\n255\r\n\x00\x33\xCC\xFF"s,
                    "P5#c\n2 2 65535\n\x00\x00\x33\x33\xCC\xCC\xFF\xFF"s);
  folder.write("Heights.PGM", bytes);
  const Field heights = readRasters(folder.path(), {100, 600}).heights;
  CHECK_THAT(std::vector(heights.begin(), heights.end()), Catch::Approx(std::vector<float>{100, 200, 500, 600}));
}

TEST_CASE("a bad PGM is named with its fault") {
  const test::ScratchFolder folder;
  const auto [bytes, cause] = GENERATE(table<std::string, std::string>({{"", "empty"},
                                                                        {"P6 1 1 255 abc", "P2 or P5"},
                                                                        {"P5 8000 8000 255 ab", "truncated"},
                                                                        {"P5 99999999999 1 255 a", "whole number"},
                                                                        {"P2 2 1 5 1 6", "from 0 to 5"},
                                                                        {"P2 #metres 5 1 90\n1 1 5 1", "LOWEST"}}));
  CHECK_THROWS_WITH(readPgm(folder.write("bad.pgm", bytes)), Contains("bad.pgm") && Contains(cause));
}

TEST_CASE("the four rasters come back from their folder in metres") {
  const test::ScratchFolder folder;
  MapRasters rasters{test::hills(1, 20, 12, 30).heights, 30, std::vector(3, Field(20, 12))};
  rasters.marks[1](4, 5) = 1;
  writeRasters(rasters, folder.path());
  CHECK(folder.names() == std::vector<std::string>{"buildings.pgm", "heights.pgm", "rivers.pgm", "roads.pgm"});
  const MapRasters read = readRasters(folder.path(), {});
  CHECK(read.cell == 30);
  CHECK(read.marks == rasters.marks);
  for (int index = 0; index < read.heights.size(); ++index)
    CHECK(read.heights[index] == Approx(rasters.heights[index]).margin(0.02));
  folder.write("roads.pgm", "P2 1 1 1 0");
  CHECK_THROWS_WITH(readRasters(folder.path(), {}), Contains("roads.pgm") && Contains("20 x 12"));
}

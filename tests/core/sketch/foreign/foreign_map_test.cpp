#include "core/sketch/foreign/foreign_map.h"

#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <fstream>
#include <map>

#include "core/export/heightmap.h"
#include "core/export/picture.h"
#include "core/io/files.h"
#include "core/sketch/text_sketch.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

ForeignMap mapOfText(const std::string& name, std::string_view text, const ForeignOptions& options = {}) {
  const test::ScratchFolder folder;
  std::ofstream(folder / name, std::ios::binary) << text;  // quicker than a safe write
  return readForeignMap(folder / name, options);
}

std::string marksOf(const ForeignMap& map) {
  return formatTextSketch(toSketch(map));
}

/// An Azgaar world of 4 x 2 cells, each 100 wide: sea, plains, hills and a mountain, over sea, a lake and plains.
constexpr std::array kAzgaarHeights{10, 30, 60, 90, 19, 19, 30, 30};
constexpr int kAzgaarLake = 5;
constexpr std::string_view kAzgaarMarks = "~ . n ^\n ~ o . .\n";

template <typename Format>
std::string azgaarCells(Format format) {
  std::string list;
  for (int cell = 0; cell < 8; ++cell)
    list += (cell > 0 ? "," : "") + format(cell, cell % 4 * 100 + 50, cell / 4 * 100 + 50);
  return "[" + list + "]";
}

}  // namespace

TEST_CASE("a CSV of names opens however a spreadsheet saved it") {
  for (const char* text :
       {"ocean,coast,plains\nhills,mountains,lake\n", "My map;;\r\n\r\nOcean; COAST ;plain\r\n;;\r\n\"hill\";^;o",
        "sep=|\n~|,|.|\nn|^|o|\n", "~,\",\",.\nn,^,o\n", ",0,1,2\n0,~,coast,.\n1,n,^,o\n",
        "A\tB\tC\n~\t,\t.\nn\t^\to\n", "Row,Col,Terrain\n2,3,lake\n1,2,coast\n1,3,plains\n2,1,n\n2,2,^\n1,1,~"}) {
    CAPTURE(text);
    const ForeignMap map = mapOfText("a.CSV", text);
    CHECK(marksOf(map) == "~ , .\n n ^ o\n");
    CHECK_FALSE(map.hasGuesses());
  }
}

TEST_CASE("a legend shows the guesses, and changing it changes the sketch") {
  ForeignMap map = mapOfText("a.csv", "Moře,ForestedHills\nMOŘE,season\n");
  CHECK(marksOf(map) == "~ n\n ~ .\n");
  CHECK(describeGuesses(map).at(0) == "guessed ocean for Moře (2 hexes)");
  CHECK(marksOf(mapOfText("a.csv", "deep\u00A0water,hills")) == "~ n\n");
  CHECK_THAT(mapOfText("a.csv", "K\xFCste,hills").notes.at(0), Contains("Windows-1252"));
  map.legend.at(2).kind = HexClass::Lake;
  CHECK(marksOf(map) == "~ n\n ~ o\n");
}

TEST_CASE("a CSV of numbers is classes or heights") {
  CHECK(marksOf(mapOfText("a.csv", "0,1,2\n3,4,0\n")) == "~ , .\n n ^ ~\n");
  const Sketch sketch = toSketch(mapOfText("a.csv", "-5;12,5;300\n800;2.000,5;\n"));
  CHECK(formatTextSketch(sketch) == "~ , .\n n ^ ~\n");
  CHECK(sketch.hexes(1, 0).height == 12.5);
  CHECK(sketch.hexes(1, 1).height == 2000.5);
  CHECK_FALSE(sketch.hexes(0, 0).height);
  CHECK(mapOfText("a.csv", "12,5;2.100\n").heights[1] == 2100);
  CHECK(mapOfText("a.csv", "12,5;2,125\n").heights[1] == 2.125);
  CHECK(mapOfText("a.csv", "12.5,\"2,100\"\n").heights[1] == 2100);
}

TEST_CASE("a CSV's faults have a line") {
  CHECK_THROWS_WITH(mapOfText("a.csv", "~,~,~\n\n~,~\n"), Contains("line 3 has 2 cells"));
  CHECK_THROWS_WITH(mapOfText("a.csv", "~,~\n~,\"n\n"), Contains("line 2: a quotation mark"));
  CHECK_THROWS_WITH(mapOfText("a.csv", "10;20\n1,234;5\n"), Contains("line 2: the comma in \"1,234\""));
  CHECK_THROWS_WITH(mapOfText("a.csv", "100,200\n3OO,500\n"), Contains("line 2: \"3OO\" is not a height"));
  CHECK_THROWS_WITH(mapOfText("a.csv", "x,y,class\n0,0,hills\n90000,0,hills"), Contains("1024"));
  CHECK_THROWS_WITH(mapOfText("a.csv", ",,\n"), Contains("is empty"));
}

TEST_CASE("a Wesnoth map loses its border, overlays and start positions") {
  std::string text = "border_size=1\nusage=map\n\n";
  for (int row = 0; row < 8; ++row)
    text += row % 7 == 0 ? "Xu, Xu, Xu, Xu, Xu, Xu, Xu, Xu, Xu\n"
                         : "Xu, Wo, Wo, 1 Gg^Fp, Gg, Hh^Vh, Mm^Xm, Mm, _off^_usr\n";
  const ForeignMap map = mapOfText("a.map", text);
  CHECK(std::pair(map.keys.width(), map.keys.height()) == std::pair(6, 7));
  CHECK(map.legend.size() == 4);
  CHECK_THAT(marksOf(map), Contains("\n ~ . . n ^ ^\n"));
  CHECK_THROWS_WITH(mapOfText("a.map", "Gg, Gg\nGg, 7?"), Contains("line 2, hex 2"));
  CHECK_THROWS_WITH(mapOfText("a.map", "Gg, Gg\nGg"), Contains("line 2 has 1 hexes"));
  CHECK_THROWS_WITH(mapOfText("a.map", "1.99|File can be loaded in azgaar.github.io|"), Contains("Export it"));
}

TEST_CASE("a real Wesnoth map keeps its proportions and its mountains in the north-east") {
  SKIP_WITHOUT_REAL_DATA();
  const Sketch sketch = toSketch(readForeignMap(test::realData("formats/wesnoth_barnon.map")));
  CHECK(sketch.extent().x / sketch.extent().y == Approx(kRowSpacing).margin(0.02));
  CHECK(sketch.hexes(sketch.columns() - 1, 1).kind == HexClass::Mountains);
  CHECK(std::ranges::count(sketch.hexes, HexClass::Plains, &Hex::kind) > sketch.hexes.size() / 2);
}

TEST_CASE("Azgaar's JSON exports give classes, heights and rivers") {
  const std::string cells = azgaarCells([](int cell, int x, int y) {
    return fmt::format(R"({{"p":[{},{}],"h":{},"f":{}}})", x, y, kAzgaarHeights[cell], cell == kAzgaarLake ? 2 : 1);
  });
  const std::string pack =
      R"({"features":[0,{"type":"ocean"},{"type":"lake"}],"rivers":[{"cells":[3,2,1,0,-1]}],"cells":)" + cells + "}";
  const std::string full =
      R"({"info":{"width":400,"height":200},"settings":{"heightExponent":"2"},"pack":)" + pack + "}";
  const Sketch sketch = toSketch(mapOfText("a.json", full));
  CHECK(formatTextSketch(sketch) == "~ . ^ ^\n ~ o . .\n");
  CHECK(sketch.hexes(1, 0).height == 12 * 12);
  REQUIRE(sketch.lines.size() == 1);
  CHECK(hexAt(sketch.lines[0].points.back()) == HexIndex{0, 0});
  CHECK(marksOf(mapOfText("a.json", R"({"cells":)" + pack + "}")) == kAzgaarMarks);

  const std::string points = azgaarCells([](int, int x, int y) { return fmt::format("[{},{}]", x, y); });
  CHECK(marksOf(mapOfText("a.json", R"({"cells":{"points":)" + points + R"(,"cells":)" + cells + "}}")) ==
        "~ . n ^\n ~ ~ . .\n");
  CHECK_THROWS_WITH(mapOfText("a.json", R"({"pack":{"rivers":[]}})"), Contains("Minimal"));
  for (std::size_t length = 0; length < full.size(); ++length)
    REQUIRE_THROWS_AS(mapOfText("a.json", full.substr(0, length)), FileError);
}

TEST_CASE("Azgaar's GeoJSON gives the same land in metres or in feet") {
  const double unit = GENERATE(1.0, 3.281);
  const std::string features = azgaarCells([unit](int cell, int x, int y) {
    const double h = kAzgaarHeights[cell];
    return fmt::format(
        R"({{"geometry":{{"type":"Polygon","coordinates":[[[{0},{2}],[{1},{2}],[{1},{3}],[{0},{3}],[{0},{2}]]]}},)"
        R"("properties":{{"height":{4},"type":"{5}"}}}})",
        x / 10 - 5, x / 10 + 5, 5 - y / 10, -5 - y / 10,
        std::round(unit * (h >= 20 ? std::pow(h - 18, 1.8) : (h - 20) / h * 50)),
        cell == kAzgaarLake ? "lake" : "island");
  });
  const ForeignMap map = mapOfText("a.geojson", R"({"type":"FeatureCollection","features":)" + features + "}");
  CHECK(marksOf(map) == kAzgaarMarks);
  CHECK(map.heights(3, 0) == Approx(std::pow(72, 1.8)).margin(1));
}

TEST_CASE("a painted picture gives a class for each colour, even as a JPEG") {
  const std::string name = GENERATE("a.png", "a.jpg");
  const test::ScratchFolder folder;
  constexpr std::array<Rgb, 6> kRings{
      {{30, 80, 200}, {130, 130, 130}, {150, 100, 50}, {70, 170, 60}, {240, 220, 140}, {30, 80, 200}}};
  Picture picture(240, 240);
  for (int y = 0; y < 240; ++y)
    for (int x = 0; x < 240; ++x)
      picture(x, y) = kRings[std::min(5, static_cast<int>(std::hypot(x - 120, y - 120) / 20))];
  writePicture(picture, folder / name);
  const ForeignMap map = readForeignMap(folder / name, {.columns = 12});
  CHECK_THAT(marksOf(map), Contains("~ , . n ^ o o ^ n . , ~"));
  CHECK(map.legend.size() == 6);

  const std::string bytes = readFile(folder / name);
  for (const std::size_t length : {std::size_t{0}, std::size_t{20}, bytes.size() / 2})
    CHECK_THROWS_AS(mapOfText(name, bytes.substr(0, length)), FileError);
}

TEST_CASE("a grey picture gives rough heights at 8 bits or 16") {
  const test::ScratchFolder folder;
  constexpr std::array<std::uint8_t, 4> kGreys{0, 25, 85, 255};
  Picture picture(4, 1);
  Terrain terrain{Field(4, 1)};
  for (int x = 0; x < 4; ++x) {
    picture[x] = {kGreys[x], kGreys[x], kGreys[x]};
    terrain.heights[x] = kGreys[x];
  }
  writePicture(picture, folder / "a.png");
  writeHeightmap(terrain, folder / "b.png");
  for (const char* name : {"a.png", "b.png"}) {
    const Sketch sketch = toSketch(readForeignMap(folder / name, {.peak = 2000}));
    CHECK(formatTextSketch(sketch) == "~ . n ^\n");
    CHECK(sketch.hexes(3, 0).height == 2000);
  }
}

TEST_CASE("a flat dark grey is the sea") {
  const test::ScratchFolder folder;
  Picture picture(3, 1, {80, 80, 80});
  picture[1] = {255, 255, 255};
  writePicture(picture, folder / "a.png");
  CHECK(marksOf(readForeignMap(folder / "a.png")) == "~ ^ ~\n");
}

TEST_CASE("a photograph is turned as its EXIF says") {
  const test::ScratchFolder folder;
  Picture picture(32, 16, {30, 80, 200});
  for (int y = 0; y < 8; ++y) std::fill_n(picture.row(y), 16, Rgb{70, 170, 60});
  writePicture(picture, folder / "a.jpg");
  const auto turned = [&](char orientation) {
    std::string exif(
        "\xFF\xE1\0\x22"
        "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?\0\0\0\0\0\0\0",
        36);
    exif[28] = orientation;
    return marksOf(
        mapOfText("b.jpg", readFile(folder / "a.jpg").insert(2, exif), {.columns = orientation < 5 ? 4 : 2}));
  };
  CHECK(turned(1) == ". . ~ ~\n ~ ~ ~ ~\n");
  CHECK(turned(3) == "~ ~ ~ ~\n ~ ~ . .\n");
  CHECK_THAT(turned(6), Catch::StartsWith("~ .\n"));
  CHECK_THAT(turned(8), Catch::EndsWith(". ~\n"));
}

TEST_CASE("a BMP with a long header and a palette opens") {
  std::string bytes(150, '\0');
  bytes.replace(0, 2, "BM");
  for (const auto& [place, value] : std::map<int, int>{{2, 150},
                                                       {10, 146},
                                                       {14, 124},
                                                       {18, 2},
                                                       {22, 1},
                                                       {26, 1},
                                                       {28, 8},
                                                       {46, 2},
                                                       {138, 200},
                                                       {143, 200},
                                                       {147, 1}})
    bytes[place] = static_cast<char>(value);
  CHECK(marksOf(mapOfText("a.bmp", bytes)) == "~ .\n");
}

TEST_CASE("a damaged map opens or is refused, and nothing else") {
  const std::map<std::string, std::string> samples{
      {"a.csv", "q,r,class,height\n0,-1,hills,\"1,5\"\n1,0,sea,0\n"},
      {"b.csv", ";A;B\n1;0;2,5\n2;-1;900\n"},
      {"a.map", "usage=map\nGg, Ww, Hh\nMm, 1 Kh^V, Wo\nGg, Ww, Hh\n"},
      {"a.json",
       R"({"cells":{"features":[0],"rivers":[{"cells":[1,0]}],"cells":[{"p":[1,2],"h":9,"f":0},{"p":[3,2],"h":50}]}})"},
      {"a.tmx",
       R"(<map orientation="hexagonal" infinite="1"><tileset firstgid="2"><tile id="0" terrain="0,,1"/></tileset>)"
       R"(<layer><data encoding="csv"><chunk x="1" y="1" width="2" height="1">1,2</chunk></data></layer></map>)"}};
  for (const auto& [name, text] : samples) {
    CHECK_NOTHROW(mapOfText(name, text));
    for (std::size_t place = 0; place < text.size(); place += 2) {
      std::string damaged = text;
      damaged[place] = "09-,\n\""[place / 2 % 6];
      CAPTURE(damaged);
      try {
        const Sketch sketch = toSketch(mapOfText(name, damaged));
        CHECK(sketch.columns() > 0);
      } catch (const FileError& error) {
        CHECK_THAT(error.what(), Contains(name));
      }
    }
  }
}

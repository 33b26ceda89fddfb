#include <catch2/catch.hpp>
#include <fstream>

#include "core/export/picture.h"
#include "core/sketch/foreign/foreign_map.h"
#include "core/sketch/text_sketch.h"
#include "tests/support/folders.h"

using namespace talweg;
using Catch::Contains;

namespace {

const std::string kNamedTiles =
    R"(<tileset firstgid="1" name="land"><tile id="0" type="plains"/><tile id="1" class="Hills"/>
  <tile id="2"><properties><property name="terrain" value="mountain"/></properties></tile></tileset>)";
const std::string kOddRows = R"(orientation="hexagonal" staggeraxis="y" staggerindex="odd" width="3" height="2")";

std::string csvLayer(const std::string& tiles, const std::string& attributes = "") {
  return "<layer " + attributes + R"(><data encoding="csv">)" + tiles + "</data></layer>";
}

std::string tmx(const std::string& attributes, const std::string& body) {
  return "<map " + attributes + ">" + body + "</map>";
}

std::string marksOfTmx(const std::string& text) {
  const test::ScratchFolder folder;
  std::ofstream(folder / "a.tmx") << text;
  return formatTextSketch(toSketch(readForeignMap(folder / "a.tmx")));
}

}  // namespace

TEST_CASE("every Tiled layer encoding gives the same map, whatever is flipped") {
  const std::string data = GENERATE(
      R"(<data encoding="csv">1,2147483650,268435459, 0,1610612739,2</data>)",
      R"(<data><tile gid="1"/><tile gid="2"/><tile gid="3"/><tile/><tile gid="3"/><tile gid="2"/></data>)",
      R"(<data encoding="base64"> AQAAAAIAAIADAAAQAAAAAAMAAGACAAAA </data>)",
      R"(<data encoding="base64" compression="zlib">eJxjZGBgYGJgaGBmYBAAMhmAdAKQzwAAC9gA/A==</data>)",
      R"(<data encoding="base64" compression="gzip">H4sIAAAAAAACA2NkYGBgYmBoYGZgEAAyGYB0ApDPAABuuN1yGAAAAA==</data>)",
      R"(<data encoding="base64" compression="zstd">KLUv/QRYwQAAAQAAAAIAAIADAAAQAAAAAAMAAGACAAAA4Em9kA==</data>)");
  const auto open = [&data](const std::string& size) {
    return marksOfTmx(tmx(kOddRows, kNamedTiles + "<layer " + size + ">" + data + "</layer>"));
  };
  CHECK(open("") == ". n ^\n ~ ^ n\n");
  CHECK_THROWS_AS(open(R"(width="3" height="1")"), FileError);
  CHECK_THROWS_AS(open(R"(width="3" height="3")"), FileError);
}

TEST_CASE("Tiled's staggers and squares keep north up and their neighbours") {
  CHECK(marksOfTmx(tmx(R"(orientation="hexagonal" staggeraxis="y" staggerindex="even" width="3" height="2")",
                       kNamedTiles + csvLayer("1,2,3,3,1,1"))) == ". n ^\n . n ^\n^ . .\n");
  CHECK(marksOfTmx(tmx(R"(orientation="orthogonal" width="3" height="2")", kNamedTiles + csvLayer("1,2,3,3,1,1"))) ==
        ". n ^\n ^ . .\n");

  // The mountain is in an odd column, so it lies half a tile lower when those are the shifted ones.
  const auto middleOfPeak = [](const std::string& index) {
    const test::ScratchFolder folder;
    const std::string text =
        tmx(R"(orientation="hexagonal" staggeraxis="x" width="3" height="3" staggerindex=")" + index + '"',
            kNamedTiles + csvLayer("1,1,1,1,3,1,1,1,1"));
    const Sketch sketch = toSketch(readForeignMap(folder.write("a.tmx", text), {.columns = 60}));
    double sum = 0;
    for (int row = 0; row < sketch.rows(); ++row)
      for (int column = 0; column < sketch.columns(); ++column)
        sum += sketch.hexes(column, row).kind == HexClass::Mountains ? row + 0.5 : 0;
    return 3 * sum / std::ranges::count(sketch.hexes, HexClass::Mountains, &Hex::kind) / sketch.rows();
  };
  CHECK(middleOfPeak("odd") == Approx(1.75).margin(0.03));
  CHECK(middleOfPeak("even") == Approx(1.25).margin(0.03));
}

TEST_CASE("an infinite Tiled map is cropped to its tiles and keeps its stagger") {
  const std::string chunks = R"(<layer><data encoding="csv"><chunk x="-2" y="-2" width="2" height="2">0,0,0,3</chunk>
    <chunk x="0" y="0" width="2" height="2">2,0,0,0</chunk></data></layer>)";
  CHECK(marksOfTmx(tmx(kOddRows + R"( infinite="1")", kNamedTiles + chunks)) == "^ ~\n ^ ~\n~ n\n");
}

TEST_CASE("upper Tiled layers cover lower ones, unless hidden or unknown") {
  const std::string layers = csvLayer("1,1,1,2,2,2") + "<group>" + csvLayer("3,0,0,9,0,0") + "</group>" +
                             R"(<group visible="0">)" + csvLayer("3,3,3,3,3,3") + "</group>";
  CHECK(marksOfTmx(tmx(kOddRows, kNamedTiles + layers)) == "^ . .\n n n n\n");
}

TEST_CASE("an external tileset gives classes by terrain and by colour, and may be missing") {
  const test::ScratchFolder folder;
  const auto path =
      folder.write("a.tmx", tmx(kOddRows, R"(<tileset firstgid="5" source="sets/b.tsx"/>)" + csvLayer("5,6,7,5,5,5")));
  CHECK_THAT(readForeignMap(path).notes.at(0), Contains("b.tsx"));

  std::filesystem::create_directory(folder / "sets");
  folder.write("sets/b.tsx",
               R"(<tileset name="b" tilewidth="1" tileheight="1" margin="1" spacing="1"><image source="b.png"/>
    <wangsets><wangset><wangcolor name="Grass"/><wangcolor name="Rocky peaks"/>
    <wangtile tileid="2" wangid="0,2,0,2,0,2,0,1"/></wangset></wangsets></tileset>)");
  Picture sheet(5, 5, {60, 180, 60});
  sheet(1, 1) = {20, 60, 200};
  writePicture(sheet, folder / "sets/b.png");
  const ForeignMap map = readForeignMap(path);
  CHECK(formatTextSketch(toSketch(map)) == "~ . ^\n ~ ~ ~\n");
  CHECK(map.legend[0].colour == Rgb{20, 60, 200});
  CHECK(map.legend[2].label == "b 2 (Rocky peaks)");
  CHECK(map.notes.empty());
}

TEST_CASE("a Tiled map that is cut, huge or isometric is refused") {
  const std::string text = tmx(kOddRows, kNamedTiles + csvLayer("1,2,3,1,2,3"));
  for (std::size_t length = 0; length < text.size(); ++length)
    REQUIRE_THROWS_AS(marksOfTmx(text.substr(0, length)), FileError);
  CHECK_THROWS_WITH(marksOfTmx(tmx(kOddRows, csvLayer("1", R"(width="2000000000" height="9")"))),
                    Contains("from 1 to 2048"));
  CHECK_THROWS_WITH(marksOfTmx(tmx(R"(orientation="isometric" width="1" height="1")", csvLayer("1"))),
                    Contains("isometric"));
}

TEST_CASE("Tiled's own hexagonal example opens hex for hex") {
  SKIP_WITHOUT_REAL_DATA();
  const ForeignMap map = readForeignMap(test::realData("formats/hexagonal-mini.tmx"));
  CHECK(std::pair(map.keys.width(), map.keys.height()) == std::pair(20, 20));
  CHECK(map.legend[map.keys(0, 0)].label == "hex mini 14");
  CHECK(map.hasGuesses());
}

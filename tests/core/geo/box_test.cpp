#include <rapidcheck.h>

#include <catch2/catch.hpp>

#include "core/geo/map/box_text.h"
#include "core/geo/map/web_tile.h"

using namespace talweg;

TEST_CASE("a box is read in each usual spelling") {
  const std::string text = GENERATE(
      "-9.5,47,-9.25,47.5", " [-9.5, 47.0, -9.25, 47.5] ", "-9,5; 47; -9,25; 47,5", "\u22129.5 47 \u22129.25 47.5",
      "north=47.5 south=47 west=-9.5 east=-9.25",
      "<bounds minlat=\"47\" minlon=\"-9.5\" maxlat=\"47.5\" maxlon=\"-9.25\"/>", "47.5N 9.25W, 47N 9.5W",
      "N47 W9.5 N47.5 W9.25", "47°00'N 9°30'W 47°30′00″N 9°15'W", "[bbox:47,-9.5,47.5,-9.25]",
      "map?layer=2&bbox=-9.5%2C47%2C-9.25%2C47.5&zoom=3", "POLYGON((-9.5 47,-9.25 47,-9.25 47.5,-9.5 47.5,-9.5 47))",
      R"({"type":"Polygon","coordinates":[[[-9.5,47],[-9.25,47],[-9.25,47.5],[-9.5,47]]]})", "BOX(-9.5 47,-9.25 47.5)",
      "350.5,47,350.75,47.5");
  CAPTURE(text);
  CHECK(toText(parseBox(text).value()) == "-9.5,47,-9.25,47.5");
}

TEST_CASE("text that is no box is refused, and any box survives its own spelling") {
  for (const char* text : {"", "Vaduz", "1,2,3", "1,2,3,4,5", "nan,1,2,3", "1N 2N 3N 4E"}) CHECK(!parseBox(text));
  CHECK(rc::check([](const std::string& noise) {
    parseBox(noise);
    parsePlace(noise);
    const auto degrees = [](int most) { return *rc::gen::inRange(-most * 8, most * 8) / 8.0; };
    const GeoBox box{degrees(180), degrees(90), degrees(180), degrees(90)};
    RC_ASSERT((parseBox(toText(box)) == box));
  }));
}

TEST_CASE("a place is read with its latitude first unless it says otherwise") {
  for (const char* text : {"47.25, -9.5", "47,25 -9,5", "9.5W 47.25N", "lon=-9.5 lat=47.25", "x/#map=12/47.25/-9.5",
                           "maps/@47.25,-9.5,12z/data"}) {
    CAPTURE(text);
    CHECK(parsePlace(text).value() == Point{-9.5, 47.25});
  }
  CHECK(!parsePlace("95, 10"));
}

TEST_CASE("a bad box says what is wrong with it") {
  using Catch::Contains;
  CHECK_THROWS_WITH(requireValid({10, 47, 9, 48}), Contains("west and east swapped"));
  CHECK_THROWS_WITH(requireValid({9, 48, 10, 47}), Contains("south and north swapped"));
  CHECK_THROWS_WITH(requireValid({9, 47, 9, 48}), Contains("empty"));
  CHECK_THROWS_WITH(requireValid({9, 47, 10, 98}), Contains("off the Earth"));
  CHECK_THROWS_WITH(requireValid({0, 30, 20, 50}), Contains("too large") && Contains("1000 km"));
  CHECK_NOTHROW(requireValid({179.5, -17, -179.5, -16}));
}

TEST_CASE("web tiles are found over a box and in a name") {
  CHECK(tilesOver({-112.3, 36.1, -112.2, 36.15}, 11) == std::vector<WebTile>{{11, 385, 803}});
  CHECK(tilesOver({179, 1, -179, 2}, 2) == std::vector<WebTile>{{2, 3, 1}, {2, 0, 1}});
  CHECK(tileInName("tiles/11/385/803.png") == WebTile{11, 385, 803});
  CHECK(!tileInName("scan-2-9-9.png"));
}

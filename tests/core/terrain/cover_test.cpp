#include "core/terrain/cover/cover.h"

#include <catch2/catch.hpp>
#include <numeric>
#include <set>

#include "core/geo/import.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/style/style_file.h"
#include "core/style/style_library.h"
#include "core/terrain/cover/climate.h"
#include "core/terrain/cover/learn.h"
#include "core/terrain/generator.h"
#include "tests/support/cover_scores.h"
#include "tests/support/folders.h"
#include "tests/support/hills.h"
#include "tests/support/landforms.h"

using namespace talweg;
using namespace talweg::test;
using enum CoverClass;

namespace {

Style styleWith(const char* climate) {
  Style style{.name = climate};
  setClimate(style.landscape, namedClimate(climate));
  return style;
}

/// A generated map's scene, with hexes of 32 cells.
struct CoverBench {
  Terrain land;
  Features features;
  Project project;
  LandScene scene;

  explicit CoverBench(Terrain terrain, const Style* style = nullptr) : land(std::move(terrain)) {
    land.style = "any";
    project.sketch.hexes = Raster<Hex>(land.heights.width() / 32 + 1, land.heights.height() / 27 + 1);
    scene = {
        &project, {{land.heights.width(), land.heights.height(), land.cell}, 32 * land.cell}, {}, 90 * land.worldScale};
    if (style != nullptr) scene.styles.push_back({style, {}});
  }

  const Terrain& covered() {
    coverLand(land, features, scene);
    return land;
  }
};

double shareOf(const Terrain& land, CoverClass cover) {
  double sum = 0;
  for (const CoverWeights& weights : land.cover) sum += weights[layerOf(cover)];
  return sum / 255 / land.cover.size();
}

/// Of the cells that are mostly of this class.
std::pair<float, float> heightsOf(const Terrain& land, CoverClass cover) {
  std::pair range{1e9F, -1e9F};
  for (int cell = 0; cell < land.cover.size(); ++cell)
    if (dominant(land.cover[cell]) == cover)
      range = {std::min(range.first, land.heights[cell]), std::max(range.second, land.heights[cell])};
  return range;
}

bool sumsTo255(const Terrain& land) {
  return land.cover.size() == land.heights.size() &&
         std::all_of(land.cover.begin(), land.cover.end(), [](const CoverWeights& weights) {
           return std::accumulate(weights.begin(), weights.end(), 0) == 255;
         });
}

/// Cells with some weight of a layer that neither they nor any cell beside them mostly are.
int strayCells(const Terrain& land) {
  const Raster<CoverClass> classes = combine(dominant, land.cover);
  int strays = 0;
  for (int y = 0; y < classes.height(); ++y)
    for (int x = 0; x < classes.width(); ++x) {
      CoverWeights rest = land.cover(x, y);
      for (const CoverClass near : {classes(x, y), classes.clamped(x - 1, y), classes.clamped(x + 1, y),
                                    classes.clamped(x, y - 1), classes.clamped(x, y + 1)})
        rest[layerOf(near)] = 0;
      strays += rest != CoverWeights{} ? 1 : 0;
    }
  return strays;
}

Terrain levelLand(int side, double cell) {
  return {Field(side, side, 100), cell};
}

Features someFeatures(Point middle, double cell) {
  Features features;
  features.waterways.push_back(
      {{middle - Point{40, 9} * cell, middle + Point{40, 7} * cell}, {}, 2.5F * static_cast<float>(cell)});
  features.roads.push_back(
      {{middle - Point{3, 50} * cell, middle + Point{4, 50} * cell}, {}, static_cast<float>(cell)});
  features.buildings.push_back({{{square(middle + Point{3, 3} * cell, 12)}}});
  features.towns.push_back({middle, static_cast<float>(4 * cell)});
  features.landUse.push_back({{{square(middle - Point{9, 9} * cell, 11.3 * cell)}}, Wetland});
  return features;
}

/// Scrub on sunny slopes, forest on shady ones, and sand high up: unlike anything that the rules would make.
Terrain oddPlace(int seed) {
  Terrain place = hills(seed, 128, 128, 90);
  place.cell = 270;  // a cliff would be rock whatever was learned
  place.coverClasses = tabulate(128, 128, [&](int x, int y) {
    return place.heights(x, y) > 1300 ? Sand : gradientAt(place.heights, x, y).south > 0 ? Forest : Scrub;
  });
  return place;
}

/// It learned from oddPlace(), and from a picture of it that is redder higher up.
const Style& oddStyle() {
  static const Style kStyle = [] {
    Terrain place = oddPlace(1);
    place.colour = combine(
        [](float height, CoverClass cover) {
          return Rgb{static_cast<std::uint8_t>(std::clamp(height / 10, 0.0F, 255.0F)), 60,
                     static_cast<std::uint8_t>(cover == Forest ? 200 : 40)};
        },
        place.heights, place.coverClasses);
    Style style{.name = "odd", .landscape = learnGround({&place}, 90)};
    style.classes[static_cast<std::size_t>(HexClass::Mountains)].height = 1200;
    return style;
  }();
  return kStyle;
}

}  // namespace

TEST_CASE("weights sum to 255, no layer strays, and a part is covered as the whole is", "[cover]") {
  const int seed = GENERATE(range(0, 8));
  const Style other = styleWith(climateNames()[seed].c_str());
  CoverBench bench(hills(seed, 150, 140, std::array{90.0, 2.0, 25.0, 300.0}[seed % 4]), &other);
  bench.project.seed = seed;
  for (int hex = 0; hex < 8; ++hex)
    bench.project.sketch.hexes[hashAt(seed, hex, 0) % 30].cover = coverOfLayer(hashAt(seed, hex, 1) % kCoverLayers);
  if (seed >= 4)
    bench.scene.styles = {{&other, tabulate(6, 5, [](int x, int) { return x < 3 ? 1.0F : 0.0F; })},
                          {&oddStyle(), tabulate(6, 5, [](int x, int) { return x < 3 ? 0.0F : 1.0F; })}};
  const float shore = bench.land.heights(70, 66);
  for (float& height : bench.land.heights) height -= seed % 2 == 0 ? shore : 0;
  bench.land.waterLevel = combine([](float height) { return height <= 0 ? 0 : kDry; }, bench.land.heights);
  CHECK(sumsTo255(bench.covered()));
  CHECK(strayCells(bench.land) == 0);

  bench.features = someFeatures(Point{75, 70} * bench.land.cell, bench.land.cell);
  const Terrain& whole = bench.covered();
  CHECK(sumsTo255(whole));
  const Window wanted{58 + seed, 55, 30, 28};
  const Window window = wanted.grown(coverReach(bench.scene, whole.cell));
  Terrain part = partOf(whole, window);
  coverLand(part, bench.features, bench.scene);
  CHECK(within(part.cover, window, wanted) == within(whole.cover, {}, wanted));
  CHECK(within(part.groundColour, window, wanted) == within(whole.groundColour, {}, wanted));
}

TEST_CASE("the rules keep to the tree line and the snow line, at any world scale", "[cover]") {
  const Terrain slope{tabulate(100, 120, [](int x, int) { return 30.0F * x + 10; }), 90};
  CoverBench bench(slope);
  bench.project.landscape.cover = {.treeLine = GENERATE(800.0, 1500.0), .snowLine = 2200};
  const Terrain& land = bench.covered();
  CHECK(heightsOf(land, Forest).second == Approx(*bench.project.landscape.cover.treeLine).margin(300));
  CHECK(heightsOf(land, Snow).first == Approx(2200).margin(350));
  CHECK(dominant(land.cover(97, 60)) == Snow);
  CHECK(shareOf(land, Farmland) < 0.01);

  CoverBench small(shrunk(slope, 0.0625));
  small.project.landscape = bench.project.landscape;
  CHECK(small.covered().cover == land.cover);
}

TEST_CASE("fields lie on the flat, rock on cliffs, and scree under them", "[cover]") {
  const auto profile = [](int x, int) {
    return 50 + 45.0F * std::clamp(x - 60, 0, 8) + 150.0F * std::clamp(x - 68, 0, 5);
  };
  CoverBench bench(Terrain{tabulate(80, 100, profile), 90});
  const Terrain& land = bench.covered();
  const auto shareIn = [&land](int left, int width, CoverClass cover) {
    return shareOf({.cover = crop(land.cover, left, 0, width, 100)}, cover);
  };
  CHECK(shareIn(0, 55, Farmland) > 0.3);
  CHECK(shareIn(62, 3, Forest) > 0.5);
  CHECK(shareIn(67, 1, Scree) > 0.5);
  CHECK(shareIn(69, 4, Rock) > 0.95);
}

TEST_CASE("the sliders and the climate decide what grows", "[cover]") {
  CoverBench bench(levelLand(100, 90));
  const double usual = shareOf(bench.covered(), Forest);
  bench.project.landscape.cover = {.forest = 0.6};
  CHECK(shareOf(bench.covered(), Forest) > usual + 0.15);
  bench.project.landscape.cover = {.forest = -1, .farmland = -1};
  CHECK(shareOf(bench.covered(), Forest) + shareOf(bench.land, Farmland) == 0);

  const Style desert = styleWith("DESERT");
  CoverBench dry(hills(2, 100, 100, 90), &desert);
  CHECK(shareOf(dry.covered(), Sand) + shareOf(dry.land, Scree) + shareOf(dry.land, Rock) > 0.7);
  CHECK_THROWS_WITH(namedClimate("lunar"), Catch::Contains("lunar") && Catch::Contains("desert"));
}

TEST_CASE("painted hexes get their cover, with borders that are no hexagons and nothing between two", "[cover]") {
  CoverBench bench(levelLand(192, 90));
  Raster<Hex>& hexes = bench.project.sketch.hexes;
  hexes(2, 2).cover = Snow;
  const Terrain& land = bench.covered();
  const Point middle = hexCentre({2, 2}) * 32;
  CHECK(land.cover(middle.x, middle.y)[layerOf(Snow)] == 255);
  const double hexCells = 32 * 32 * kRowSpacing;
  CHECK(shareOf(land, Snow) * land.cover.size() == Approx(hexCells).epsilon(0.4));
  int unlikeHexagon = 0;
  for (int y = 0; y < 192; ++y)
    for (int x = 0; x < 192; ++x)
      unlikeHexagon += (hexAt(Point{x + 0.5, y + 0.5} / 32) == HexIndex{2, 2}) != (dominant(land.cover(x, y)) == Snow);
  CHECK(unlikeHexagon > 0.15 * hexCells);

  for (int hex = 0; hex < hexes.size(); ++hex) hexes[hex].cover = hex % 3 == 0 ? Scrub : Wetland;
  CHECK(shareOf(bench.covered(), Scrub) + shareOf(land, Wetland) == Approx(1).epsilon(1e-9));
  CHECK(shareOf(land, Scrub) > 0.2);
}

TEST_CASE("two styles meet along a ragged border", "[cover]") {
  const Style desert = styleWith("desert");
  const Style boreal = styleWith("boreal");
  CoverBench bench(levelLand(128, 90));
  const Field west = tabulate(4, 1, [](int x, int) { return x < 2 ? 1.0F : 0.0F; });
  bench.scene.styles = {{&desert, west}, {&boreal, combine([](float weight) { return 1 - weight; }, west)}};
  const Terrain& land = bench.covered();
  std::set<int> borders;
  for (int y = 0; y < 128; ++y) {
    int x = 127;
    while (x > 0 && dominant(land.cover(x, y)) != Sand) --x;
    borders.insert(x);
  }
  CHECK(borders.size() > 5);
  CHECK(*borders.begin() >= 47);
  CHECK(*borders.rbegin() < 80);
}

TEST_CASE("water and built-up land lie where the features are", "[cover]") {
  CoverBench bench(levelLand(120, 4));
  bench.land.waterLevel = tabulate(120, 120, [](int x, int y) { return x < 20 && y < 20 ? 101 : kDry; });
  bench.features.waterways = {{{{0, 202}, {480, 202}}, {}, 20}, {{{0, 302}, {480, 302}}, {}, 0.5F}};
  bench.features.buildings.push_back({{{square({400, 100}, 12)}}});
  bench.features.roads.push_back({{{202, 0}, {202, 480}}, {}, 6});
  const Terrain& land = bench.covered();
  CHECK(land.cover(15, 15)[layerOf(Water)] == 255);
  CHECK(looksLikeWater(land.groundColour(15, 15)));
  CHECK(land.cover(30, 50)[layerOf(Water)] == 255);
  CHECK(land.cover(30, 54)[layerOf(Water)] == 0);
  CHECK(land.cover(30, 75)[layerOf(Water)] == 0);
  CHECK(land.cover(100, 25)[layerOf(BuiltUp)] == 255);
  CHECK(land.cover(100, 35)[layerOf(BuiltUp)] == 0);
  CHECK(land.cover(50, 100)[layerOf(BuiltUp)] == 255);

  CoverBench coarse(levelLand(40, 90));
  coarse.features.towns.push_back({{1800, 1800}, 500});
  CHECK(dominant(coarse.covered().cover(20, 20)) == BuiltUp);
  CHECK(coarse.land.cover(20, 32)[layerOf(BuiltUp)] == 0);
}

TEST_CASE("a place's own cover and imagery are used as they are", "[cover]") {
  Terrain place = levelLand(40, 30);
  place.coverClasses = tabulate(80, 80, [](int x, int y) { return y >= 40 ? Unknown : x < 21 ? Snow : Sand; });
  place.colour = tabulate(80, 80, [](int x, int) { return Rgb{static_cast<std::uint8_t>(2 * x), 7, 9}; });
  place.features.landUse.push_back({{{square({600, 600}, 900), {square({600, 900}, 120)}}}, Rock});
  place.features.buildings.push_back({{{square({100, 100}, 40)}}});
  coverPlace(place, nullptr);
  CHECK(sumsTo255(place));
  CHECK(place.cover(3, 3)[layerOf(Snow)] == 255);
  CHECK(place.cover(11, 10)[layerOf(Sand)] == 255);
  CHECK(place.cover(10, 10)[layerOf(Snow)] + place.cover(10, 10)[layerOf(Sand)] == 255);
  CHECK(place.cover(10, 10)[layerOf(Snow)] == Approx(127.5).margin(1));
  CHECK(place.cover(10, 28)[layerOf(Rock)] == 255);
  CHECK(place.cover(20, 30)[layerOf(Rock)] == 0);
  CHECK(place.groundColour(5, 30) == Rgb{21, 7, 9});
}

TEST_CASE("cover and colour that were learned hold on other land, and survive the style's file", "[cover]") {
  const ScratchFolder folder;
  Style saved = *findStyle("lowland");
  saved.landscape = oddStyle().landscape;
  writeStyle(saved, folder / "odd.safetensors");
  const Style style = readStyle(folder / "odd.safetensors");

  const Terrain truth = oddPlace(2);
  Terrain place{truth.heights, truth.cell};
  coverPlace(place, &style);
  double right = 0;
  double colourError = 0;
  for (int cell = 0; cell < place.cover.size(); ++cell) {
    if (dominant(place.cover[cell]) != truth.coverClasses[cell]) continue;
    ++right;
    colourError += std::abs(place.groundColour[cell].red - truth.heights[cell] / 10) +
                   std::abs(place.groundColour[cell].blue - (truth.coverClasses[cell] == Forest ? 200 : 40));
  }
  CHECK(right / place.cover.size() > 0.8);
  CHECK(colourError / right < 25);
  coverPlace(place, &style, {.learned = false});
  CHECK(shareOf(place, Sand) < 0.01);

  const Terrain tiny = partOf(truth, {0, 0, 10, 10});
  CHECK(learnGround({&tiny}, 90).empty());
}

TEST_CASE("a style with a damaged landscape is refused by name", "[cover]") {
  Style whole = oddStyle();
  setClimate(whole.landscape, {});
  whole.landscape.erase("towns.moisture");
  REQUIRE(whole.landscape.size() == 10);
  for (const auto& entry : whole.landscape)
    for (int damage = 0; damage < 3; ++damage) {
      Style style = whole;
      Tensor& tensor = style.landscape[entry.first];
      if (damage == 0) tensor.values.back() = NAN;
      if (damage == 1) tensor.values.front() = 1e30F;
      if (damage == 2) tensor = {{1}, {0}};
      CoverBench bench(levelLand(4, 90), &style);
      CHECK_THROWS_WITH(bench.covered(), Catch::Contains("odd") && Catch::Contains(entry.first));
    }
}

TEST_CASE("generated maps have whole weights, and dry styles are not green", "[cover]") {
  const std::string name = GENERATE("alps", "fjords", "desert", "wadis");
  Project project{.style = name, .seed = name.size(), .hexSize = 2500};
  project.sketch.hexes = Raster<Hex>(4, 4);
  for (int hex = 0; hex < 16; ++hex)
    project.sketch.hexes[hex].kind = static_cast<HexClass>(hashAt(project.seed, hex, 0) % kHexClassCount);
  const Terrain land = generate(project, findStyles(project));
  CHECK(sumsTo255(land));
  const double green = (shareOf(land, Forest) + shareOf(land, Grass)) / (1 - shareOf(land, Water));
  CHECK((name == "desert" || name == "wadis" ? green < 0.05 : green > 0.3));
}

TEST_CASE("learned cover beats the rules and the commonest class on land that it has not seen", "[cover]") {
  SKIP_WITHOUT_REAL_DATA();
  const Terrain zion = importRegion({.elevationFiles = {realData("dem/zion_srtm.tif")},
                                     .coverFiles = {realData("landcover/zion_nlcd2011.tif")}})
                           .terrain;
  const HeldOutScores scores = scoreHeldOutCover(zion);
  CHECK(scores.learned.cells > scores.rules.cells + 0.03);
  CHECK(scores.learned.cells > scores.commonest.cells + 0.03);
  CHECK(withLinesOf(zion, {.snowLine = 5}).treeLine.value_or(0) == Approx(3250).margin(100));
}

#include <catch2/catch.hpp>
#include <numeric>
#include <set>

#include "core/raster/joined.h"
#include "core/sketch/text_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/hydrology/runoff.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/landscape/moved_features.h"
#include "core/terrain/landscape/real_place.h"
#include "core/terrain/sources.h"
#include "core/terrain/world/generation.h"

using namespace talweg;

namespace {

/// Small enough that a map of a few hexes is made in blocks, on two levels.
constexpr BlockSettings kSmallBlocks{2e4, 192};
constexpr GridRequest kFineGrid{GridSize{384, 332}};

Project smallMap(Wrap wrap = Wrap::None) {
  Project project{parseTextSketch("n^n.\n^^n~\nn^o.\nnn..\n")};
  project.hexSize = 24 * 90;
  project.wrap = wrap;
  project.sketch.towns = {{{1.5, 3}}, {{3.3, 0.5}}};
  return project;
}

const StyleSet& alps() {
  static const StyleSet kStyles = findStyles(Project{});
  return kStyles;
}

std::unique_ptr<TerrainSource> inBlocks(const Project& project, const GridRequest& request) {
  return Generation(project, alps(), request, {}, kSmallBlocks).source({});
}

Terrain allOf(TerrainSource& source) {
  return source.part({0, 0, source.grid().width, source.grid().height}, true, {});
}

bool sameRasters(const Terrain& one, const Terrain& other) {
  return one.heights == other.heights && one.waterLevel == other.waterLevel && one.drainedArea == other.drainedArea &&
         one.sediment == other.sediment && one.cover == other.cover && one.groundColour == other.groundColour;
}

bool coverSumsTo255(const Terrain& land) {
  return !land.cover.empty() && std::all_of(land.cover.begin(), land.cover.end(), [](const CoverWeights& weights) {
    return std::accumulate(weights.begin(), weights.end(), 0) == 255;
  });
}

/// The depth of each hollow, leaving out what is under water.
Field hollowsOf(const Terrain& land, Joins joins = {}) {
  const Field surface = withLakes(land.heights, land.waterLevel);
  const Field full =
      filled(land.heights,
             routeFlow(land.heights,
                       combine([](float level) -> std::uint8_t { return level != kDry; }, land.waterLevel), joins));
  return combine([](float brim, float top) { return std::max(brim - top, 0.0F); }, full, surface);
}

/// The mean step from one column, or row, to the next. The first is the one over the join.
std::vector<double> stepsOf(const Field& field, bool down) {
  std::vector<double> steps(down ? field.height() : field.width());
  for (int y = 0; y < field.height(); ++y)
    for (int x = 0; x < field.width(); ++x)
      steps[down ? y : x] += std::abs(
          field(x, y) - (down ? field(x, wrapped(y - 1, field.height())) : field(wrapped(x - 1, field.width()), y)));
  return steps;
}

/// The step over the join, as a share of the largest of the eight beside it.
double seamOf(const Field& field, bool down) {
  const std::vector<double> steps = stepsOf(field, down);
  return steps[0] / std::max(*std::max_element(steps.begin() + 1, steps.begin() + 5),
                             *std::max_element(steps.end() - 4, steps.end()));
}

Field greenOf(const Terrain& land) {
  return combine([](Rgb colour) -> float { return colour.green; }, land.groundColour);
}

Terrain valleyPlace() {
  Terrain place{tabulate(120, 90, [](int x, int y) { return 900.0F + 4 * std::abs(x - 60) - y + (x * y) % 3; }), 30};
  place.georeference = Georeference{"", 1000, 5000};
  place.credits = {"a survey"};
  place.coverClasses = tabulate(240, 180, [](int x, int) { return x < 120 ? CoverClass::Forest : CoverClass::Sand; });
  place.features.roads = {{{{0, 600}, {3600, 600}}}};
  return place;
}

}  // namespace

TEST_CASE("land that is made in blocks is the land that is made whole, and a tile alone is part of it") {
  const Project project = smallMap();
  const auto source = inBlocks(project, kFineGrid);
  const Terrain blocks = allOf(*source);
  const Terrain whole = generate(project, alps(), kFineGrid);
  const HeightRange real = {std::ranges::min(blocks.heights), std::ranges::max(blocks.heights)};
  const float relief = real.highest - real.lowest;
  CHECK(source->range().lowest <= real.lowest);
  CHECK(source->range().highest >= real.highest);
  CHECK(source->range().highest - source->range().lowest < 1.06 * relief);
  CHECK(coverSumsTo255(blocks));

  double squares = 0;
  int rivers = 0;
  int sameRivers = 0;
  int otherWater = 0;
  for (int cell = 0; cell < whole.heights.size(); ++cell) {
    squares += std::pow(whole.heights[cell] - blocks.heights[cell], 2);
    otherWater += (whole.waterLevel[cell] == kDry) != (blocks.waterLevel[cell] == kDry) ? 1 : 0;
    if (whole.drainedArea[cell] < 5000 * whole.cell * whole.cell) continue;
    ++rivers;
    // In blocks a river also has what flows in from beyond the map's edge.
    sameRivers += blocks.drainedArea[cell] > 0.9 * whole.drainedArea[cell] ? 1 : 0;
  }
  CHECK(std::sqrt(squares / whole.heights.size()) < relief / 2000);
  CHECK(otherWater < whole.heights.size() / 1000);
  CHECK(sameRivers > 0.9 * rivers);
  CHECK(std::ranges::max(hollowsOf(blocks)) < blocks.cell / 20);

  const int threads = threadCount();
  setThreadCount(threads + 1);
  const auto other = inBlocks(project, kFineGrid);
  const Window tile{170, 150, 61, 77};
  CHECK((other->part(tile, false, {}).heights == cutOut(blocks.heights, tile)));
  CHECK(sameRasters(other->part(tile, true, {}), cutOut(blocks, tile)));
  setThreadCount(threads);
  CHECK(other->range().lowest == source->range().lowest);
  CHECK(other->range().highest == source->range().highest);
  CHECK_THROWS_AS(other->part({380, 0, 5, 5}, false, {}), UsageError);

  int uphill = 0;
  REQUIRE_FALSE(source->overview().features.waterways.empty());
  for (const Waterway& river : source->overview().features.waterways) {
    float lowest = real.highest;
    for (const Point point : river.points) {
      const int x = static_cast<int>(point.x / blocks.cell);
      const int y = static_cast<int>(point.y / blocks.cell);
      if (!blocks.heights.contains(x, y) || blocks.isWet(x, y)) continue;
      uphill += blocks.heights(x, y) > lowest + 0.01F ? 1 : 0;
      lowest = std::min(lowest, blocks.heights(x, y));
    }
  }
  CHECK(uphill == 0);
}

TEST_CASE("every size and shape has the view's rivers and towns") {
  Project project = smallMap();
  project.sketch = parseTextSketch("~~~~~~\n~n^n.~\n~.nn.~\n~~~~~~\n");
  project.sketch.towns = {{{4.2, 1.8}}};
  const Terrain view = generate(project, alps(), {}, {}, {}, {.cover = false});
  const GridRequest request{GENERATE(GridSize{40, 23}, GridSize{257, 257})};
  const Terrain other = generate(project, alps(), request, {}, {}, {.cover = false});
  const Placement from = place(project, *alps().at(project.style));
  const Placement to = place(project, *alps().at(project.style), request);
  REQUIRE_FALSE(view.features.waterways.empty());
  REQUIRE_FALSE(view.features.towns.empty());
  REQUIRE(other.features.waterways.size() == view.features.waterways.size());
  REQUIRE(other.features.towns.size() == view.features.towns.size());
  CHECK(other.features.buildings.size() == view.features.buildings.size());
  const auto apart = [&](Point inView, Point inOther) {
    return (from.toSketch(inView) - to.toSketch(inOther)).length();
  };
  CHECK(apart(view.features.waterways[0].points.back(), other.features.waterways[0].points.back()) < 1e-9);
  CHECK(apart(view.features.towns[0].centre, other.features.towns[0].centre) < 1e-9);
}

TEST_CASE("a map that wraps has no seam, and its water finds a way out") {
  const Wrap wrap = GENERATE(Wrap::EastWest, Wrap::Both);
  const Joins joins{true, wrap == Wrap::Both};
  Project project = smallMap(wrap);
  project.sketch = parseTextSketch("^n...\n^n.~.\non..o\non..o\nnn^^n\n");
  project.sketch.lines = {{LineKind::River, {{1, 0.5}, {0, 0.5}}}};
  const Terrain land = generate(project, alps());
  for (const bool down : {false, true}) {
    const bool joined = !down || joins.down;
    CHECK((seamOf(land.heights, down) < 1.2) == joined);
    if (joined) CHECK(seamOf(greenOf(land), down) < 1.2);
  }
  CHECK(coverSumsTo255(land));
  CHECK(std::ranges::max(hollowsOf(land, joins)) == 0);
  const int lakeRow = static_cast<int>(3 * kRowSpacing * 24);
  CHECK(land.waterLevel(0, lakeRow) > 0);
  CHECK(land.waterLevel(0, lakeRow) == land.waterLevel(land.heights.width() - 1, lakeRow));
}

TEST_CASE("a map that wraps can repeat its edge, in blocks too, and is stretched only so far") {
  const Project project = smallMap(Wrap::Both);
  const auto source = inBlocks(project, {GridSize{257, 257}, {}, true});
  const Terrain land = allOf(*source);
  CHECK(sameRasters(cutOut(land, {0, 0, 1, 257}), cutOut(land, {256, 0, 1, 257})));
  CHECK(sameRasters(cutOut(land, {0, 0, 257, 1}), cutOut(land, {0, 256, 257, 1})));
  for (const bool down : {false, true}) CHECK(seamOf(cutOut(land.heights, {0, 0, 256, 256}), down) < 1.2);
  CHECK_THROWS_WITH(generatedSource(project, alps(), {GridSize{200, 400}}), Catch::Contains("200 x 175"));
}

TEST_CASE("water crosses a join, and a world with no sea drains to its lowest point") {
  const Field slope = tabulate(8, 6, [](int x, int y) { return 10.0F + wrapped(x - 6, 8) + wrapped(y - 2, 6); });
  const Flow flow = routeFlow(slope, {}, {true, true});
  CHECK(drainedCells(flow)(6, 2) == 48);
  CHECK(flow.receiver(0, 2) == 2 * 8 + 7);
}

TEST_CASE("a river in a window has its whole basin, and keeps its way along a level floor") {
  const auto valley = [](int side, float fall) {
    return tabulate(side, side, [=](int x, int y) {
      const float rim = x == 0 ? 50 : 0;
      return 100 + rim + 10 * std::abs((y + 0.5F) / side - 0.51F) - fall * x + 0.01F * (x * 7 % 3);
    });
  };
  const Runoff coarse = runoffOf(routeFlow(valley(64, 0.05F)));
  const Field level = cutOut(valley(128, 0), {60, 40, 40, 50});
  const Field drained =
      runoffInWindow(level, Mask(40, 50), coarse.drained, coarse.outflow, {40, 50, {30, 20}, 0.5}).drained;
  CHECK(std::ranges::max(cutOut(drained, {39, 0, 1, 50})) == Approx(4 * coarse.drained(49, 32)).epsilon(0.2));
}

TEST_CASE("a cache redoes only the stages whose input has changed, and changes no result") {
  Project project = smallMap();
  StageCache cache;
  const auto stagesRun = [&] {
    std::set<std::string> stages;
    const Terrain land = generate(project, alps(), {}, {[&](std::string_view stage, double done) {
                                    if (done < 1) stages.emplace(stage);
                                  }},
                                  [&](const Terrain& preview) { CHECK(coverSumsTo255(preview)); }, {.cache = &cache});
    CHECK(sameRasters(land, generate(project, alps())));
    return stages;
  };
  using Stages = std::set<std::string>;
  const Stages all = stagesRun();
  CHECK(all == Stages{"layout", "drainage", "surface", "erosion", "rivers", "features", "cover"});
  project.landscape.cover.forest = 0.5;
  CHECK(stagesRun() == Stages{"cover"});
  project.sketch.hexes[0].cover = CoverClass::BuiltUp;
  CHECK(stagesRun() == Stages{"features", "cover"});
  project.landscape.erosion.talusDegrees = 30;
  CHECK(stagesRun() == Stages{"erosion", "rivers", "features", "cover"});
  project.sketch.hexes[0].kind = HexClass::Plains;
  CHECK(stagesRun() == all);
}

TEST_CASE("a world beyond 16385 cells gives tiles, and an absurd one is refused before any work") {
  const Project project = smallMap();
  const auto source = inBlocks(project, {GridSize{100'000, 86'603}});
  CHECK(source->grid().width == 100'000);
  CHECK(source->overview().heights.width() <= 1024);
  const Progress idle{[](std::string_view, double) { FAIL("work began"); }};
  CHECK_THROWS_AS(generatedSource(project, alps(), {GridSize{1'000'000, 1'000'000}}, idle), UsageError);
  CHECK_THROWS_AS(generatedSource(project, alps(), {GridSize{100, 100}, 1e-6}, idle), UsageError);
  CHECK_THROWS_AS(generate(project, alps(), {GridSize{16385, 16385}}, idle), UsageError);
  CHECK_THROWS_AS(placeSource(valleyPlace(), {}, {}, GridSize{1'000'000, 5}, idle), UsageError);
}

TEST_CASE("a layer of blocks forgets old ones, and gives the same cells again") {
  int made = 0;
  BlockLayer::Recipe recipe{.side = 16, .fade = 2};
  recipe.gather = [&](const Window& window, const Progress&) { made += (window.width + 4) / 16; };
  recipe.make = [](const Window& window, const Progress&) {
    return Sheet{{Field(window.width, window.height, static_cast<float>(window.top + window.left))}};
  };
  BlockLayer layer({64, 640}, recipe);
  const Field first = layer.read({5, 3, 40, 30}, {}).land.heights;
  for (int top = 0; top < 640; top += 10) layer.read({0, top, 64, 10}, {});
  CHECK(made == 4 * 40);
  CHECK((layer.read({5, 3, 40, 30}, {}).land.heights == first));
  CHECK(made > 4 * 40);
}

TEST_CASE("an untouched place is exported exactly, and another shape takes its middle") {
  const Terrain place = valleyPlace();
  const Project untouched{.landscape = untouchedLandscape()};
  const auto same = placeSource(place, untouched);
  CHECK((allOf(*same).heights == place.heights));
  CHECK(allOf(*same).coverClasses.width() == 120);
  CHECK(same->range().lowest == std::ranges::min(place.heights));

  const auto middle = placeSource(place, untouched, {}, GridSize{90, 90});
  CHECK((allOf(*middle).heights == cutOut(place.heights, {15, 0, 90, 90})));
  CHECK(middle->overview().georeference->west == 1000 + 15 * 30);
  CHECK(middle->overview().credits == place.credits);
  CHECK(middle->overview().features.roads.at(0).points.back().x == Approx(90 * 30));
}

TEST_CASE("a place has the same landscape in the window, in an export and in a tile") {
  const auto place = std::make_shared<const Terrain>(valleyPlace());
  const Project project{.style = ""};
  const Terrain shown = applyLandscape(place, project);
  CHECK((shown.heights != place->heights));
  CHECK(sameRasters(allOf(*placeSource(*place, project)), shown));

  const auto fine = [&] { return RealPlace(place, project, {}, {}, kSmallBlocks).source(GridSize{400, 300}, {}); };
  const Terrain whole = allOf(*fine());
  CHECK(coverSumsTo255(whole));
  CHECK(whole.cover(20, 150)[layerOf(CoverClass::Forest)] > 200);
  CHECK(std::ranges::max(whole.drainedArea) > 0.7 * std::ranges::max(shown.drainedArea));
  const Window tile{180, 100, 70, 120};
  CHECK(sameRasters(fine()->part(tile, true, {}), cutOut(whole, tile)));
}

TEST_CASE("a line is cut at the edge with its levels, and a river is led on to an edge further out") {
  Features features;
  features.waterways = {{.points = {{-10, 5}, {10, 5}, {10, 25}}, .levels = {9, 7, 3}, .widths = {1, 1, 1}}};
  const Waterway cut = clippedTo(features, {20, 15}).waterways.at(0);
  CHECK((cut.points == Polyline{{0, 5}, {10, 5}, {10, 15}}));
  CHECK(cut.levels == std::vector<float>{8, 7, 5});

  leadRiversOut(features, {0, 0}, {30, 25}, {30, 30}, 1, [](Point at) { return 1 + std::abs(at.x - 13); });
  const Waterway& river = features.waterways[0];
  CHECK((river.points.back() == Point{13, 30}));
  CHECK(std::is_sorted(river.levels.rbegin(), river.levels.rend()));
  CHECK(river.widths.size() == river.points.size());
}

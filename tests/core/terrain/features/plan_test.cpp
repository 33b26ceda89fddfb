#include "core/terrain/landscape/plan.h"

#include <catch2/catch.hpp>

#include "core/geo/import.h"
#include "core/geo/map/shapes.h"
#include "core/raster/field_math.h"
#include "core/raster/resample.h"
#include "core/terrain/towns/town_style.h"
#include "tests/core/terrain/features/faults.h"
#include "tests/support/landforms.h"
#include "tests/support/real_places.h"

using namespace talweg;
using namespace talweg::test;

namespace {

/// A landform that is planned as if it had been generated from a sketch whose units are `kUnit` metres.
struct Survey {
  static constexpr double kUnit = 6400;

  Terrain land;
  Project project{{Raster<Hex>(2, 3)}};
  Style style;

  explicit Survey(Terrain terrain) : land(std::move(terrain)) {
    land.style = "test";
    project.landscape.towns.density = 0;
  }

  void addTown(Point place, TownSize size = TownSize::Village) {
    project.sketch.towns.push_back({place / kUnit, size});
  }

  Features plan(const Progress& progress = {}) const {
    return planFeatures(land, {&project, {.hexSize = kUnit * land.worldScale}, {{&style, {}}}, land.cell}, progress);
  }

  Terrain finished() const {
    Terrain result = land;
    result.features = plan();
    carveFeatures(result, result.features);
    return result;
  }
};

/// It falls to the sea in the east along y = 6450, with a level floor 1 km wide and a gully every 3.2 km on each side.
Terrain flatValley(double fall = 0.002) {
  return landform([fall](Point place) {
    const double aside = std::abs(place.y - 6450);
    const double gully = std::abs(std::fmod(place.x, 3200) - 1650);
    return fall * (12400 - place.x) + 0.002 * aside + std::max(aside - 500, 0.0) * (0.03 + gully * 2e-5);
  });
}

const Waterway& widestRiver(const Features& features) {
  REQUIRE(!features.waterways.empty());
  return *std::max_element(features.waterways.begin(), features.waterways.end(),
                           [](const Waterway& one, const Waterway& other) { return one.width < other.width; });
}

double riverLength(const Features& features) {
  double length = 0;
  for (const Waterway& river : features.waterways) length += lineLength(river.points);
  return length;
}

/// A part of the land in finer cells, with bumps of 3 m that no plan saw.
Terrain closeUp(const Terrain& land, Point corner, int cells, double cell) {
  Terrain part{.cell = cell, .corner = corner};
  part.heights = tabulate(cells, cells, [&](int x, int y) {
    const Point place = corner + Point{x + 0.5, y + 0.5} * cell;
    return sampleAt(land.heights, place / land.cell) +
           3 * static_cast<float>(std::sin(place.x / 9) * std::sin(place.y / 13));
  });
  return part;
}

}  // namespace

TEST_CASE("rivers widen, deepen and rise in order downstream, and tributaries end on a point of theirs", "[features]") {
  Survey survey(flatValley());
  const Terrain terrain = survey.finished();
  CHECK_THAT(riverFaults(terrain), Catch::Equals(Faults{}));
  const Waterway& trunk = widestRiver(terrain.features);
  CHECK(trunk.order >= 2);
  CHECK(terrain.isSea(static_cast<int>(trunk.points.back().x / 100), 64));
  int tributaries = 0;
  for (const Waterway& river : terrain.features.waterways) {
    CHECK(std::is_sorted(river.widths.begin(), river.widths.end()));
    const auto junction = std::find(trunk.points.begin(), trunk.points.end(), river.points.back());
    if (&river == &trunk || junction == trunk.points.end()) continue;
    ++tributaries;
    CHECK(river.levels.back() == trunk.levels[junction - trunk.points.begin()]);
    CHECK(river.order < trunk.order);
    CHECK(river.depth < trunk.depth);
  }
  CHECK(tributaries >= 3);
}

TEST_CASE("a river meanders on a level floor, and not in a steep valley or when told not to", "[features]") {
  const auto sinuosity = [](double fall, double meanders) {
    Survey survey(
        landform([fall](Point place) { return fall * (13000 - place.x) + fall * std::abs(place.y - 6450) * 3; }));
    survey.project.landscape.rivers.meanders = meanders;
    const Polyline line = widestRiver(survey.plan()).points;
    return lineLength(line) / (line.back() - line.front()).length();
  };
  CHECK(sinuosity(0.002, 1) > 1.1);
  CHECK(sinuosity(0.002, 0) < 1.01);
  CHECK(sinuosity(0.08, 1) < 1.01);
}

TEST_CASE("density and a style's moisture set how many rivers there are", "[features]") {
  Survey survey(flatValley());
  const double usual = riverLength(survey.plan());
  survey.project.landscape.rivers.density = 1;
  CHECK(riverLength(survey.plan()) > 1.3 * usual);
  survey.project.landscape.rivers.density = 0;
  CHECK(riverLength(survey.plan()) < usual / 2);
  survey.project.landscape.rivers.density = 0.5;
  survey.style.landscape["towns.moisture"] = {{1}, {0.1F}};
  CHECK(riverLength(survey.plan()) < usual / 2);
  survey.project.landscape.rivers.enabled = false;
  CHECK(survey.plan().waterways.empty());
}

TEST_CASE("a lake is a level polygon with its island as a hole, and a river leaves its outlet", "[features]") {
  Survey survey(landform([](Point place) {
    const double out = (place - kLandformMiddle).length();
    return out < 500    ? 110
           : out < 2000 ? 90
                        : 110 + 0.01 * (kLandformMiddle.x + 1100 - place.x) * (out - 1900) / 110 / out * 200;
  }));
  for (int x = 84; x < 128; ++x)
    survey.land.heights(x, 64) = std::min(survey.land.heights(x, 64), 184.0F - static_cast<float>(x));
  flood(survey.land, kLandformMiddle, 2000, 100);
  const Features features = survey.plan();
  REQUIRE(features.lakes.size() == 1);
  const Lake& lake = features.lakes[0];
  CHECK(lake.level == 100);
  REQUIRE(lake.parts.size() == 1);
  REQUIRE(lake.parts[0].holes.size() == 1);
  CHECK(ringArea(lake.parts[0].outer) == Approx(3.1416 * 2000 * 2000).epsilon(0.03));
  CHECK(ringArea(lake.parts[0].holes[0]) == Approx(3.1416 * 500 * 500).epsilon(0.05));
  CHECK(std::any_of(features.waterways.begin(), features.waterways.end(), [&](const Waterway& river) {
    return lake.outlet && distanceToLine(river.points, *lake.outlet) < 50 && river.levels.front() == 100 &&
           river.points.back().x > 12700;
  }));
}

TEST_CASE("a road climbs a cone of 40% by hairpins that keep to the ground", "[features]") {
  Survey survey(
      landform([](Point place) { return std::clamp(cone(place, kLandformMiddle, 1000, 2500), 10.0, 850.0); }));
  survey.project.landscape.rivers.enabled = false;
  const double grade = survey.project.landscape.towns.maxGrade = GENERATE(0.05, 0.12);
  survey.addTown(kLandformMiddle);
  survey.addTown({2000, 5000});
  const Terrain terrain = survey.finished();
  CHECK_THAT(roadFaults(terrain, grade), Catch::Equals(Faults{}));
  double length = 0;
  double furthest = 0;
  for (const Road& road : terrain.features.roads) {
    if (road.kind == RoadClass::Residential) continue;
    length += lineLength(road.points);
    for (std::size_t index = 0; index < road.points.size(); ++index)
      furthest = std::max<double>(furthest,
                                  std::abs(road.levels[index] - sampleAt(terrain.heights, road.points[index] / 100)));
  }
  CHECK(length > 840 / grade);
  CHECK(length < 1.4 * 840 / grade + 2500);
  CHECK(furthest < 20);
}

TEST_CASE("in cells of 2 m a road is graded, its bridge leaves the river flowing, and parts agree", "[features]") {
  Survey survey(flatValley());
  survey.addTown({9600, 5500});
  survey.addTown({9700, 7400});
  const Features features = survey.plan();
  const Waterway& trunk = widestRiver(features);
  const auto bridge = std::find_if(features.roads.begin(), features.roads.end(), [&](const Road& road) {
    return road.bridge && distanceToLine(trunk.points, road.points[0]) < 60;
  });
  REQUIRE(bridge != features.roads.end());
  const Point corner{2 * std::floor(bridge->points[0].x / 2) - 200, 2 * std::floor(bridge->points[0].y / 2) - 200};
  Terrain whole = closeUp(survey.land, corner, 200, 2);
  carveFeatures(whole, features);
  const auto isIn = [&](Point place) { return (place - bridge->points[0]).length() < 190; };

  int graded = 0;
  for (const Road& road : features.roads)
    for (std::size_t index = 0; index < road.points.size(); ++index)
      if (!road.bridge && isIn(road.points[index]) && distanceToLine(trunk.points, road.points[index]) > trunk.width) {
        CHECK(heightUnder(whole, road.points[index]) == Approx(road.levels[index]).margin(0.2));
        ++graded;
      }
  CHECK(graded > 8);
  std::vector<float> bed;
  for (std::size_t index = 0; index < trunk.points.size(); ++index) {
    if (!isIn(trunk.points[index])) continue;
    const Point cell = (trunk.points[index] - corner) / 2;
    bed.push_back(heightUnder(whole, trunk.points[index]));
    CHECK(bed.back() < trunk.levels[index] - trunk.depth / 2);
    CHECK(whole.waterLevel(static_cast<int>(cell.x), static_cast<int>(cell.y)) ==
          Approx(trunk.levels[index]).margin(0.05));
    CHECK(bridge->levels[0] > trunk.levels[index]);
  }
  CHECK(bed.size() > 8);
  CHECK(std::is_sorted(bed.rbegin(), bed.rend()));

  Terrain part = closeUp(survey.land, corner + Point{170, 130}, 70, 2);
  carveFeatures(part, features);
  CHECK((part.heights == crop(whole.heights, 85, 65, 70, 70)));
  CHECK((part.waterLevel == crop(whole.waterLevel, 85, 65, 70, 70)));
}

TEST_CASE("a drawn road keeps to its line, and a town that is put in the sea comes ashore", "[features]") {
  Survey survey(flatValley());
  const Polyline drawn{{1000, 2000}, {6000, 3000}, {11000, 2500}};
  survey.project.sketch.lines = {
      {LineKind::Road, {drawn[0] / Survey::kUnit, drawn[1] / Survey::kUnit, drawn[2] / Survey::kUnit}}};
  const Features alone = survey.plan();
  double length = 0;
  for (const Road& road : alone.roads) {
    length += lineLength(road.points);
    CHECK(std::all_of(road.points.begin(), road.points.end(),
                      [&](Point point) { return distanceToLine(drawn, point) < 100; }));
  }
  CHECK(length == Approx(lineLength(drawn)).epsilon(0.05));

  survey.addTown({12700, 6450});
  survey.addTown({3000, 9000}, TownSize::Town);
  const Terrain terrain = survey.finished();
  REQUIRE(terrain.features.towns.size() == 2);
  CHECK(terrain.features.towns[1].centre == Point{3000, 9000});
  CHECK(terrain.features.towns[1].buildings > 3 * terrain.features.towns[0].buildings);
  CHECK_THAT(roadFaults(terrain, 0.12), Catch::Equals(Faults{}));
  CHECK_THAT(buildingFaults(terrain), Catch::Equals(Faults{}));
}

TEST_CASE("in a shrunk world houses keep their size, and towns have fewer", "[features]") {
  Survey survey(levelPlain());
  survey.addTown(kLandformMiddle, TownSize::Town);
  const Features full = survey.plan();
  survey.land.worldScale = 0.1;
  survey.land.cell /= 10;
  const Features shrunk = survey.plan();
  CHECK(shrunk.buildings.size() < full.buildings.size() / 2);
  REQUIRE(shrunk.buildings.size() > 40);
  CHECK(ringArea(shrunk.buildings.back().parts[0].outer) > 60);
  CHECK(shrunk.roads.at(0).width == full.roads.at(0).width);
}

TEST_CASE("planning stops when it is told to", "[features]") {
  Survey survey(flatValley());
  std::stop_source stop;
  const auto stopLater = [&](std::string_view, double done) {
    if (done > 0) stop.request_stop();
  };
  CHECK_THROWS_AS(survey.plan({stopLater, stop.get_token()}), Cancelled);
}

TEST_CASE("a real place keeps what is mapped and gets what it lacks", "[features]") {
  Survey survey(flatValley());
  survey.land.style.clear();
  survey.project.landscape.towns.density = 3;
  survey.land.features.waterways = {{.points = {{100, 6450}, {12500, 6450}}, .width = 20, .name = "down"},
                                    {.points = {{1650, 6450}, {1650, 100}}, .width = 2, .name = "backwards"}};
  const Features features = survey.plan();
  REQUIRE(features.waterways.size() == 2);
  CHECK(features.waterways[0].name == "down");
  CHECK(features.waterways[0].levels.size() == features.waterways[0].points.size());
  CHECK(features.waterways[1].levels.empty());
  CHECK(features.towns.size() > 2);
  CHECK(!features.buildings.empty());

  survey.land.features.buildings = features.buildings;
  CHECK(survey.plan().buildings.size() == features.buildings.size());
  survey.project.landscape = untouchedLandscape();
  CHECK((survey.finished().heights == survey.land.heights));
}

TEST_CASE("a style learns how its region is settled, and nonsense in a style's file is not believed", "[features]") {
  Terrain region = levelPlain();
  CHECK(learnTowns(region).empty());
  for (int y = 50; y < 12800; y += 100) region.features.roads.push_back({.points = {{0, 1.0 * y}, {12800, 1.0 * y}}});
  for (const double town : {2000, 6000, 10000})
    for (int house = 0; house < 100; ++house) {
      const int row = house / 10;
      region.features.buildings.push_back({{{square({town + 10 + house % 10 * 20, town + 10 + row * 20}, 9)}}, 8});
    }
  Survey survey(levelPlain());
  survey.style.landscape = learnTowns(region);
  const TownStyle learned = townStyleOf(&survey.style);
  CHECK(learned.towns == Approx(3 / (12.8 * 12.8)));
  CHECK(learned.buildings == 100);
  CHECK(learned.footprint == Approx(81));
  CHECK(learned.height == 8);

  survey.project.landscape.towns.density = 1;
  const std::size_t sparse = survey.plan().towns.size();
  survey.style.landscape["towns.settlement"] = {{3}, {1e30F, std::nanf(""), -1}};
  CHECK(townStyleOf(&survey.style).buildings == TownStyle{}.buildings);
  CHECK(survey.plan().towns.size() > sparse + 3);
  CHECK_THAT(buildingFaults(survey.finished()), Catch::Equals(Faults{}));
}

TEST_CASE("a town that another grid floods moves along its road to the shore", "[features]") {
  const Terrain land{Field(10, 10), 100, tabulate(10, 10, [](int x, int) { return x < 3 ? 0 : kDry; })};
  Features features;
  features.roads.push_back({{{250, 550}, {280, 550}, {320, 550}, {850, 550}}});
  features.towns = {{{250, 550}}, {{850, 250}}};
  fitToShores(land, {}, features);
  CHECK(features.towns[0].centre == Point{320, 550});
  CHECK(features.towns[1].centre == Point{850, 250});
}

TEST_CASE("Liechtenstein's towns are found, and its mapped rivers get beds", "[features]") {
  SKIP_WITHOUT_REAL_DATA();
  const RealPlace place = realPlaces()[0];
  Survey survey(
      importRegion(
          {.box = GeoBox{9.46, 47.04, 9.64, 47.28}, .elevationFiles = place.elevation, .osmFiles = {place.osm}})
          .terrain);
  survey.land.style.clear();
  survey.style.landscape = learnTowns(survey.land);
  const TownStyle learned = townStyleOf(&survey.style);
  CHECK(learned.footprint == Approx(140).epsilon(0.3));
  const Features features = survey.plan();
  // It has eleven municipalities, some of several villages and some grown together.
  CHECK(features.towns.size() >= 8);
  CHECK(features.towns.size() <= 30);
  CHECK(features.buildings.size() == survey.land.features.buildings.size());
  CHECK(2 * std::count_if(features.waterways.begin(), features.waterways.end(),
                          [](const Waterway& way) { return !way.levels.empty(); }) >
        std::count_if(features.waterways.begin(), features.waterways.end(),
                      [](const Waterway& way) { return way.kind <= WaterwayKind::Stream && !way.tunnel; }));
}

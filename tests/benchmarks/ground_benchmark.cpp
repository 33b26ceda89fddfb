// Prints the figures of the landscape in docs/measurements.md: ground_benchmark [cover|erosion|speed]

#include <fmt/core.h>

#include <ctime>
#include <map>
#include <numbers>
#include <numeric>

#include "core/geo/import.h"
#include "core/io/locations.h"
#include "core/jobs/threads.h"
#include "core/project/open_sketch.h"
#include "core/raster/field_math.h"
#include "core/raster/resample.h"
#include "core/style/style_library.h"
#include "core/terrain/erosion/erosion.h"
#include "core/terrain/erosion/thermal.h"
#include "core/terrain/generator.h"
#include "tests/support/cover_scores.h"
#include "tests/support/folders.h"

namespace {

using namespace talweg;
using test::realData;

void measureCover() {
  const auto withRaster = [](const char* heights, const char* cover) {
    return ImportRequest{.elevationFiles = {realData(heights)}, .coverFiles = {realData(cover)}};
  };
  const char* lolo = "landcover/lolo_peak_landscape_8band.tif";
  const std::vector<std::pair<const char*, ImportRequest>> places{
      {"Liechtenstein",
       {.box = GeoBox{9.46, 47.04, 9.64, 47.28},
        .elevationFiles = {realData("dem/N47E009.SRTMGL3.hgt.zip")},
        .osmFiles = {realData("osm/liechtenstein.osm.pbf")}}},
      {"Zion", withRaster("dem/zion_srtm.tif", "landcover/zion_nlcd2011.tif")},
      {"Mount Hood", withRaster("dem/mt_hood_elev_utm.tif", "landcover/mt_hood_fbfm40_utm.tif")},
      {"Lolo Peak", withRaster(lolo, lolo)}};
  fmt::print("place: held-out cells; learned, rules, commonest as % of cells (and mean % of each class)\n");
  for (const auto& place : places) {
    const test::HeldOutScores scores = test::scoreHeldOutCover(importRegion(place.second).terrain);
    fmt::print("{}: {};", place.first, scores.cells);
    for (const test::CoverScore& score : {scores.learned, scores.rules, scores.commonest})
      fmt::print(" {:.1f} ({:.1f})", 100 * score.cells, 100 * score.classes);
    fmt::print("\n");
  }
}

/// A cone of 60 degrees and 1200 m, in a style of 30 m.
void measureCone(double cell, int iterations) {
  constexpr double kSide = 3600;
  const auto side = static_cast<int>(kSide / cell);
  const Point middle{kSide / 2, kSide / 2};
  Terrain land{tabulate(side, side,
                        [&](int x, int y) {
                          const double radius = (Point{x + 0.5, y + 0.5} * cell - middle).length();
                          return static_cast<float>(std::max(1200 - std::numbers::sqrt3 * radius, 0.0));
                        }),
               cell};
  const Project project{.landscape = {.erosion = {.talusDegrees = 35, .iterations = iterations, .gullies = 0}}};
  const double mass = std::accumulate(land.heights.begin(), land.heights.end(), 0.0);
  if (iterations <= 50)
    erode(land, {&project, {{side, side, cell}}, {}, 30});
  else  // as `talweg erode` does, with no limit on the reach
    erodeThermally(land.heights, cell, {35, iterations, 1, 30 / cell, 64});
  std::vector<double> slopes;
  std::vector<double> heights;
  for (int degrees = 0; degrees < 360; degrees += 5) {
    const Point outward{std::cos(degrees * std::numbers::pi / 180), std::sin(degrees * std::numbers::pi / 180)};
    const auto heightAt = [&](double radius) { return sampleAt(land.heights, (middle + outward * radius) / cell); };
    slopes.push_back(std::atan((heightAt(200) - heightAt(600)) / 400) * 180 / std::numbers::pi);
    heights.push_back(heightAt(400));
  }
  std::sort(slopes.begin(), slopes.end());
  std::sort(heights.begin(), heights.end());
  fmt::print("{:g} m, {} iterations: flank {:.2f} to {:.2f} degrees, out of round by {:.2f} m, mass {:+.1e} %\n", cell,
             iterations, slopes.front(), slopes.back(), heights.back() - heights.front(),
             100 * (std::accumulate(land.heights.begin(), land.heights.end(), 0.0) / mass - 1));
}

void measureErosion() {
  for (const int iterations : {50, 2000})
    for (const double cell : {30.0, 15.0, 5.0}) measureCone(cell, iterations);
}

/// The least processor time of each stage in five runs, on one thread.
void measureSpeed() {
  setThreadCount(1);
  const Project project = openSketch(resourceFolder() / "examples/island.txt");
  const StyleSet styles = findStyles(project);
  std::map<std::string, double> least;
  for (int run = 0; run < 5; ++run) {
    std::map<std::string, double> seconds;
    std::string stage = "layout";
    std::clock_t since = std::clock();
    const auto note = [&](std::string_view next, double) {
      seconds[stage] += static_cast<double>(std::clock() - since) / CLOCKS_PER_SEC;
      since = std::clock();
      stage = next;
    };
    generate(project, styles, {GridSize{1024, 1024}}, {note});
    note("", 0);
    for (const auto& entry : seconds)
      least[entry.first] = run == 0 ? entry.second : std::min(least[entry.first], entry.second);
  }
  for (const auto& entry : least) fmt::print("{}: {:.3f} s\n", entry.first, entry.second);
  fmt::print("erosion + cover + features over drainage + surface: {:.2f}\n",
             (least["erosion"] + least["cover"] + least["features"]) / (least["drainage"] + least["surface"]));
}

}  // namespace

int main(int count, char** arguments) try {
  const std::string only = count > 1 ? arguments[1] : "";
  if (only.empty() || only == "erosion") measureErosion();
  if (only.empty() || only == "speed") measureSpeed();
  if (only.empty() || only == "cover") measureCover();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}

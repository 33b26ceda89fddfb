// Times `talweg import` against gdalwarp followed by osmium export, all as whole processes on the same files. The aim
// is a ratio of at most 1.2. It also imports one village from extracts of growing size, to show the peak memory.
#include <fmt/core.h>

#include <chrono>
#include <fstream>

#include "core/io/files.h"
#include "core/io/json.h"
#include "tests/support/command.h"
#include "tests/support/places.h"
#include "tests/support/real_places.h"

using namespace talweg;
using namespace talweg::test;

namespace {

double secondsToRun(const std::vector<std::string>& words) {
  const auto start = std::chrono::steady_clock::now();
  const CommandResult result = runProgram(words);
  if (result.status != 0) throw Error(words.front() + " failed: " + result.errors);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

bool compareImport(const RealPlace& place) {
  const ScratchFolder folder;
  std::vector<std::string> import = place.importInto(folder / "place");
  import.insert(import.begin(), talwegProgram());
  double ours = HUGE_VAL;
  double warp = HUGE_VAL;
  double osmium = HUGE_VAL;
  for (int run = 0; run < 5; ++run) {
    ours = std::min(ours, secondsToRun(import));
    warp = std::min(warp, secondsToRun(gdalwarpLike(folder / "place", place.elevation, folder / "warped.tif")));
    osmium = std::min(osmium,
                      secondsToRun({"osmium", "export", "--overwrite", place.osm, "-o", folder / "features.geojson"}));
  }
  fmt::print("{:<14} import {:.3f} s, gdalwarp {:.3f} s, osmium export {:.3f} s: ratio {:.2f}\n", place.name, ours,
             warp, osmium, ours / (warp + osmium));
  return ours <= 1.2 * (warp + osmium);
}

void measureMemory(int nodes) {
  const ScratchFolder folder;
  {
    std::ofstream text(folder / "far.opl");
    for (int id = 1; id <= nodes; ++id)
      text << fmt::format("n{} x{} y{}\n", id + 1000, 20 + id % 4000 * 1e-3, 40 + id * 1e-6);
    for (int id = 1; id < nodes; id += 4)
      text << fmt::format("w{} Thighway=path Nn{},n{}\n", id + 1000, id + 1000, id + 1001);
  }
  secondsToRun(
      {"osmium", "merge", folder.write("village.osm", villageOsm()), folder / "far.opl", "-o", folder / "extract.pbf"});
  writeRaster(folder / "dem.tif", inDegrees({9.9, 49.9, 10.1, 50.1}, 0.001, [](Point, int) { return 300; }));
  secondsToRun({talwegProgram(), "import", "-o", folder / "place", "--bbox", toText(kVillageBox), "--dem",
                folder / "dem.tif", "--osm", folder / "extract.pbf", "--report", folder / "report.json"});
  const JsonValue report = JsonValue::parse(readFile(folder / "report.json"), "report.json");
  fmt::print("a village among {:>8} nodes: {:.0f} MB at the peak\n", nodes,
             report["peak_memory_bytes"].number(0, 1e15) / 1e6);
}

}  // namespace

int main() {
  try {
    bool met = true;
    for (const RealPlace& place : realPlaces()) met = compareImport(place) && met;
    for (const int nodes : {100'000, 2'000'000, 8'000'000}) measureMemory(nodes);
    return met ? 0 : 1;
  } catch (const std::exception& failure) {
    fmt::print(stderr, "{}\n", failure.what());
    return 1;
  }
}

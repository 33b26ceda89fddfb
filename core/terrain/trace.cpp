#include "core/terrain/trace.h"

#include <fmt/core.h>

#include "core/raster/filters.h"
#include "core/terrain/hydrology/main_rivers.h"
#include "core/terrain/placement.h"

namespace talweg {
namespace {

/// A hex that the grid reaches into by less than this is left out.
constexpr double kSliver = 0.1;
constexpr double kLeastHexCells = 2;

struct Tally {
  double land = 0;
  double sea = 0;
  double lake = 0;
  double landHeights = 0;
  double landSlopes = 0;
  double seaHeights = 0;
  double lakeLevels = 0;

  double cells() const { return land + sea + lake; }
};

Raster<Tally> tallyHexes(const Terrain& terrain, const Placement& placement, int columns, int rows,
                         const Progress& progress) {
  Raster<Tally> tallies(columns, rows);
  const Field slopes = slopeOf(terrain.heights, terrain.cell);
  for (int y = 0; y < slopes.height(); ++y) {
    progress.report("trace", static_cast<double>(y) / slopes.height());
    for (int x = 0; x < slopes.width(); ++x) {
      const HexIndex hex = hexAt(placement.toSketch(Point{x + 0.5, y + 0.5} * terrain.cell));
      Tally& tally = tallies(std::clamp(hex.column, 0, columns - 1), std::clamp(hex.row, 0, rows - 1));
      if (terrain.isSea(x, y)) {
        tally.sea += 1;
        tally.seaHeights += terrain.heights(x, y);
      } else if (terrain.isWet(x, y)) {
        tally.lake += 1;
        tally.lakeLevels += terrain.waterLevel(x, y);
      } else {
        tally.land += 1;
        tally.landHeights += terrain.heights(x, y);
        tally.landSlopes += slopes(x, y);
      }
    }
  }
  return tallies;
}

/// The land class whose height and ruggedness are nearest, by their ratios.
HexClass nearestClass(const Style& style, double height, double ruggedness, bool hasSea) {
  const double low = style.relief(HexClass::Coast).height;
  HexClass best = HexClass::Plains;
  double least = std::numeric_limits<double>::max();
  for (const HexClass kind : {HexClass::Coast, HexClass::Plains, HexClass::Hills, HexClass::Mountains}) {
    const ClassRelief& relief = style.relief(kind);
    const double byHeight = std::log((std::max(height, 0.0) + low) / (relief.height + low));
    const double bySlope = std::log(std::max(ruggedness, 1e-4) / relief.ruggedness);
    // Heights say less where there is no sea to count them from: a plateau is a plain.
    const double distance = byHeight * byHeight * (hasSea ? 2 : 0.25) + bySlope * bySlope;
    if (distance >= least || (kind == HexClass::Coast && !hasSea)) continue;
    least = distance;
    best = kind;
  }
  return best;
}

float rounded(double value, double steps) {
  return static_cast<float>(std::round(value * steps) / steps);
}

}  // namespace

TraceSettings paintableTrace(const Terrain& terrain) {
  const double longest = std::max(terrain.heights.width(), terrain.heights.height());
  return {std::clamp(longest / 20, 4.0, TraceSettings().hexCells), true};
}

Project trace(const Terrain& terrain, const Style& style, const TraceSettings& settings, const Progress& progress) {
  if (!(settings.hexCells >= kLeastHexCells))
    throw UsageError(fmt::format("a hex must be at least {} cells across", kLeastHexCells));
  const OutputGrid grid{terrain.heights.width(), terrain.heights.height(), terrain.cell};
  const auto hexesAlong = [](double hexes) { return std::max(static_cast<int>(std::ceil(hexes - kSliver)), 1); };
  const int columns = hexesAlong(grid.width / settings.hexCells);
  const int rows = hexesAlong(grid.height / settings.hexCells / kRowSpacing);
  if (std::max(columns, rows) > kMaxSketchSide)
    throw UsageError(fmt::format("that would make {} x {} hexes, and the limit is {} along a side: make them larger",
                                 columns, rows, kMaxSketchSide));

  Project project;
  Sketch& sketch = project.sketch;
  sketch.hexes = Raster<Hex>(columns, rows);
  const double hexSize = settings.hexCells * terrain.cell;
  const Placement placement{grid, hexSize, centredOrigin(grid, sketch.extent() * hexSize)};
  const double scale = terrain.worldScale;
  project.style = style.name;
  project.worldScale = scale;
  project.hexSize = hexSize / scale;
  project.grid = {grid.width, grid.height, grid.cell / scale};

  const Raster<Tally> tallies = tallyHexes(terrain, placement, columns, rows, progress);
  const bool hasSea = std::any_of(tallies.begin(), tallies.end(), [](const Tally& tally) { return tally.sea > 0; });
  double floor = hasSea ? 0 : std::numeric_limits<double>::max();
  for (const Tally& tally : tallies)
    if (!hasSea && tally.land > 0) floor = std::min(floor, tally.landHeights / tally.land / scale);
  for (int index = 0; index < tallies.size(); ++index) {
    const Tally& tally = tallies[index];
    Hex& hex = sketch.hexes[index];
    if (tally.cells() == 0) {  // the grid misses this corner of the sketch
      if (index > 0) hex = sketch.hexes[index % columns > 0 ? index - 1 : index - columns];
    } else if (tally.sea > tally.cells() / 2) {
      if (tally.seaHeights < -tally.sea) hex.height = rounded(tally.seaHeights / tally.sea / scale, 10);
    } else if (tally.lake > tally.land) {
      hex = {HexClass::Lake, rounded(tally.lakeLevels / tally.lake / scale, 10)};
    } else {
      hex.height = rounded(tally.landHeights / tally.land / scale, 10);
      hex.ruggedness = rounded(tally.landSlopes / tally.land, 1e4);
      hex.kind = nearestClass(style, *hex.height - floor, *hex.ruggedness, hasSea);
    }
  }
  if (settings.rivers)
    for (Polyline& river : mainRivers(terrain, hexSize)) {
      for (Point& point : river) point = placement.toSketch(point);
      sketch.lines.push_back({LineKind::River, std::move(river)});
    }
  return project;
}

}  // namespace talweg

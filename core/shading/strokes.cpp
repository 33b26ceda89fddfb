#include "core/shading/strokes.h"

#include <cmath>

#include "core/raster/field_math.h"
#include "core/shading/palette.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

/// A routed river begins where it drains this many of the portrayed square metres, and this many cells.
constexpr double kSourceBasin = 15e6;
constexpr double kSourceCells = 12;
/// A river's width grows with the square root of its flow (Leopold and Maddock 1953): 60 m for 400 square kilometres.
constexpr double kWidthPerRootBasin = 0.003;
/// A river is cut into strokes wherever it has widened by this factor.
constexpr double kWideningStep = 1.25;

Stroke roadStroke(const Road& road) {
  Stroke stroke{.points = road.points, .width = road.width > 0 ? road.width : 4, .bridge = road.bridge};
  const bool major = road.kind <= RoadClass::Secondary;
  const bool paved = road.kind < RoadClass::Track;
  stroke.colour = major ? palette::kMajorRoad : paved ? palette::kRoad : palette::kTrack;
  stroke.prominence = stroke.width * (major ? 5.0F : paved ? 1.8F : 1.2F);
  return stroke;
}

Stroke waterStroke(Polyline points, float width, float emphasis) {
  return {.points = std::move(points),
          .colour = palette::kRiver,
          .width = width,
          .prominence = width * emphasis,
          .water = true};
}

/// Takes the grid's eight directions out of a line. Its ends stay.
void relax(Polyline& line) {
  for (int pass = 0; pass < 2; ++pass) {
    const Polyline old = line;
    for (std::size_t index = 1; index + 1 < old.size(); ++index)
      line[index] = (old[index - 1] + old[index] * 2 + old[index + 1]) / 4;
  }
}

void addRoutedRivers(const Relief& relief, std::vector<Stroke>& strokes, const Progress& progress) {
  const int width = relief.width();
  const Mask sea = combine([](float shore, float surface) -> std::uint8_t { return shore > 0 && surface == 0 ? 1 : 0; },
                           relief.shore, relief.surface);
  const Flow flow = routeFlow(relief.surface, sea);
  progress.throwIfStopped();
  const Field drained = drainedCells(flow);
  const double leastCells = std::max(kSourceCells, kSourceBasin * std::pow(relief.worldScale / relief.cell, 2));
  const auto widthAt = [&](int cell) {
    return static_cast<float>(kWidthPerRootBasin * relief.cell * std::sqrt(drained[cell]));
  };

  Raster<int> mainSource(width, relief.height(), -1);
  for (int cell = 0; cell < drained.size(); ++cell) {
    if (drained[cell] < leastCells || flow.isOutlet(cell)) continue;
    int& largest = mainSource[flow.receiver[cell]];
    if (largest < 0 || drained[cell] > drained[largest]) largest = cell;
  }
  for (int source = 0; source < drained.size(); ++source) {
    if (drained[source] < leastCells || mainSource[source] >= 0 || flow.isOutlet(source)) continue;
    std::vector<int> cells = {source};
    do {
      cells.push_back(flow.receiver[cells.back()]);
    } while (!flow.isOutlet(cells.back()) && mainSource[cells.back()] == cells[cells.size() - 2]);
    Polyline line;
    for (const int cell : cells) line.push_back(relief.centreOf(cell % width, cell / width));
    relax(line);
    for (int first = 0, last = 1; last < std::ssize(cells); ++last) {
      if (last + 1 < std::ssize(cells) && widthAt(cells[last]) < kWideningStep * widthAt(cells[first])) continue;
      strokes.push_back(waterStroke({line.begin() + first, line.begin() + last + 1}, widthAt(cells[first]), 3.5F));
      first = last;
    }
  }
}

}  // namespace

std::vector<Stroke> strokesOf(const Terrain& terrain, const Relief& relief, const Progress& progress) {
  std::vector<Stroke> strokes;
  if (!terrain.style.empty() && terrain.features.waterways.empty()) addRoutedRivers(relief, strokes, progress);
  for (const Waterway& way : terrain.features.waterways)
    if (!way.tunnel)
      strokes.push_back(
          waterStroke(way.points, way.width > 0 ? way.width : 2, way.kind == WaterwayKind::Ditch ? 1 : 4));
  for (const Road& road : terrain.features.roads)
    if (!road.tunnel) strokes.push_back(roadStroke(road));
  std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& one, const Stroke& other) {
    return std::pair(!one.water, one.prominence) < std::pair(!other.water, other.prominence);
  });
  return strokes;
}

}  // namespace talweg

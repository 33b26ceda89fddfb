#include "core/terrain/hydrology/main_rivers.h"

#include "core/raster/field_math.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {
namespace {

/// A river begins where it drains this many squares of the scale's size, and is at least this many sizes long.
constexpr double kLeastBasin = 2.5;
constexpr double kLeastLength = 1;
/// Mapped rivers are sunk by this many metres, so that the routed water finds them.
constexpr float kBurnDepth = 25;

Field withMappedRivers(const Terrain& terrain) {
  Field heights = terrain.heights;
  for (const Waterway& way : terrain.features.waterways) {
    if (way.kind != WaterwayKind::River && way.kind != WaterwayKind::Stream) continue;
    for (std::size_t index = 1; index < way.points.size(); ++index) {
      const Point from = way.points[index - 1] / terrain.cell;
      const Point along = way.points[index] / terrain.cell - from;
      const int parts = 1 + static_cast<int>(2 * along.length());
      for (int part = 0; part <= parts; ++part) {
        const Point point = from + along * part / parts;
        const int x = static_cast<int>(std::floor(point.x));
        const int y = static_cast<int>(std::floor(point.y));
        const float depth = way.kind == WaterwayKind::River ? kBurnDepth : kBurnDepth / 2;
        if (heights.contains(x, y)) heights(x, y) = std::min(heights(x, y), terrain.heights(x, y) - depth);
      }
    }
  }
  return heights;
}

}  // namespace

std::vector<Polyline> mainRivers(const Terrain& terrain, double size) {
  const int width = terrain.heights.width();
  const Flow flow = routeFlow(withMappedRivers(terrain), tabulate(width, terrain.heights.height(), [&](int x, int y) {
                                return static_cast<std::uint8_t>(terrain.isSea(x, y));
                              }));
  const Field drained = drainedCells(flow);
  const double cells = size / terrain.cell;
  // Each river cell's largest source, so that a main stream runs on unbroken through its junctions.
  Raster<int> upstream(width, drained.height(), -1);
  for (const int cell : flow.downstream) {
    int& largest = upstream[flow.receiver[cell]];
    if (drained[cell] >= kLeastBasin * cells * cells && !flow.isOutlet(cell) &&
        (largest < 0 || drained[cell] > drained[largest]))
      largest = cell;
  }
  const auto centreOf = [&](int cell) {
    const int row = cell / width;
    return Point{cell % width + 0.5, row + 0.5} * terrain.cell;
  };
  std::vector<Polyline> rivers;
  for (int source = 0; source < drained.size(); ++source) {
    if (drained[source] < kLeastBasin * cells * cells || upstream[source] >= 0) continue;
    Polyline river{centreOf(source)};
    int cell = source;
    for (bool main = true; main && !flow.isOutlet(cell); cell = flow.receiver[cell]) {
      main = upstream[flow.receiver[cell]] == cell;
      if ((centreOf(cell) - river.back()).length() >= size / 4) river.push_back(centreOf(cell));
    }
    river.push_back(centreOf(cell));
    if (static_cast<double>(river.size() - 1) / 4 >= kLeastLength) rivers.push_back(std::move(river));
  }
  return rivers;
}

}  // namespace talweg

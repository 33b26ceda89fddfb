#include "core/terrain/towns/lattice.h"

#include "core/raster/field_math.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// A bridge may go this many nodes from land, so it spans twice as many.
constexpr int kStraitNodes = 2;

}  // namespace

Lattice::Lattice(const Tract& land, double spacing, const std::vector<Waterway>& rivers) : tract(land) {
  const int across = std::max(static_cast<int>(std::lround(tract.extent.x / spacing)), 1);
  const int down = std::max(static_cast<int>(std::lround(tract.extent.y / spacing)), 1);
  step = {tract.extent.x / across, tract.extent.y / down};
  const bool same = across == tract.surface.width() && down == tract.surface.height();
  const auto place = [this](int x, int y) { return Point{(x + 0.5) * step.x, (y + 0.5) * step.y}; };
  heights = same ? tract.surface : tabulate(across, down, [&](int x, int y) { return tract.heightAt(place(x, y)); });
  footing = tabulate(across, down, [&](int x, int y) {
    return tract.isWet(same ? y * across + x : tract.cellAt(place(x, y))) ? Footing::OpenWater : Footing::Land;
  });
  markShores();
  // An isthmus that is narrower than a node still joins its land.
  if (across < tract.surface.width())
    for (int cell = 0; cell < tract.surface.size(); ++cell)
      if (!tract.isWet(cell)) {
        Footing& node = footing[nodeAt(tract.centreOf(cell))];
        node = std::min(node, Footing::Strait);
      }

  for (const Waterway& river : rivers) {
    if (river.tunnel || river.points.empty() || river.kind == WaterwayKind::Ditch) continue;
    // Both banks too, where it is wide.
    const int lanes = static_cast<int>(std::min(river.width / spacing, 8.0) + 0.6);
    for (int lane = -lanes; lane <= lanes; ++lane) {
      Polyline line = river.points;
      for (std::size_t index = 0; index < line.size(); ++index) {
        if (lane != 0)
          line[index] = line[index] + rightOf(directionAt(river.points, index)) * (river.width / 2 * lane / lanes);
        line[index] = {line[index].x / step.x, line[index].y / step.y};
      }
      for (const Passage& passage : passagesOf(line, 1))
        if (const int node = nodeAt(passage.x, passage.y); isDry(node)) footing[node] = Footing::River;
    }
  }
}

void Lattice::markShores() {
  for (int y = 0; y < rows(); ++y)
    for (int x = 0; x < columns(); ++x) {
      if (!isDry(y * columns() + x) ||
          (isDry(nodeAt(x - 1, y)) && isDry(nodeAt(x + 1, y)) && isDry(nodeAt(x, y - 1)) && isDry(nodeAt(x, y + 1))))
        continue;
      footing(x, y) = Footing::Shore;
      for (int row = y - kStraitNodes; row <= y + kStraitNodes; ++row)
        for (int column = x - kStraitNodes; column <= x + kStraitNodes; ++column) {
          Footing& other = footing[nodeAt(column, row)];
          other = std::min(other, Footing::Strait);
        }
    }
}

std::pair<int, int> Lattice::anchor() const {
  const Point origin = tract.scene.placement.origin;
  return {static_cast<int>(std::lround(origin.x / step.x)), static_cast<int>(std::lround(origin.y / step.y))};
}

}  // namespace talweg

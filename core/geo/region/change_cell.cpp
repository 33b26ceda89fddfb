#include <utility>

#include "core/geo/ground/overlay.h"
#include "core/geo/map/grid.h"
#include "core/geo/map/shapes.h"
#include "core/geo/map/warp.h"
#include "core/geo/region.h"
#include "core/raster/resample.h"

namespace talweg {
namespace {

void moveLine(Polyline& line, Point shift) {
  for (Point& point : line) point = point - shift;
}

template <typename Feature>
void moveLines(std::vector<Feature>& features, Point shift, Point extent) {
  for (Feature& feature : std::exchange(features, {})) {
    std::vector<Polyline> runs;
    moveLine(feature.points, shift);
    clipLine(std::exchange(feature.points, {}), extent, runs);
    for (Polyline& run : runs) features.emplace_back(feature).points = std::move(run);
  }
}

template <typename Feature>
void moveAreas(std::vector<Feature>& features, Point shift, Point extent) {
  for (Feature& feature : features) {
    for (Polygon& part : feature.parts) {
      moveLine(part.outer, shift);
      for (Polyline& hole : part.holes) moveLine(hole, shift);
    }
    feature.parts = clipPolygons(std::move(feature.parts), extent);
  }
  std::erase_if(features, [](const Feature& feature) { return feature.parts.empty(); });
}

}  // namespace

void changeCell(Region& region, double cell, const Progress& progress) {
  Terrain& terrain = region.terrain;
  const Frame old = gridOf(terrain);
  const Frame grid = gridForFrames({&old, 1}, cell);
  if (grid.transform == old.transform) return;
  const Point shift = old.toCell(grid.toMap({0, 0})) * old.cell();
  const double oldWidth = terrain.extent().x;
  const auto follow = [&](auto& cells, bool mayBeFiner) {
    if (cells.empty()) return;
    const double own = oldWidth / cells.width();
    const Frame target = mayBeFiner ? overlayGrid(grid, own) : grid;
    cells = resampleNearest(cells, {target.width, target.height, shift / own, target.cell() / own});
  };
  follow(terrain.waterLevel, false);
  follow(region.report.measured, false);
  follow(terrain.coverClasses, true);
  follow(terrain.colour, true);
  region.report.filledCells = std::count(region.report.measured.begin(), region.report.measured.end(), 0);
  const auto toOld = [&](std::span<Point> cells) {
    for (Point& position : cells) position = old.toCell(grid.toMap(position));
  };
  terrain.heights = warp(terrain.heights, grid.width, grid.height, toOld, Resampling::Cubic, progress);
  for (int index = 0; index < terrain.waterLevel.size(); ++index)
    if (terrain.heights[index] > terrain.waterLevel[index] + 0.5F) terrain.waterLevel[index] = kDry;
  placeOn(terrain, grid);

  Features& features = terrain.features;
  moveLines(features.roads, shift, terrain.extent());
  moveLines(features.waterways, shift, terrain.extent());
  moveAreas(features.lakes, shift, terrain.extent());
  moveAreas(features.buildings, shift, terrain.extent());
  moveAreas(features.landUse, shift, terrain.extent());
  for (Polyline& line : std::exchange(features.coastline, {})) {
    moveLine(line, shift);
    clipLine(line, terrain.extent(), features.coastline);
  }
}

}  // namespace talweg

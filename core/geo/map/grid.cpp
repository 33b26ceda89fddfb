#include "core/geo/map/grid.h"

#include <fmt/core.h>
#include <ogr_srs_api.h>

#include <algorithm>

namespace talweg {
namespace {

/// A grid of whole cells, centred in the bounds.
Frame gridWithin(const Crs& crs, const Bounds& bounds, double cell, double columns, double rows) {
  if (!(cell > 0) || !std::isfinite(cell)) throw UsageError("the cell must be more than 0 metres");
  const Point size = bounds.size();
  const std::string ground = fmt::format("{:.4g} x {:.4g} km", size.x / 1000, size.y / 1000);
  if (!(columns >= 1 && rows >= 1)) throw UsageError(fmt::format("a cell of {:g} m is too large for {}", cell, ground));
  if (columns * rows > kMaxImportedCells)
    throw UsageError(
        fmt::format("the map is too large: {} at {:g} m is {:.0f} x {:.0f} cells, and the limit is {} million; a cell "
                    "of {:g} m fits",
                    ground, cell, columns, rows, kMaxImportedCells / 1'000'000, defaultCell(cell, size)));
  const Point corner{bounds.low.x + (size.x - columns * cell) / 2, bounds.high.y - (size.y - rows * cell) / 2};
  return Frame::upright(crs, corner, cell, static_cast<int>(columns), static_cast<int>(rows));
}

Frame gridInside(const Crs& crs, const Bounds& bounds, double cell) {
  const Point cells = bounds.size() / cell;
  return gridWithin(crs, bounds, cell, std::floor(cells.x + 1e-3), std::floor(cells.y + 1e-3));
}

/// Meridians and parallels bend on the map, so each side stops at its innermost point.
Bounds inscribed(const GeoBox& box, const Crs& crs) {
  const Projector toMap(Crs::wgs84(), crs);
  Bounds inner{{-HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, HUGE_VAL}};
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    const Point along{box.west + box.span() * share, box.south + (box.north - box.south) * share};
    inner.low.x = std::max(inner.low.x, toMap({box.west, along.y}).x);
    inner.high.x = std::min(inner.high.x, toMap({box.east, along.y}).x);
    inner.low.y = std::max(inner.low.y, toMap({along.x, box.south}).y);
    inner.high.y = std::min(inner.high.y, toMap({along.x, box.north}).y);
  }
  return inner;
}

Frame gridForDegrees(std::span<const Frame> frames, std::optional<double> cell, double finest) {
  const GeoBox box = boxOf(frames);
  const Point centre = box.centre();
  if (faultOf(box) != BoxFault::TooLarge && box.span() < 90) {
    const Crs crs = Crs::centredOn(centre);
    const Bounds bounds = inscribed(box, crs);
    return gridInside(crs, bounds, cell.value_or(defaultCell(finest, bounds.size())));
  }
  const double degree = kMercatorWorld / 360;
  const double halfWidth = box.span() / 2 * metresPerDegree(0).x * std::cos(centre.y * M_PI / 180);
  const Bounds bounds{{-halfWidth, box.south * degree}, {halfWidth, box.north * degree}};
  return gridInside(Crs::worldMap(centre), bounds, cell.value_or(defaultCell(finest, bounds.size())));
}

}  // namespace

double defaultCell(double dataCell, Point size) {
  const double least = std::sqrt(size.x * size.y / kMaxImportedCells) * 1.001;
  for (const double usual : {10.0, 30.0, 90.0})  // a third of an arc second, one and three
    if (std::abs(dataCell / usual - 1) < 0.05 && usual >= least) return usual;
  const double cell = std::max(dataCell, least);
  const double digit = std::pow(10.0, std::floor(std::log10(cell)) - 1);
  const double rounded = std::round(cell / digit) * digit;
  return rounded >= least ? rounded : rounded + digit;
}

Frame gridForBox(const GeoBox& box, double cell) {
  requireValid(box);
  const Point size = box.size();
  return gridWithin(Crs::centredOn(box.centre()), {size * -0.5, size * 0.5}, cell, std::round(size.x / cell),
                    std::round(size.y / cell));
}

Frame gridForFrames(std::span<const Frame> frames, std::optional<double> cell) {
  const Frame& finest = *std::min_element(frames.begin(), frames.end(), [](const Frame& one, const Frame& other) {
    return one.groundCell() < other.groundCell();
  });
  if (finest.crs.isGeographic() || finest.crs.isMercator()) return gridForDegrees(frames, cell, finest.groundCell());

  const Crs crs = finest.crs.inMetres();
  const double unit = finest.crs.unit();
  Bounds bounds;
  for (const Frame& frame : frames) {
    std::vector<Point> points = frame.samples();
    Projector(frame.crs, finest.crs).apply(points);
    for (const Point point : points) bounds.add(point * unit);
  }
  const double own = finest.cell() * unit;
  if (!finest.isUprightAndSquare() || (cell && std::abs(*cell / own - 1) > 1e-9)) {
    const double across = std::hypot(finest.transform[1], finest.transform[4]) * unit;
    return gridInside(crs, bounds, cell.value_or(defaultCell(std::min(across, finest.groundCell()), bounds.size())));
  }
  const Point origin = finest.toMap({0, 0}) * unit;
  const double rowStep = -finest.transform[5] * unit;
  const Point first{std::round((bounds.low.x - origin.x) / own), std::round((origin.y - bounds.high.y) / rowStep)};
  const Frame size =
      gridWithin(crs, bounds, own, std::round(bounds.size().x / own), std::round(bounds.size().y / rowStep));
  return Frame::upright(crs, finest.toMap(first) * unit, own, size.width, size.height);
}

bool isWorldMap(const Frame& grid) {
  const char* method = grid.crs.empty() ? nullptr : OSRGetAttrValue(grid.crs.handle(), "PROJECTION", 0);
  return method != nullptr && std::string_view(method) == SRS_PT_EQUIRECTANGULAR;
}

Frame gridOf(const Terrain& terrain) {
  const Georeference place = terrain.georeference.value_or(Georeference{});
  return Frame::upright(Crs::fromWkt(place.crs), {place.west, place.north}, terrain.cell, terrain.heights.width(),
                        terrain.heights.height());
}

void placeOn(Terrain& terrain, const Frame& grid) {
  terrain.cell = grid.cell();
  terrain.georeference.reset();
  if (!grid.crs.empty()) terrain.georeference = Georeference{grid.crs.wkt(), grid.transform[0], grid.transform[3]};
}

}  // namespace talweg

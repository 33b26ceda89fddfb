#include "core/terrain/placement.h"

#include <fmt/core.h>

namespace talweg {
namespace {

constexpr int kLeastGridSide = 2;
/// In style cells. A period is a whole number of the Drainage stage's cells, which are larger on very large maps.
constexpr int kLeastPeriod = 16;
constexpr int kLongPeriod = 4096;
constexpr int kLongPeriodUnit = 16;
constexpr double kMostWrapStretch = 1.5;

void requireGrid(double width, double height, double cell) {
  if (!std::isfinite(cell) || cell <= 0) throw UsageError("the cell size must be above 0");
  if (!(std::min(width, height) >= kLeastGridSide))
    throw UsageError(fmt::format("a grid of {:.0f} x {:.0f} cells is too small: the least is {} along a side", width,
                                 height, kLeastGridSide));
  if (std::max(width, height) > kMaxSourceSide)
    throw UsageError(
        fmt::format("a grid of {:.0f} x {:.0f} cells is too large: the limit is {} along a side. Ask for a "
                    "smaller size or larger cells",
                    width, height, kMaxSourceSide));
}

double hexSizeOf(const Project& project, const Style& style) {
  return project.hexSize.value_or(kDefaultHexCells * style.cell) * project.worldScale;
}

/// After how many exported metres a map repeats, along each axis on which it wraps; else 0.
Point periodOf(const Project& project, const Style& style, double hexSize) {
  if (project.wrap == Wrap::None) return {};
  const double cell = style.cell * project.worldScale;
  const Point cells = project.sketch.extent() * (hexSize / cell);
  const int unit = std::max(cells.x, cells.y) > kLongPeriod ? kLongPeriodUnit : kCoarseStep;
  const auto rounded = [&](double length) {
    if (length < kLeastPeriod)
      throw UsageError(
          fmt::format("the map is too small to wrap: in this style it must be {:g} m across", kLeastPeriod * cell));
    return std::round(length / unit) * unit * cell;
  };
  return {rounded(cells.x), project.wrap == Wrap::Both ? rounded(cells.y) : 0};
}

/// The map's width and height, and its cell when none is asked for, in exported metres.
std::pair<Point, double> groundOf(const Project& project, const Style& style) {
  const double hexSize = hexSizeOf(project, style);
  const double cell = (project.grid ? project.grid->cell : style.cell) * project.worldScale;
  const Point ground = project.grid ? Point{1.0 * project.grid->width, 1.0 * project.grid->height} * cell
                                    : project.sketch.extent() * hexSize;
  const Point period = periodOf(project, style, hexSize);
  return {{period.x > 0 ? period.x : ground.x, period.y > 0 ? period.y : ground.y}, cell};
}

/// Stretches each period over the whole grid.
void joinEdges(Placement& placement, Point period) {
  const OutputGrid& grid = placement.grid;
  if (period.x > 0) {
    placement.period.width = grid.width;
    placement.origin.x = 0;
    placement.stretch.x = grid.width * grid.cell / period.x;
  }
  if (period.y > 0) {
    placement.period.height = grid.height;
    placement.origin.y = 0;
    placement.stretch.y = grid.height * grid.cell / period.y;
  }
}

}  // namespace

Placement place(const Project& project, const Style& style, const GridRequest& request) {
  if (project.sketch.hexes.empty()) throw UsageError("the sketch has no hexes");
  const auto [ground, ownCell] = groundOf(project, style);
  const Point repeated{request.repeatsEdge && project.wrap != Wrap::None ? 1.0 : 0,
                       request.repeatsEdge && project.wrap == Wrap::Both ? 1.0 : 0};
  double hexSize = hexSizeOf(project, style);
  double cell = request.cell.value_or(ownCell);
  Point size{std::round(ground.x / cell), std::round(ground.y / cell)};
  if (request.size) {
    size = Point{1.0 * request.size->width, 1.0 * request.size->height} - repeated;
    requireGrid(size.x, size.y, cell);
    const double fitting = std::max(ground.x / size.x, ground.y / size.y);
    if (request.cell)
      hexSize *= cell / fitting;
    else
      cell = fitting;
  }
  requireGrid(size.x, size.y, cell);
  const OutputGrid grid{static_cast<int>(size.x), static_cast<int>(size.y), cell};
  Placement placement{grid, hexSize, centredOrigin(grid, project.sketch.extent() * hexSize)};
  joinEdges(placement, periodOf(project, style, hexSize));
  if (request.size && std::max(placement.stretch.x, placement.stretch.y) > kMostWrapStretch)
    throw UsageError(fmt::format(
        "a map that wraps can have no ocean around it, and {} x {} cells would stretch it too far: its own shape is "
        "{:.0f} x {:.0f}",
        request.size->width, request.size->height, size.x / placement.stretch.x + repeated.x,
        size.y / placement.stretch.y + repeated.y));
  placement.grid.width += static_cast<int>(repeated.x);
  placement.grid.height += static_cast<int>(repeated.y);
  return placement;
}

GridRequest previewRequest(const Project& project, const Style& style, int maxSide) {
  const auto [ground, ownCell] = groundOf(project, style);
  const double cell = std::max(ground.x, ground.y) / maxSide;
  const double largest = std::min(ground.x, ground.y) / kLeastGridSide;
  if (cell <= ownCell && ownCell <= largest) return {};
  return {std::nullopt, std::min(std::max(cell, ownCell), largest)};
}

Point centredOrigin(const OutputGrid& grid, Point extent) {
  return Point{std::round((grid.width - extent.x / grid.cell) / 2),
               std::round((grid.height - extent.y / grid.cell) / 2)} *
         grid.cell;
}

}  // namespace talweg

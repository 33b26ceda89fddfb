#include "core/terrain/placement.h"

#include <fmt/core.h>

namespace talweg {
namespace {

constexpr int kLeastGridSide = 2;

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

/// The map's width and height, and its cell when none is asked for, in exported metres.
std::pair<Point, double> groundOf(const Project& project, const Style& style) {
  if (!project.grid) return {project.sketch.extent() * hexSizeOf(project, style), style.cell * project.worldScale};
  const double cell = project.grid->cell * project.worldScale;
  return {Point{1.0 * project.grid->width, 1.0 * project.grid->height} * cell, cell};
}

}  // namespace

Placement place(const Project& project, const Style& style, const GridRequest& request) {
  if (project.sketch.hexes.empty()) throw UsageError("the sketch has no hexes");
  const auto [ground, ownCell] = groundOf(project, style);
  double hexSize = hexSizeOf(project, style);
  double cell = request.cell.value_or(ownCell);
  Point size{std::round(ground.x / cell), std::round(ground.y / cell)};
  if (request.size) {
    size = {1.0 * request.size->width, 1.0 * request.size->height};
    requireGrid(size.x, size.y, cell);
    const double fitting = std::max(ground.x / size.x, ground.y / size.y);
    if (request.cell)
      hexSize *= cell / fitting;
    else
      cell = fitting;
  }
  requireGrid(size.x, size.y, cell);
  const OutputGrid grid{static_cast<int>(size.x), static_cast<int>(size.y), cell};
  return {grid, hexSize, centredOrigin(grid, project.sketch.extent() * hexSize)};
}

GridRequest previewRequest(const Project& project, const Style& style, int maxSide) {
  const auto [ground, ownCell] = groundOf(project, style);
  const double cell = std::max(ground.x, ground.y) / maxSide;
  if (cell <= ownCell) return {};
  return {std::nullopt, std::min(cell, std::min(ground.x, ground.y) / kLeastGridSide)};
}

Point centredOrigin(const OutputGrid& grid, Point extent) {
  return Point{std::round((grid.width - extent.x / grid.cell) / 2),
               std::round((grid.height - extent.y / grid.cell) / 2)} *
         grid.cell;
}

}  // namespace talweg

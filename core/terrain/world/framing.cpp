#include "core/terrain/world/framing.h"

#include <fmt/core.h>

namespace talweg {
namespace {

/// In style cells. The frame has a margin, so that the map's edge is land like any other.
constexpr int kFrameMargin = 16;
constexpr int kFrameUnit = 16;
/// How far a frame that wraps overlaps itself at each end: the widest fade, and land for that to be drained with.
constexpr int kWrapOverlap = 192;
/// In hexes: land at the sketch's edge has gone under by here.
constexpr double kCoastBeyondEdge = 1;
/// A level may be stretched this much rather than make the next, which costs four times as much.
constexpr double kMostStretch = 1.35;
/// Up to this many coarse cells, even a thumbnail gets the real valleys.
constexpr double kAlwaysDetailedCells = 1.5e6;
/// The Drainage stage is held whole, at about 130 bytes for each of its cells.
constexpr double kMostDrainageCells = 20e6;
constexpr double kMostFrameSide = 1 << 24;
constexpr double kFinestStep = 1.0 / 4096;

Target targetOf(Placement placement, double styleCell) {
  const Joins joins{placement.period.width > 0, placement.period.height > 0};
  OutputGrid& grid = placement.grid;
  if (joins.across) grid.width = placement.period.width;
  if (joins.down) grid.height = placement.period.height;
  return {placement,
          {grid.width, grid.height, placement.origin / -styleCell, grid.cell / styleCell / placement.stretch.x,
           placement.stretch.x / placement.stretch.y, joins}};
}

double neededStep(const Target& target) {
  return std::exp2(std::floor(std::log2(target.grid.cell * kMostStretch)));
}

/// Along which axes a grid leaves room for ocean. Rounding to whole cells of a coarse grid must not bring one.
Joins oceanAround(const Sampling& grid, Point extent, double hexCells) {
  const double least = hexCells / 2 + 2 * grid.cell;
  return {!grid.joins.across && grid.width * grid.cell - extent.x > least,
          !grid.joins.down && grid.height * grid.cellSize().y - extent.y > least};
}

bool hasLandAtEdge(const Sketch& sketch, bool eastAndWest) {
  const int length = eastAndWest ? sketch.rows() : sketch.columns();
  for (int along = 0; along < length; ++along)
    for (const int end : {0, (eastAndWest ? sketch.columns() : sketch.rows()) - 1})
      if (sketch[eastAndWest ? HexIndex{end, along} : HexIndex{along, end}].kind != HexClass::Ocean) return true;
  return false;
}

/// A frame's first cell and length along one axis.
std::pair<int, int> spanOf(double extent, double beyond, int period) {
  const auto rounded = [](double cells) { return kFrameUnit * static_cast<int>(std::ceil(cells / kFrameUnit - 1e-9)); };
  const int before = period > 0 ? kWrapOverlap : rounded(beyond + kFrameMargin);
  return {-before, before + rounded(period > 0 ? period + kWrapOverlap : extent + beyond + kFrameMargin)};
}

/// The project that has these hexes without being asked.
Project withHexSize(Project project, const Style& style, double hexSize) {
  if (project.grid) project.grid->cell *= hexSize / project.hexSize.value_or(kDefaultHexCells * style.cell);
  project.hexSize = hexSize;
  return project;
}

}  // namespace

Target Target::coarsened(double cell) const {
  Target other = *this;
  Sampling& coarse = other.grid;
  coarse.width = std::max(static_cast<int>(std::lround(grid.width * grid.cell / cell)), 2);
  coarse.cell = grid.cell * grid.width / coarse.width;
  coarse.height = std::max(static_cast<int>(std::lround(grid.height * grid.cell / coarse.cell)), 2);
  if (grid.joins.down) coarse.stretch = grid.height * grid.cellSize().y / (coarse.height * coarse.cell);
  other.placement.grid = {coarse.width, coarse.height, placement.grid.cell * grid.width / coarse.width};
  other.placement.period = {grid.joins.across ? coarse.width : 0, grid.joins.down ? coarse.height : 0};
  other.placement.stretch.y *= grid.stretch / coarse.stretch;
  return other;
}

bool Target::hasGridOf(const Target& other) const {
  return placement.grid == other.placement.grid && placement.origin == other.placement.origin;
}

Framing::Framing(const Project& project, const Style& style, const GridRequest& request) {
  const double styleCell = style.cell * project.worldScale;
  const Placement placement = place(project, style, request);
  asked = placement.grid;
  output = targetOf(placement, styleCell);
  if (neededStep(output) < kFinestStep)
    throw UsageError(
        fmt::format("cells of {:g} m are too small for a style with cells of {:g} m", asked.cell, styleCell));
  frame = {.cell = style.cell, .hexCells = placement.hexSize / project.worldScale / style.cell};
  const Point extent = project.sketch.extent() * frame.hexCells;
  if (std::max(extent.x, extent.y) > kMostFrameSide)
    throw UsageError(fmt::format("the map is too large on the ground for a style with cells of {:g} m", style.cell));

  const auto shown = [&](const Project& sized) {
    return place(sized, style, previewRequest(sized, style, kShownSide));
  };
  Placement view = request.size && request.cell
                       ? shown(withHexSize(project, style, placement.hexSize / project.worldScale))
                       : shown(project);
  const Joins ocean = oceanAround(output.grid, extent, frame.hexCells);
  const Joins oceanInView = oceanAround(targetOf(view, styleCell).grid, extent, frame.hexCells);
  padded = ocean.any();
  frame.oceanEastAndWest = ocean.across && hasLandAtEdge(project.sketch, true);
  frame.oceanNorthAndSouth = ocean.down && hasLandAtEdge(project.sketch, false);
  // The new coast needs its rivers too.
  const double more = std::ceil(kCoastBeyondEdge * view.hexSize / view.grid.cell);
  const Point added{frame.oceanEastAndWest && !oceanInView.across ? more : 0,
                    frame.oceanNorthAndSouth && !oceanInView.down ? more : 0};
  view.grid.width += 2 * static_cast<int>(added.x);
  view.grid.height += 2 * static_cast<int>(added.y);
  view.origin = view.origin + added * view.grid.cell;
  plan = targetOf(view, styleCell);

  const Sampling& grid = output.grid;
  if (grid.joins.across) frame.periodAcross = static_cast<int>(std::lround(grid.width * grid.cell));
  if (grid.joins.down) frame.periodDown = static_cast<int>(std::lround(grid.height * grid.cellSize().y));
  const double coast = kCoastBeyondEdge * frame.hexCells;
  std::tie(frame.left, frame.width) = spanOf(extent.x, frame.oceanEastAndWest ? coast : 0, frame.periodAcross);
  std::tie(frame.top, frame.height) = spanOf(extent.y, frame.oceanNorthAndSouth ? coast : 0, frame.periodDown);

  firstStep = kCoarseStep;
  while (1.0 * frame.width * frame.height > kMostDrainageCells * firstStep * firstStep) firstStep *= 2;
  if (grid.joins.any() && firstStep > kFrameUnit) throw UsageError("the map is too large on the ground to wrap");
}

double Framing::lastStep(const Target& target) const {
  return std::min(neededStep(target), firstStep);
}

std::optional<Framing> Framing::glimpse() const {
  const double step = std::min({neededStep(output), 1.0 * frame.width, 1.0 * frame.height});
  if (step <= firstStep || 1.0 * frame.width * frame.height <= kAlwaysDetailedCells * kCoarseStep * kCoarseStep)
    return std::nullopt;
  Framing quick = *this;
  quick.firstStep = step;
  quick.frame.periodAcross = quick.frame.periodDown = 0;
  quick.output.placement.grid = asked;
  quick.output.placement.period = {};
  quick.output.grid = {asked.width, asked.height, output.grid.corner, output.grid.cell, output.grid.stretch};
  quick.plan = quick.output;
  return quick;
}

}  // namespace talweg

#include "core/terrain/generator.h"

#include <fmt/core.h>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/erosion/thermal.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/surface/sea.h"
#include "core/terrain/surface/surface.h"

namespace talweg {
namespace {

/// In style cells. The frame has a margin, so that the map's edge is land like any other.
constexpr int kFrameMargin = 16;
constexpr int kFrameUnit = 16;
/// A level may be stretched this much rather than make the next, which costs four times as much.
constexpr double kMostStretch = 1.35;
/// Up to this many coarse cells, even a thumbnail gets the real valleys.
constexpr double kAlwaysDetailedCells = 1.5e6;
/// A frame has a margin and may be rounded up to a finer level than the output's.
constexpr double kMostLevelCells = 2.3 * kMaxGeneratedCells;
constexpr double kMostFrameSide = 1 << 24;
constexpr SettleSettings kLastSettling{0.45F, 0};

/// The output's grid, in style cells from the sketch's corner.
Sampling outputOnLattice(const Placement& placement, double styleCell) {
  return {placement.grid.width, placement.grid.height, placement.origin / -styleCell, placement.grid.cell / styleCell};
}

Frame frameAround(const Project& project, const Style& style, const Placement& placement, const Sampling& output) {
  Frame frame{.cell = style.cell, .hexCells = placement.hexSize / project.worldScale / style.cell};
  const Point extent = project.sketch.extent() * frame.hexCells;
  const Point size = Point{1.0 * output.width, 1.0 * output.height} * output.cell;
  // Rounding to whole cells of a coarse grid must not bring an ocean.
  frame.oceanEastAndWest = size.x - extent.x > frame.hexCells / 2 + 2 * output.cell;
  frame.oceanNorthAndSouth = size.y - extent.y > frame.hexCells / 2 + 2 * output.cell;
  const Point first{frame.oceanEastAndWest ? output.corner.x : 0, frame.oceanNorthAndSouth ? output.corner.y : 0};
  const Point last{frame.oceanEastAndWest ? first.x + size.x : extent.x,
                   frame.oceanNorthAndSouth ? first.y + size.y : extent.y};
  if (std::max(last.x - first.x, last.y - first.y) > kMostFrameSide)
    throw UsageError(fmt::format("the map is too large on the ground for a style with cells of {:g} m", style.cell));
  const auto units = [](double cells) {
    return static_cast<int>(std::ceil((cells + kFrameMargin) / kFrameUnit - 1e-9));
  };
  frame.left = -units(-first.x) * kFrameUnit;
  frame.top = -units(-first.y) * kFrameUnit;
  frame.width = units(last.x) * kFrameUnit - frame.left;
  frame.height = units(last.y) * kFrameUnit - frame.top;
  return frame;
}

/// The steps of the first and the last level.
std::pair<double, double> stepsFor(const Frame& frame, const Sampling& output) {
  const double needed = std::exp2(std::floor(std::log2(output.cell * kMostStretch)));
  const double cells = 1.0 * frame.width * frame.height;
  if (cells / (needed * needed) > kMostLevelCells)
    throw UsageError("the cells are too small for a map of this size in this style");
  const bool detailed = needed <= kCoarseStep || cells / (kCoarseStep * kCoarseStep) <= kAlwaysDetailedCells;
  const double first = detailed ? kCoarseStep : std::min(needed, 1.0 * std::min(frame.width, frame.height));
  return {first, std::min(first, needed)};
}

/// The same ground in cells no finer than the level's.
Sampling previewGrid(const Sampling& output, const Sampling& level) {
  const int width = std::max(static_cast<int>(std::lround(output.width * output.cell / level.cell)), 2);
  const double cell = output.cell * output.width / width;
  return {width, std::max(static_cast<int>(std::lround(output.height * output.cell / cell)), 2), output.corner, cell};
}

/// Takes a level to a terrain.
struct Finisher {
  const Project& project;
  const Layout& layout;
  const Drainage& drainage;
  Sea sea{layout, drainage.heights, project.seed};

  /// A preview is neither eroded nor drained: nobody can see that in the moment before the next.
  Terrain finish(const Level& level, const Sampling& grid, const Progress* last) const {
    const double cell = grid.cell * layout.frame.cell;
    Field heights =
        resample(level.heights, between(level.grid, grid), last != nullptr ? Kernel::Lanczos : Kernel::Linear);
    if (last != nullptr) {
      erodeThermally(heights, cell, {}, *last);
      last->report("rivers", 0);
      holdRivers(drainage.rivers, grid, heights);
    }
    sea.shape(heights, grid);
    const Field lakeLevel = drainage.lakes.flood(heights, grid);
    if (last != nullptr) {
      last->report("rivers", 0.3);
      const auto run = static_cast<float>(cell);
      const Field rise = combine([run](float slope) { return slope * run; },
                                 resample(layout.ruggedness, between(layout.grid, grid), Kernel::Linear));
      settle(heights, rise, lakeLevel, kLastSettling);
    }

    const auto scale = static_cast<float>(project.worldScale);
    Terrain terrain;
    terrain.cell = cell * project.worldScale;
    terrain.waterLevel = tabulate(grid.width, grid.height, [&](int x, int y) {
      return heights(x, y) <= 0 ? 0 : lakeLevel.empty() ? kDry : scale * lakeLevel(x, y);
    });
    for (float& height : heights) height *= scale;
    terrain.heights = std::move(heights);
    terrain.style = project.style;
    terrain.worldScale = project.worldScale;
    return terrain;
  }
};

}  // namespace

struct KeptStages {};

StageCache::StageCache() : stages_(std::make_unique<KeptStages>()) {}
StageCache::~StageCache() = default;

Terrain generate(const Project& project, const StyleSet& styles, const GridRequest& request, const Progress& progress,
                 const PreviewSink& preview, const GenerateOptions& options) {
  if (!styles.contains(project.style)) throw Error("the style " + project.style + " was not given");
  const Style& style = *styles.at(project.style);
  const Placement placement = place(project, style, request);
  if (std::int64_t{placement.grid.width} * placement.grid.height > kMaxGeneratedCells)
    throw UsageError(fmt::format("a grid of {} x {} cells is too large to hold whole", placement.grid.width,
                                 placement.grid.height));
  const Sampling output = outputOnLattice(placement, style.cell * project.worldScale);
  const Frame frame = frameAround(project, style, placement, output);
  const auto [firstStep, lastStep] = stepsFor(frame, output);

  progress.report("layout", 0);
  const Layout layout = layOut(project, styles, frame, firstStep);
  const Drainage drainage = drain(layout, project, progress);
  const Finisher finisher{project, layout, drainage};
  Level level{layout.grid, drainage.heights};
  while (level.grid.cell > lastStep) {
    progress.report("surface", std::pow(lastStep / level.grid.cell, 2));
    if (preview) preview(finisher.finish(level, previewGrid(output, level.grid), nullptr));
    level = refineLevel(std::move(level), layout, drainage, project.seed, options.runner, progress);
  }
  Terrain terrain = finisher.finish(level, output, &progress);
  terrain.cell = placement.grid.cell;
  return terrain;
}

}  // namespace talweg

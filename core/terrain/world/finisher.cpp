#include "core/terrain/world/finisher.h"

#include <numeric>

#include "core/jobs/together.h"
#include "core/raster/field_math.h"
#include "core/terrain/hydrology/runoff.h"
#include "core/terrain/hydrology/settle.h"

namespace talweg {
namespace {

constexpr float kLastFilledShare = 0.45F;
/// How fast the drowned land falls away beyond the frame.
constexpr float kOffshoreSlope = 0.3F;
/// The sea's floor is smooth, and may have coarser cells to stay within this many more than the layout.
constexpr double kMostFloorCells = 2e6;
/// Style cells: the floor's noise is blended over this much at the ends of a map that wraps.
constexpr int kFloorOverlap = 192;

/// The frame, and the padded grid if there is one.
Sampling floorGridOf(const Layout& layout, const Sampling* padded) {
  const Sampling own = layout.grid;
  Point first = own.corner;
  Point last = first + Point{1.0 * own.width, 1.0 * own.height} * own.cell;
  if (padded != nullptr) {
    first = {std::min(first.x, padded->corner.x), std::min(first.y, padded->corner.y)};
    last = {std::max(last.x, padded->corner.x + padded->width * padded->cell),
            std::max(last.y, padded->corner.y + padded->height * padded->cellSize().y)};
  }
  const Point overlap{own.joins.across ? kFloorOverlap : 0.0, own.joins.down ? kFloorOverlap : 0.0};
  double step = own.cell;
  const auto divides = [&](double cell) {
    return !own.joins.any() || std::gcd(layout.frame.periodAcross, kFloorOverlap) % static_cast<int>(cell) == 0;
  };
  while (divides(2 * step) &&
         (last.x - first.x) * (last.y - first.y) > (kMostFloorCells + 1.0 * own.width * own.height) * step * step)
    step *= 2;
  const Point before{std::ceil((own.corner.x - first.x + overlap.x) / step),
                     std::ceil((own.corner.y - first.y + overlap.y) / step)};
  const Point corner = own.corner - before * step;
  const Point cells = (last + overlap - corner) / step;
  return {static_cast<int>(std::ceil(cells.x - 1e-6)), static_cast<int>(std::ceil(cells.y - 1e-6)), corner, step};
}

/// 1 amid the coarse cells that pass the test, -1 amid those that fail, and 0 where they meet. A window's edge may cut
/// a strait or a spit off from the rest, so with `cutOff` the nearer kind counts there.
template <typename Test>
Field surely(const Level& water, const Sampling& grid, bool cutOff, const Test& test) {
  const Field side = resample(combine([&](float level) { return test(level) ? 1.0F : -1.0F; }, water.heights),
                              between(water.grid, grid), Kernel::Linear);
  return tabulate(grid.width, grid.height, [&](int x, int y) {
    const bool edge = cutOff && (x == 0 || y == 0 || x == grid.width - 1 || y == grid.height - 1);
    return edge || std::abs(side(x, y)) > 0.98F ? std::copysign(1.0F, side(x, y)) : 0;
  });
}

Sheet sheetOf(Field heights, const Field& lakeLevel, Runoff runoff = {}) {
  Sheet sheet{.outflow = std::move(runoff.outflow)};
  sheet.land.waterLevel = tabulate(heights.width(), heights.height(), [&](int x, int y) {
    return heights(x, y) <= 0 ? 0 : lakeLevel.empty() ? kDry : lakeLevel(x, y);
  });
  sheet.land.heights = std::move(heights);
  sheet.land.drainedArea = std::move(runoff.drained);
  return sheet;
}

}  // namespace

Finisher::Finisher(const Layout& layout, const Drainage& drainage, std::uint64_t seed, const Sampling* padded)
    : layout_(layout),
      drainage_(drainage),
      padded_(padded != nullptr),
      sea_(layout, drainage.heights, seed, floorGridOf(layout, padded)) {}

Window Finisher::neededOf(const Layer& layer, const Sampling& grid) {
  const double lobes = 3 * std::max(grid.cell, grid.cellSize().y) / layer.grid().cell;
  return layer.under(grid, std::max(kInflowReach, 1 + static_cast<int>(lobes)));
}

Field Finisher::resampled(const Layer& level, const Sampling& grid, Kernel kernel) const {
  const Window window = neededOf(level, grid);
  Field heights = resample(level.cut(window).land.heights, between(windowOf(level.grid(), window), grid), kernel);
  if (!padded_) return heights;
  const Sampling& own = layout_.grid;
  const auto beyond = [](double position, int size, bool joined) {
    return joined ? 0 : std::max({-position, position - size, 0.0});
  };
  return tabulate(grid.width, grid.height, [&](int x, int y) {
    const Point cell = toGrid(own, cellCentre(grid, x, y));
    const double cells = beyond(cell.x, own.width, own.joins.across) + beyond(cell.y, own.height, own.joins.down);
    return heights(x, y) - kOffshoreSlope * static_cast<float>(cells * own.cell * layout_.frame.cell);
  });
}

Field Finisher::flood(Field& heights, const Sampling& grid, const Level* water, bool cutOff) const {
  const auto known = [&](const auto& test) { return water != nullptr ? surely(*water, grid, cutOff, test) : Field(); };
  sea_.shape(heights, grid, known([](float level) { return level != 0; }));
  if (drainage_.lakes.inside.empty()) return {};
  return drainage_.lakes.flood(heights, grid, known([](float level) { return level > 0; }));
}

Field Finisher::riseOn(const Sampling& grid) const {
  const auto run = static_cast<float>(grid.cell * layout_.frame.cell);
  return combine([run](float slope) { return slope * run; },
                 resample(layout_.ruggedness, between(layout_.grid, grid), Kernel::Linear));
}

Sheet Finisher::flooded(Field heights, const Sampling& grid) const {
  const Field lakeLevel = flood(heights, grid, nullptr, false);
  return sheetOf(std::move(heights), lakeLevel);
}

Sheet Finisher::drained(Field heights, const Sampling& grid, const Layer* other) const {
  Level water;
  if (other != nullptr) {
    const Window window = neededOf(*other, grid);
    water = {windowOf(other->grid(), window), other->cut(window).land.waterLevel};
  }
  const Field lakeLevel = flood(heights, grid, other != nullptr ? &water : nullptr, false);
  Runoff runoff = runoffOf(settle(heights, riseOn(grid), lakeLevel, {kLastFilledShare, 0, grid.joins}));
  return sheetOf(std::move(heights), lakeLevel, std::move(runoff));
}

Sheet Finisher::drainedWindow(Field heights, const Sampling& window, const Layer& coarser) const {
  const Window under = neededOf(coarser, window);
  Sheet coarse = coarser.cut(under);
  const Level water{windowOf(coarser.grid(), under), std::move(coarse.land.waterLevel)};
  const Field lakeLevel = flood(heights, window, &water, true);
  if (isAllSea(heights)) return sheetOf(std::move(heights), lakeLevel, noRunoff(window.width, window.height));
  // The walls that steer this routing would have the settling fill whole valleys, so it does its own.
  Field surface = withLakes(heights, lakeLevel);
  const Mask sea = seaOf(heights);
  Runoff runoff;
  runTogether(
      [&] {
        settle(heights, riseOn(window), lakeLevel, {kLastFilledShare, 0});
      },
      [&] {
        runoff = runoffInWindow(std::move(surface), sea, coarse.land.drainedArea, coarse.outflow,
                                between(water.grid, window));
      });
  return sheetOf(std::move(heights), lakeLevel, std::move(runoff));
}

}  // namespace talweg

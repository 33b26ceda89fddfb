#include "core/terrain/hydrology/runoff.h"

#include <map>
#include <tuple>

#include "core/raster/field_math.h"
#include "core/raster/window.h"

namespace talweg {
namespace {

constexpr std::uint8_t kStays = 4;
constexpr float kWall = 1e9F;
/// Coarse cells. A river that is back sooner than this never left: it only runs along the window's edge.
constexpr int kLongestDetour = 2 * kInflowReach;

Mask outflowOf(const Flow& flow) {
  const int width = flow.receiver.width();
  const auto step = [](int offset) { return offset > 1 ? -1 : offset < -1 ? 1 : offset; };  // over a join
  return tabulate(width, flow.receiver.height(), [&](int x, int y) {
    const int receiver = flow.receiver(x, y);
    return static_cast<std::uint8_t>(kStays + step(receiver % width - x) + 3 * step(receiver / width - y));
  });
}

struct CoarseCell {
  int x = 0;
  int y = 0;

  bool operator==(const CoarseCell&) const = default;
  bool operator<(const CoarseCell& other) const { return std::tie(x, y) < std::tie(other.x, other.y); }
};

/// Where the coarse water crosses the edge of a window.
class Crossings {
 public:
  Crossings(const Field& drained, const Mask& outflow, const Sampling& window)
      : outflow_(outflow), window_(window), inside_(coarseCellsInside(outflow, window)) {
    const Window around = inside_.grown(1).within({0, 0, outflow.width(), outflow.height()});
    for (int y = around.top; y < around.bottom(); ++y)
      for (int x = around.left; x < around.right(); ++x) {
        if (y > inside_.top && y < inside_.bottom() - 1 && x > inside_.left) x = std::max(x, inside_.right() - 1);
        const CoarseCell cell{x, y};
        const CoarseCell next = receiverOf(cell);
        if (!isInside(cell) && isInside(next)) entries[cell] += drained(x, y);
        if (isInside(cell) && (next == cell || !isInside(next))) followOut(cell, drained(x, y));
      }
  }

  /// The cells along the window's edge, `inset` cells in, that are nearest to a coarse cell.
  Window edgeNear(CoarseCell cell, int inset) const {
    const Point size = window_.cellSize();
    const Point centre{(cell.x + 0.5 - window_.corner.x) / size.x, (cell.y + 0.5 - window_.corner.y) / size.y};
    const int reach = static_cast<int>(std::ceil(1 / size.x));
    const int right = window_.width - 1 - inset;
    const int bottom = window_.height - 1 - inset;
    const int x = std::clamp(static_cast<int>(centre.x), inset, right);
    const int y = std::clamp(static_cast<int>(centre.y), inset, bottom);
    const Window all{inset, inset, right + 1 - inset, bottom + 1 - inset};
    if (std::min(x - inset, right - x) < std::min(y - inset, bottom - y))
      return all.within({x - inset < right - x ? inset : right, y - reach, 1, 2 * reach + 1});
    return all.within({x - reach, y - inset < bottom - y ? inset : bottom, 2 * reach + 1, 1});
  }

  std::map<CoarseCell, float> entries;  ///< with the coarse cells that each brings
  std::vector<CoarseCell> exits;

 private:
  static Window coarseCellsInside(const Mask& coarse, const Sampling& window) {
    const auto cell = [](double corner, double size, int index) {
      return static_cast<int>(std::lround(corner + size * index));
    };
    const int left = cell(window.corner.x, window.cell, 1);
    const int top = cell(window.corner.y, window.cellSize().y, 1);
    return Window{left, top, cell(window.corner.x, window.cell, window.width - 1) - left,
                  cell(window.corner.y, window.cellSize().y, window.height - 1) - top}
        .within({0, 0, coarse.width(), coarse.height()});
  }

  bool isInside(CoarseCell cell) const { return !inside_.within({cell.x, cell.y, 1, 1}).empty(); }

  CoarseCell receiverOf(CoarseCell cell) const {
    if (!outflow_.contains(cell.x, cell.y)) return cell;
    const int way = outflow_(cell.x, cell.y);
    return {cell.x + way % 3 - 1, cell.y + way / 3 - 1};
  }

  void followOut(CoarseCell start, float drained) {
    CoarseCell cell = receiverOf(start);
    for (int step = 0; step < kLongestDetour && cell != start; ++step, cell = receiverOf(cell))
      if (isInside(receiverOf(cell))) {
        entries[cell] -= drained;
        return;
      }
    exits.push_back(start);
  }

  const Mask& outflow_;
  Sampling window_;
  Window inside_;
};

template <typename Visit>
void forCellsIn(const Window& window, const Visit& visit) {
  for (int y = window.top; y < window.bottom(); ++y)
    for (int x = window.left; x < window.right(); ++x) visit(x, y);
}

}  // namespace

Runoff runoffOf(const Flow& flow) {
  return {drainedCells(flow), outflowOf(flow)};
}

Runoff noRunoff(int width, int height) {
  return {Field(width, height, 1), Mask(width, height, kStays)};
}

Runoff runoffInWindow(Field surface, const Mask& sea, const Field& coarseDrained, const Mask& coarseOutflow,
                      const Sampling& window) {
  const int width = surface.width();
  const int height = surface.height();
  if (std::min(width, height) < 3) return runoffOf(routeFlow(surface, sea));
  const Crossings crossings(coarseDrained, coarseOutflow, window);
  Mask open = sea;
  for (const CoarseCell exit : crossings.exits)
    forCellsIn(crossings.edgeNear(exit, 0), [&](int x, int y) { open(x, y) = 1; });
  for (const Window& side :
       {Window{0, 0, width, 1}, {0, height - 1, width, 1}, {0, 0, 1, height}, {width - 1, 0, 1, height}})
    forCellsIn(side, [&](int x, int y) { surface(x, y) = open(x, y) != 0 ? surface(x, y) : kWall; });

  Field drained(width, height, 1);
  const auto cellsInCoarse = static_cast<float>(1 / (window.cell * window.cellSize().y));
  for (const auto& entry : crossings.entries) {
    int lowest = -1;
    forCellsIn(crossings.edgeNear(entry.first, 1), [&](int x, int y) {
      if (lowest < 0 || surface(x, y) < surface[lowest]) lowest = y * width + x;
    });
    drained[lowest] += std::max(entry.second, 0.0F) * cellsInCoarse;
  }
  const Flow flow = routeFlow(surface, sea);
  for (const int cell : flow.downstream)
    if (!flow.isOutlet(cell)) drained[flow.receiver[cell]] += drained[cell];
  return {std::move(drained), outflowOf(flow)};
}

}  // namespace talweg

#include "core/terrain/vectors/corridor.h"

#include "core/jobs/threads.h"
#include "core/raster/window.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

constexpr int kCorridorTile = 32;

/// Gathers the strips of one cell. Levels are weighted by inverse distance (Shepard), falling to 0 at the reach.
struct SideSum {
  BedSide side;
  double weights = 0;
  double levels = 0;
  double falls = 0;
  float lowest = std::numeric_limits<float>::max();
  float highest = std::numeric_limits<float>::lowest();

  void add(const BedStrip& strip, Point place) {
    const double beside = shareBeside(strip.from, strip.to, place);
    const double share = std::clamp(beside, 0.0, 1.0);
    const auto outside = static_cast<float>((place - mix(strip.from, strip.to, share)).length() - strip.halfWidth);
    if (outside >= strip.reach) return;
    const auto level = static_cast<float>(strip.fromLevel + (strip.toLevel - strip.fromLevel) * share);
    const float beyond = std::max(outside, 0.0F);
    const float far = beyond > 0 ? std::min(beyond / strip.reach, 0.9999F) : 0;
    const float slack = strip.slope * beyond / (1 - far);
    const double nearness = (1 - far) / (far + 0.01);
    const double weight = nearness * nearness * nearness * nearness;
    weights += weight;
    // Each strip's slope is carried on past its ends, or the mean would have a step at every point.
    falls += weight * strip.fall;
    levels += weight * (strip.fromLevel + (strip.toLevel - strip.fromLevel) * std::clamp(beside, -2.0, 3.0));
    lowest = std::min(lowest, level);
    highest = std::max(highest, level);
    if (side.nearest == nullptr) side = {&strip, outside, level, far, slack};
    if (outside < side.outside) side = {&strip, outside, level, side.far, side.slack};
    side.far = std::min(side.far, far);
    side.slack = std::min(side.slack, slack);
  }
};

}  // namespace

void forCellsBeside(const Terrain& land, const std::vector<BedStrip>& strips, const Progress& progress,
                    const std::function<void(int, const BedSide&)>& visit) {
  if (strips.empty()) return;
  const std::pair<int, int> first = firstCellOf(land);
  const Window all{0, 0, land.heights.width(), land.heights.height()};
  const auto windowOf = [&](const BedStrip& strip) {
    const auto index = [&](double metres, int origin, int count) {
      return static_cast<int>(std::clamp(std::ceil(metres / land.cell - 0.5) - origin, 0.0, 1.0 * count));
    };
    const double reach = strip.halfWidth + strip.reach;
    const int left = index(std::min(strip.from.x, strip.to.x) - reach, first.first, all.width);
    const int top = index(std::min(strip.from.y, strip.to.y) - reach, first.second, all.height);
    return Window{left, top, index(std::max(strip.from.x, strip.to.x) + reach, first.first, all.width) - left,
                  index(std::max(strip.from.y, strip.to.y) + reach, first.second, all.height) - top};
  };
  const auto tilesFor = [](int cells) { return (cells + kCorridorTile - 1) / kCorridorTile; };
  Raster<std::vector<const BedStrip*>> tiles(tilesFor(all.width), tilesFor(all.height));
  for (const BedStrip& strip : strips) {
    const Window window = windowOf(strip);
    if (window.empty()) continue;
    for (int y = window.top / kCorridorTile; y < tilesFor(window.bottom()); ++y)
      for (int x = window.left / kCorridorTile; x < tilesFor(window.right()); ++x) tiles(x, y).push_back(&strip);
  }

  parallelFor(tiles.size(), [&](int index) {
    if (tiles[index].empty()) return;
    progress.throwIfStopped();
    const Window tile = all.within(
        {index % tiles.width() * kCorridorTile, index / tiles.width() * kCorridorTile, kCorridorTile, kCorridorTile});
    Raster<SideSum> sums(tile.width, tile.height);
    for (const BedStrip* strip : tiles[index]) {
      const Window window = windowOf(*strip).within(tile);
      for (int y = window.top; y < window.bottom(); ++y)
        for (int x = window.left; x < window.right(); ++x)
          sums(x - tile.left, y - tile.top)
              .add(*strip, Point{first.first + x + 0.5, first.second + y + 0.5} * land.cell);
    }
    for (int y = tile.top; y < tile.bottom(); ++y)
      for (int x = tile.left; x < tile.right(); ++x) {
        SideSum& sum = sums(x - tile.left, y - tile.top);
        if (sum.side.nearest == nullptr || land.isWet(x, y)) continue;
        if (sum.side.outside > 0)
          sum.side.level = std::clamp(static_cast<float>(sum.levels / sum.weights), sum.lowest, sum.highest);
        sum.side.fall = static_cast<float>(sum.falls / sum.weights);
        visit(y * all.width + x, sum.side);
      }
  });
}

}  // namespace talweg

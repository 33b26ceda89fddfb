#include "render/tiles/tile_tree.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <optional>

#include "core/jobs/threads.h"

namespace talweg::render {
namespace {

/// A tile's edge can follow a neighbour with as few as two of its vertices on it.
constexpr int kMaxLevelStep = 5;
constexpr std::array<std::array<int, 2>, 4> kSides = {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};

/// The lattice starts half a cell before the map, and must reach half a cell past it.
int tilesAlong(int cells, int level) {
  const int span = (kTileQuads << level) >> kCellLevel;
  return (cells + span) / span;
}

/// The chosen tile that is the same size as `key` or larger, and lies beside it.
std::optional<TileKey> neighbourOf(const std::map<TileKey, double>& chosen, TileKey key, int side, int rootLevel) {
  TileKey other{key.level, key.x + kSides[side][0], key.y + kSides[side][1]};
  if (other.x < 0 || other.y < 0) return std::nullopt;
  for (; other.level <= rootLevel; other = {other.level + 1, other.x / 2, other.y / 2})
    if (chosen.contains(other)) return other;
  return std::nullopt;
}

}  // namespace

Point TileKey::vertex(int column, int row, const Relief& relief) const {
  const auto along = [this](int tile, int index, int cells, double extent) {
    const double inCells = std::ldexp(tile * kTileQuads + index, level - kCellLevel) - 0.5;
    return std::clamp(inCells / cells, 0.0, 1.0) * extent;
  };
  return {along(x, column, relief.width(), relief.extent.x), along(y, row, relief.height(), relief.extent.y)};
}

TileTree::TileTree(const Relief& relief) {
  for (int level = kCellLevel; levels_.empty() || levels_.back().size() > 1; ++level) {
    Raster<Span> spans(tilesAlong(relief.width(), level), tilesAlong(relief.height(), level));
    parallelFor(spans.size(), [&](int index) {
      const TileKey key{level, index % spans.width(), index / spans.width()};
      Span& span = spans[index] = measure(relief, key);
      for (int child = 0; child < 4 && !levels_.empty(); ++child) {
        const Span& part = levels_.back().clamped(2 * key.x + child % 2, 2 * key.y + child / 2);
        span = {std::min(span.low, part.low), std::max(span.high, part.high), std::max(span.error, part.error)};
      }
    });
    levels_.push_back(std::move(spans));
  }
}

/// A chord of length s misses a curve by s^2 h'' / 8, and s^2 h'' is the second difference at that spacing.
TileTree::Span TileTree::measure(const Relief& relief, TileKey key) {
  const int cells = (kTileQuads << key.level) >> kCellLevel;
  const int step = std::max(1, cells / kTileQuads / 2);
  const float quadsPerStep = static_cast<float>(cells) / static_cast<float>(kTileQuads * step);
  const Field& surface = relief.surface;
  Span span{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest(), 0};
  for (int y = key.y * cells - 1; y < (key.y + 1) * cells; y += step) {
    for (int x = key.x * cells - 1; x < (key.x + 1) * cells; x += step) {
      const float here = surface.clamped(x, y);
      const float bend = std::max(std::abs(surface.clamped(x - step, y) + surface.clamped(x + step, y) - 2 * here),
                                  std::abs(surface.clamped(x, y - step) + surface.clamped(x, y + step) - 2 * here));
      span = {std::min(span.low, here), std::max(span.high, here), std::max(span.error, bend)};
    }
  }
  span.error *= quadsPerStep * quadsPerStep / 8;
  return span;
}

TileTree::Span TileTree::spanOf(const Relief& relief, TileKey key) const {
  return key.level < kCellLevel ? measure(relief, key) : levels_[key.level - kCellLevel](key.x, key.y);
}

std::vector<ChosenTile> TileTree::choose(const Relief& relief, const View& view, Detail detail) const {
  const int rootLevel = kCellLevel + static_cast<int>(levels_.size()) - 1;
  std::map<TileKey, double> chosen;  // with their distances
  std::vector<TileKey> waiting = {{rootLevel, 0, 0}};
  const auto split = [&](TileKey key) {
    for (int child = 0; child < 4; ++child) {
      const TileKey part{key.level - 1, 2 * key.x + child % 2, 2 * key.y + child / 2};
      if (part.x < tilesAlong(relief.width(), part.level) && part.y < tilesAlong(relief.height(), part.level))
        waiting.push_back(part);
    }
  };

  std::vector<ChosenTile> tiles;
  while (!waiting.empty()) {
    while (!waiting.empty()) {
      const TileKey key = waiting.back();
      waiting.pop_back();
      const Span span = spanOf(relief, key);
      const Point first = key.vertex(0, 0, relief);
      const Point last = key.vertex(kTileQuads, kTileQuads, relief);
      const double overshoot = 0.15 * (span.high - span.low);
      Box box = Box{{first.x, -last.y, span.low - overshoot}, {last.x, -first.y, span.high + overshoot}}.exaggerated(
          view.exaggeration);
      const double distance = std::max(box.distanceTo(view.eye), 1e-3);
      const bool hasWall = first.x == 0 || first.y == 0 || last.x == relief.extent.x || last.y == relief.extent.y;
      if (hasWall) box.low.z() = (lowest() - kThickestBlock * relief.extent.length()) * view.exaggeration;
      if (!view.maySee(box)) continue;
      const double pixelsPerMetre = view.focalLength() / distance;
      const double quad = std::ldexp(relief.cell, key.level - kCellLevel);
      if (key.level > 0 && span.error * view.exaggeration * pixelsPerMetre > detail.error &&
          quad * pixelsPerMetre > 2 * detail.smallestQuad) {
        split(key);
      } else {
        chosen.emplace(key, distance);
      }
    }

    tiles.clear();
    std::vector<TileKey> tooCoarse;
    for (const auto& [key, distance] : chosen) {
      ChosenTile& tile = tiles.emplace_back(ChosenTile{key});
      for (int side = 0; side < 4; ++side) {
        const TileKey beside = neighbourOf(chosen, key, side, rootLevel).value_or(key);
        tile.stitching[side] = beside.level - key.level;
        if (tile.stitching[side] > kMaxLevelStep) tooCoarse.push_back(beside);
      }
    }
    for (const TileKey key : tooCoarse)
      if (chosen.erase(key) > 0) split(key);
  }
  std::stable_sort(tiles.begin(), tiles.end(), [&](const ChosenTile& one, const ChosenTile& other) {
    return chosen.at(one.key) < chosen.at(other.key);
  });
  return tiles;
}

}  // namespace talweg::render

#include "core/terrain/world/layer.h"

#include <set>
#include <utility>

#include "core/jobs/threads.h"
#include "core/terrain/layout/frame.h"

namespace talweg {
namespace {

/// Each block in the making needs about 150 MB.
constexpr int kMostBlocksAtOnce = 8;
/// Rows of blocks are kept up to this many cells long: the finest level of a file that is 16385 wide.
constexpr int kLongestKeptRow = 25'000;

}  // namespace

Window clippedTo(const Sampling& grid, const Window& window) {
  const auto along = [](int begin, int end, int size, bool joined) {
    if (joined) return std::pair{begin, end - begin};
    begin = std::clamp(begin, 0, size - 1);
    return std::pair{begin, std::clamp(end, begin + 1, size) - begin};
  };
  const auto [left, width] = along(window.left, window.right(), grid.width, grid.joins.across);
  const auto [top, height] = along(window.top, window.bottom(), grid.height, grid.joins.down);
  return {left, top, width, height};
}

Window Layer::under(const Sampling& other, int margin) const {
  const Sampling onThis = between(grid_, other);
  const int left = static_cast<int>(std::floor(onThis.corner.x));
  const int top = static_cast<int>(std::floor(onThis.corner.y));
  const int right = static_cast<int>(std::ceil(onThis.corner.x + onThis.width * onThis.cell));
  const int bottom = static_cast<int>(std::ceil(onThis.corner.y + onThis.height * onThis.cellSize().y));
  return clipped(Window{left, top, right - left, bottom - top}.grown(margin));
}

Sheet Layer::read(const Window& window, const Progress& progress) {
  Sheet whole;
  for (int top = window.top; top < window.bottom();) {
    const Window band{window.left, top, window.width, std::min(bandEnd(top), window.bottom()) - top};
    prepare(band, progress);
    if (band == window) return cut(band);
    layInto(whole, window.width, window.height, cut(band), {0, top - window.top, band.width, band.height});
    top = band.bottom();
  }
  return whole;
}

BlockLayer::Axis::Axis(int cells, bool joined, const Recipe& recipe) : period(joined ? cells : 0) {
  // The last block takes what is left, unless that is enough for one of its own.
  const int count = std::max(static_cast<int>((cells + recipe.side * 3LL / 4) / recipe.side), 1);
  const int outerFade = joined ? std::min(recipe.joinFade, cells / 2) : 0;
  for (int block = 0; block < count; ++block) {
    const int fade = block == 0 ? outerFade : recipe.fade;
    const int begin = block * recipe.side;
    spans.push_back({block, begin - fade, begin + fade,
                     block == count - 1 ? cells + outerFade : begin + recipe.side + recipe.fade});
  }
}

std::vector<BlockLayer::Span> BlockLayer::Axis::meeting(int begin, int end) const {
  std::vector<Span> found;
  const int first = period == 0 ? 0 : begin - wrapped(begin, period) - period;
  const int last = period == 0 ? 0 : end + period;
  for (int shift = first; shift <= last; shift += std::max(period, 1))
    for (const Span& span : spans)
      if (span.begin + shift < end && span.end + shift > begin)
        found.push_back({span.block, span.begin + shift, span.faded + shift, span.end + shift});
  return found;
}

BlockLayer::BlockLayer(const Sampling& grid, Recipe recipe)
    : Layer(grid),
      recipe_(std::move(recipe)),
      across_(grid.width, grid.joins.across, recipe_),
      down_(grid.height, grid.joins.down, recipe_) {}

int BlockLayer::bandEnd(int top) const {
  const std::vector<Span> rows = down_.meeting(top, top + 1);
  return down_.spans.size() == 1 ? std::numeric_limits<int>::max() : rows.back().end;
}

Window BlockLayer::windowOf(Key key) const {
  const Span& row = down_.spans[key.first];
  const Span& column = across_.spans[key.second];
  return {column.begin, row.begin, column.end - column.begin, row.end - row.begin};
}

void BlockLayer::prepare(const Window& window, const Progress& progress) {
  ++clock_;
  std::set<Key> missing;
  for (const Span& row : down_.meeting(window.top, window.bottom()))
    for (const Span& column : across_.meeting(window.left, window.right()))
      if (const auto block = blocks_.find({row.block, column.block}); block != blocks_.end())
        block->second.used = clock_;
      else
        missing.emplace(row.block, column.block);
  makeRoom(missing.size());

  // Neighbours in a row are made together, so that what they are made from is one window.
  std::vector<Key> run;
  for (auto key = missing.begin(); key != missing.end(); ++key) {
    run.push_back(*key);
    const bool goesOn = missing.contains({key->first, key->second + 1});
    if (!goesOn || std::ssize(run) == std::min(2 * threadCount(), kMostBlocksAtOnce))
      make(std::exchange(run, {}), progress);
  }
}

void BlockLayer::makeRoom(std::size_t blocks) {
  const std::size_t row = std::min<std::size_t>(across_.spans.size(), kLongestKeptRow / recipe_.side + 1);
  while (!blocks_.empty() && blocks_.size() + blocks > recipe_.keptRows * (row + 2)) {
    const auto oldest = std::min_element(blocks_.begin(), blocks_.end(), [](const auto& one, const auto& other) {
      return one.second.used < other.second.used;
    });
    if (oldest->second.used == clock_) return;
    blocks_.erase(oldest);
  }
}

void BlockLayer::make(const std::vector<Key>& run, const Progress& progress) {
  Window all = windowOf(run.front());
  all.width = windowOf(run.back()).right() - all.left;
  const Progress quiet{{}, progress.stop};
  if (recipe_.gather) recipe_.gather(all, quiet);
  std::vector<Sheet> sheets(run.size());
  parallelFor(static_cast<int>(run.size()), [&](int index) {
    quiet.throwIfStopped();
    sheets[index] = recipe_.make(windowOf(run[index]), quiet);
  });
  for (std::size_t index = 0; index < run.size(); ++index) blocks_[run[index]] = {std::move(sheets[index]), clock_};
}

Sheet BlockLayer::cut(const Window& window) const {
  Sheet result;
  for (const Span& row : down_.meeting(window.top, window.bottom())) {
    const int top = std::max(row.begin, window.top);
    const int height = std::min(row.end, window.bottom()) - top;
    Sheet band;
    for (const Span& column : across_.meeting(window.left, window.right())) {
      const Window place{column.begin - window.left, row.begin - top, column.end - column.begin, row.end - row.begin};
      layInto(band, window.width, height, blocks_.at({row.block, column.block}).sheet, place,
              {false, place.left, column.faded - window.left});
    }
    if (height == window.height && row.faded <= window.top)
      result = std::move(band);
    else
      layInto(result, window.width, window.height, band, {0, top - window.top, window.width, height},
              {true, row.begin - window.top, row.faded - window.top});
  }
  result.land.corner = Point{1.0 * window.left, 1.0 * window.top} * result.land.cell;
  return result;
}

Sheet madeWhole(const Sampling& grid, int fade, const std::function<Sheet(const Window&, const Progress&)>& make,
                const Progress& progress) {
  const Window all{0, 0, grid.width, grid.height};
  if (!grid.joins.any()) return make(all, progress);
  return BlockLayer(grid, {.side = std::max(grid.width, grid.height), .joinFade = fade, .make = make})
      .read(all, progress);
}

}  // namespace talweg

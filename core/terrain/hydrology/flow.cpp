#include "core/terrain/hydrology/flow.h"

#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"

namespace talweg {
namespace {

/// Two neighbouring cells in different basins.
struct Pass {
  float height;
  int first;
  int second;
  int firstBasin;
  int secondBasin;
};

/// A raster's cells and their neighbours, which may lie across an edge that is joined.
struct Neighbours {
  int width;
  int height;
  Joins joins;

  bool onOpenEdge(int x, int y) const {
    return (!joins.across && (x == 0 || x == width - 1)) || (!joins.down && (y == 0 || y == height - 1));
  }
  int at(int x, int y) const { return cellFor(y, height, joins.down) * width + cellFor(x, width, joins.across); }
};

int steepestOverJoin(const Field& heights, const Neighbours& grid, int x, int y) {
  int way = grid.at(x, y);
  float steepest = 0;
  for (int down = -1; down <= 1; ++down)
    for (int across = -1; across <= 1; ++across) {
      const int other = grid.at(x + across, y + down);
      const float slope = (heights(x, y) - heights[other]) * (across * down == 0 ? 1 : 0.70710678F);
      if (slope > steepest) way = other;
      steepest = std::max(slope, steepest);
    }
  return way;
}

/// For `count` cells from `first` on, none of which is on the edge.
TALWEG_VECTORISED void steepestInRow(const float* heights, int width, int first, int count, int* receivers) {
  const std::array<int, 8> offsets{1, width, -1, -width, width + 1, width - 1, -width + 1, -width - 1};
#pragma omp simd
  for (int cell = first; cell < first + count; ++cell) {
    int way = 0;
    float steepest = 0;
#pragma GCC unroll 8
    for (int side = 0; side < 8; ++side) {
      const int offset = offsets[side];
      const float slope = (heights[cell] - heights[cell + offset]) * (side < 4 ? 1 : 0.70710678F);
      way = slope > steepest ? offset : way;
      steepest = slope > steepest ? slope : steepest;
    }
    receivers[cell] = cell + way;
  }
}

Raster<int> steepestDescent(const Field& heights, const Mask& sea, const Neighbours& grid) {
  const int width = heights.width();
  auto receivers = Raster<int>::unfilled(width, heights.height());
  parallelFor(heights.height(), [&](int y) {
    const bool inner = y > 0 && y < grid.height - 1 && width > 2;
    if (inner) steepestInRow(heights.data(), width, y * width + 1, width - 2, receivers.data());
    for (int x = 0; x < width; x += inner ? width - 1 : 1)
      receivers(x, y) = grid.onOpenEdge(x, y) ? y * width + x : steepestOverJoin(heights, grid, x, y);
    if (sea.empty()) return;
    const std::uint8_t* wet = sea.row(y);
    int* row = receivers.row(y);
    for (int x = 0, count = width, start = y * width; x < count; ++x) row[x] = wet[x] != 0 ? start + x : row[x];
  });
  return receivers;
}

/// Rows that are labelled on their own.
struct Band {
  int begin = 0;  ///< cells
  int end = 0;
  /// For each of the band's labels, the pit that its water ends in or the cell where that leaves the band.
  std::vector<int> ends{-1};
  std::vector<int> basins;  ///< for each label
};

/// Label 0 is for all that reaches an outlet within the band.
void labelBand(const Raster<int>& receivers, const Mask& sea, const Neighbours& grid, Band& band, Raster<int>& labels) {
  const int* receiver = receivers.data();
  int* label = labels.data();
  std::fill(label + band.begin, label + band.end, -1);
  for (int cell = band.begin, end = std::min(band.end, sea.size()); cell < end; ++cell)
    label[cell] = sea[cell] != 0 ? 0 : -1;
  for (int y = band.begin / grid.width; y < band.end / grid.width; ++y)
    for (int x = 0; x < grid.width; x += y == 0 || y == grid.height - 1 ? 1 : std::max(grid.width - 1, 1))
      if (grid.onOpenEdge(x, y)) labels(x, y) = 0;
  for (int start = band.begin, first = band.begin, last = band.end; start < last; ++start) {
    int end = start;
    while (label[end] < 0 && receiver[end] != end && receiver[end] >= first && receiver[end] < last)
      end = receiver[end];
    if (label[end] < 0) {
      label[end] = static_cast<int>(band.ends.size());
      band.ends.push_back(end);
    }
    for (int cell = start; cell != end; cell = receiver[cell]) label[cell] = label[end];
  }
  band.basins.assign(band.ends.size(), -1);
  band.basins[0] = 0;
}

/// Numbers each pit's basin from 1, in the order of their first cells; all that already reaches an outlet is basin 0.
/// Returns the count.
int labelBasins(const Raster<int>& receiver, const Mask& sea, const Neighbours& grid, Raster<int>& basin) {
  constexpr int kRows = 128;
  basin = Raster<int>::unfilled(grid.width, grid.height);
  std::vector<Band> bands;
  for (int top = 0; top < grid.height && grid.width > 0; top += kRows)
    bands.push_back({top * grid.width, std::min(top + kRows, grid.height) * grid.width});
  const auto bandCount = static_cast<int>(bands.size());
  parallelFor(bandCount, [&](int band) { labelBand(receiver, sea, grid, bands[band], basin); });

  const auto bandOf = [&](int cell) -> Band& { return bands[cell / grid.width / kRows]; };
  const auto basinOf = [&](int cell) -> int& { return bandOf(cell).basins[basin[cell]]; };
  const auto onward = [&](int cell) { return receiver[bandOf(cell).ends[basin[cell]]]; };
  int count = 1;
  for (const Band& band : bands)
    for (const int start : std::span(band.ends).subspan(1)) {
      int end = start;
      while (basinOf(end) < 0 && onward(end) != end) end = onward(end);
      if (basinOf(end) < 0) basinOf(end) = count++;
      for (int cell = start; basinOf(cell) < 0; cell = onward(cell)) basinOf(cell) = basinOf(end);
    }
  parallelFor(bandCount, [&](int index) {
    const Band& band = bands[index];
    for (int& label : std::span(basin.data() + band.begin, basin.data() + band.end)) label = band.basins[label];
  });
  return count;
}

constexpr int kDivideRun = 256;

/// For each cell, a bit for each later neighbour that lies in another basin: east, south, south-east and south-west.
TALWEG_VECTORISED void markDivides(const int* basin, int width, int count, int* marks) {
#pragma omp simd
  for (int x = 0; x < count; ++x)
    marks[x] = (basin[x] != basin[x + 1] ? 1 : 0) + (basin[x] != basin[x + width] ? 2 : 0) +
               (basin[x] != basin[x + width + 1] ? 4 : 0) + (basin[x] != basin[x + width - 1] ? 8 : 0);
}

std::vector<Pass> findPasses(const Field& heights, const Raster<int>& basin, const Neighbours& grid) {
  constexpr int kBand = 32;
  const int width = heights.width();
  std::vector<std::vector<Pass>> bands((heights.height() + kBand - 1) / kBand);
  parallelFor(static_cast<int>(bands.size()), [&](int band) {
    std::vector<Pass>& found = bands[band];
    // A divide has many passes and only its lowest matters. A small cache of recent divides drops most of the others.
    std::array<int, 1024> recent{};
    recent.fill(-1);
    const auto consider = [&](int first, int second) {
      if (basin[first] == basin[second]) return;
      if (basin[first] > basin[second]) std::swap(first, second);
      const Pass pass{std::max(heights[first], heights[second]), first, second, basin[first], basin[second]};
      int& slot = recent[(static_cast<unsigned>(pass.firstBasin) * 37 + pass.secondBasin) % recent.size()];
      if (slot >= 0 && found[slot].firstBasin == pass.firstBasin && found[slot].secondBasin == pass.secondBasin) {
        if (pass.height < found[slot].height) found[slot] = pass;
      } else {
        slot = static_cast<int>(found.size());
        found.push_back(pass);
      }
    };
    if (grid.joins.any()) {
      for (int y = band * kBand; y < std::min((band + 1) * kBand, grid.height); ++y)
        for (int x = 0; x < width; ++x)
          for (const int other : {grid.at(x + 1, y), grid.at(x, y + 1), grid.at(x + 1, y + 1), grid.at(x - 1, y + 1)})
            consider(y * width + x, other);
      return;
    }
    // Passes between two cells of the edge are in basin 0 on both sides, so rows may run on into the next.
    const int end = std::min((band + 1) * kBand * width, heights.size() - width - 1);
    const std::array<int, 4> offsets{1, width, width + 1, width - 1};
    std::array<int, kDivideRun> marks{};
    for (int first = band * kBand * width; first < end; first += kDivideRun) {
      const int count = std::min(kDivideRun, end - first);
      markDivides(basin.data() + first, width, count, marks.data());
      for (int x = 0; x < count; ++x)
        for (auto bits = static_cast<unsigned>(marks[x]); bits != 0; bits &= bits - 1)
          consider(first + x, first + x + offsets[std::countr_zero(bits)]);
    }
  });
  std::vector<Pass> passes;
  for (const auto& band : bands) passes.insert(passes.end(), band.begin(), band.end());
  return passes;
}

/// The minimum spanning tree of the basins, by Boruvka's method.
std::vector<Pass> lowestPasses(std::vector<Pass> passes, int basinCount) {
  std::vector<int> group(basinCount);
  std::iota(group.begin(), group.end(), 0);
  const auto find = [&group](int basin) {
    while (group[basin] != basin) basin = group[basin] = group[group[basin]];
    return basin;
  };
  const auto lower = [](const Pass& one, const Pass& other) {
    return one.height != other.height ? one.height < other.height : one.first < other.first;
  };
  std::vector<Pass> tree;
  std::vector<int> best(basinCount);
  while (!passes.empty()) {
    std::fill(best.begin(), best.end(), -1);
    for (int index = 0; index < std::ssize(passes); ++index)
      for (const int side : {find(passes[index].firstBasin), find(passes[index].secondBasin)})
        if (best[side] < 0 || lower(passes[index], passes[best[side]])) best[side] = index;
    for (const int index : best) {
      if (index < 0 || find(passes[index].firstBasin) == find(passes[index].secondBasin)) continue;
      group[find(passes[index].secondBasin)] = find(passes[index].firstBasin);
      tree.push_back(passes[index]);
    }
    std::erase_if(passes, [&](const Pass& pass) { return find(pass.firstBasin) == find(pass.secondBasin); });
  }
  return tree;
}

/// Peels the tree's leaves towards basin 0, and turns round the path from each pass down to its pit.
void spillOver(const std::vector<Pass>& tree, int basinCount, Raster<int>& receiver) {
  std::vector<int> degree(basinCount);
  std::vector<int> remaining(basinCount);  // the XOR of a basin's passes: at degree 1, the last one
  for (int index = 0; index < std::ssize(tree); ++index)
    for (const int side : {tree[index].firstBasin, tree[index].secondBasin}) {
      ++degree[side];
      remaining[side] ^= index;
    }
  for (int start = 1; start < basinCount; ++start)
    for (int basin = start; basin != 0 && degree[basin] == 1;) {
      const Pass& pass = tree[remaining[basin]];
      const bool fromFirst = pass.firstBasin == basin;
      int next = fromFirst ? pass.second : pass.first;
      for (int cell = fromFirst ? pass.first : pass.second; cell != next;)
        cell = std::exchange(receiver[cell], std::exchange(next, cell));
      const int below = fromFirst ? pass.secondBasin : pass.firstBasin;
      remaining[below] ^= remaining[basin];
      --degree[below];
      degree[basin] = 0;
      basin = below;
    }
}

std::vector<int> downstreamOrder(const Raster<int>& receiver) {
  constexpr std::uint8_t kListed = 255;
  std::vector<std::uint8_t> waiting(receiver.size());
  for (int cell = 0; cell < receiver.size(); ++cell) waiting[receiver[cell]] += receiver[cell] != cell ? 1 : 0;
  std::vector<int> order;
  order.reserve(receiver.size());
  for (int start = 0; start < receiver.size(); ++start)
    for (int cell = start; waiting[cell] == 0; cell = receiver[cell]) {
      order.push_back(cell);
      --waiting[receiver[cell]];
      waiting[cell] = kListed;
    }
  return order;
}

}  // namespace

Flow routeFlow(const Field& heights, const Mask& sea, Joins joins) {
  if (joins.across && joins.down && std::all_of(sea.begin(), sea.end(), [](std::uint8_t wet) { return wet == 0; })) {
    Mask sink(heights.width(), heights.height());
    sink[static_cast<int>(std::min_element(heights.begin(), heights.end()) - heights.begin())] = 1;
    return routeFlow(heights, sink, joins);
  }
  const Neighbours grid{heights.width(), heights.height(), joins};
  Flow flow{steepestDescent(heights, sea, grid), {}};
  Raster<int> basin;
  const int basinCount = labelBasins(flow.receiver, sea, grid, basin);
  if (basinCount > 1) spillOver(lowestPasses(findPasses(heights, basin, grid), basinCount), basinCount, flow.receiver);
  flow.downstream = downstreamOrder(flow.receiver);
  return flow;
}

Field drainedCells(const Flow& flow) {
  Field cells(flow.receiver.width(), flow.receiver.height(), 1);
  for (const int cell : flow.downstream)
    if (!flow.isOutlet(cell)) cells[flow.receiver[cell]] += cells[cell];
  return cells;
}

Field filled(Field heights, const Flow& flow) {
  for (auto cell = flow.downstream.rbegin(); cell != flow.downstream.rend(); ++cell)
    heights[*cell] = std::max(heights[*cell], heights[flow.receiver[*cell]]);
  return heights;
}

Field breached(Field heights, const Flow& flow, float fall) {
  for (const int cell : flow.downstream) {
    const int next = flow.receiver[cell];
    if (next != cell && !(flow.isOutlet(next) && heights[next] <= 0))
      heights[next] = std::min(heights[next], heights[cell] - fall);
  }
  return heights;
}

Mask seaOf(const Field& heights) {
  return combine([](float height) -> std::uint8_t { return height <= 0 ? 1 : 0; }, heights);
}

}  // namespace talweg

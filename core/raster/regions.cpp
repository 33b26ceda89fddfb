#include "core/raster/regions.h"

#include "core/raster/field_math.h"

namespace talweg {
namespace {

struct Run {
  int begin = 0;
  int end = 0;
  int parent = 0;
  bool seeded = false;
};

int rootOf(std::vector<Run>& runs, int run) {
  while (runs[run].parent != run) run = runs[run].parent = runs[runs[run].parent].parent;
  return run;
}

/// Replaces each distance along the columns by the distance in the plane: the lower envelope of parabolas.
void distancesAlongRow(float* row, int width) {
  const std::vector<float> vertical(row, row + width);
  const auto lift = [&](int x) { return double{vertical[x]} * vertical[x] + static_cast<double>(x) * x; };
  std::vector<int> apex{0};
  std::vector<double> from{-std::numeric_limits<double>::infinity()};
  for (int x = 1; x < width; ++x) {
    const auto crossing = [&] { return (lift(x) - lift(apex.back())) / (2 * (x - apex.back())); };
    while (crossing() <= from.back()) {
      apex.pop_back();
      from.pop_back();
    }
    from.push_back(crossing());
    apex.push_back(x);
  }
  std::size_t piece = 0;
  for (int x = 0; x < width; ++x) {
    while (piece + 1 < apex.size() && from[piece + 1] < x) ++piece;
    const auto across = static_cast<float>(x - apex[piece]);
    row[x] = std::sqrt(across * across + vertical[apex[piece]] * vertical[apex[piece]]);
  }
}

}  // namespace

Mask connectedTo(const Mask& seeds, const Mask& within) {
  std::vector<Run> runs;
  std::vector<int> rowStart{0};
  for (int y = 0; y < within.height(); ++y) {
    int above = y > 0 ? rowStart[y - 1] : 0;
    for (int x = 0; x < within.width(); ++x) {
      if (within(x, y) == 0) continue;
      const int self = static_cast<int>(runs.size());
      Run run{x, x, self};
      for (; x < within.width() && within(x, y) != 0; ++x) run.seeded |= seeds(x, y) != 0;
      run.end = x;
      runs.push_back(run);
      while (above < rowStart[y] && runs[above].end < run.begin) ++above;
      for (int other = above; other < rowStart[y] && runs[other].begin <= run.end; ++other) {
        Run& root = runs[rootOf(runs, other)];
        runs[self].seeded |= root.seeded;
        root.parent = self;
      }
    }
    rowStart.push_back(static_cast<int>(runs.size()));
  }
  Mask result(within.width(), within.height());
  for (int y = 0; y < within.height(); ++y)
    for (int run = rowStart[y]; run < rowStart[y + 1]; ++run)
      if (runs[rootOf(runs, run)].seeded) std::fill(result.row(y) + runs[run].begin, result.row(y) + runs[run].end, 1);
  return result;
}

Field distanceTo(const Mask& marked, float limit) {
  Field distance = combine([limit](std::uint8_t mark) { return mark != 0 ? 0 : limit; }, marked);
  const auto carry = [&](int from, int to) {
    for (int x = 0; x < marked.width(); ++x) distance(x, to) = std::min(distance(x, to), distance(x, from) + 1);
  };
  for (int y = 1; y < marked.height(); ++y) carry(y - 1, y);
  for (int y = marked.height() - 2; y >= 0; --y) carry(y + 1, y);
  parallelFor(marked.height(), [&](int y) { distancesAlongRow(distance.row(y), marked.width()); });
  return distance;
}

}  // namespace talweg

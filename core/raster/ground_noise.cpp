#include "core/raster/ground_noise.h"

#include "core/raster/row_math.h"

namespace talweg {
namespace {

constexpr int kMostOctaves = 20;

/// Node (x, y) lies at ((x, y) + 0.5) * spacing.
struct Octave {
  double spacing = 0;
  float amplitude = 0;
  Window nodes;
};

std::vector<Octave> octavesFor(const GroundWindow& window, const Spectrum& spectrum) {
  // The variance of a uniform number, times what subdivision to a quadratic B-spline leaves of it.
  constexpr float kOctaveVariance = 0.55F * 0.55F / 3;
  std::vector<Octave> octaves;
  Octave next{spectrum.longest, 1};
  float variance = 0;
  for (int index = 0; index < kMostOctaves; ++index) {
    if (next.spacing >= spectrum.shortestCells * window.cell) octaves.push_back(next);
    variance += kOctaveVariance * next.amplitude * next.amplitude;
    next = {next.spacing / 2,
            next.amplitude * (index < spectrum.broadOctaves ? spectrum.broadRatio : spectrum.fineRatio)};
  }
  for (Octave& octave : octaves) octave.amplitude /= std::sqrt(variance);
  return octaves;
}

/// The node before a position, and the share of the way to the next.
std::pair<int, float> nodeBefore(double position, double spacing) {
  const double nodes = position / spacing - 0.5;
  const double whole = std::floor(nodes);
  return {static_cast<int>(whole), static_cast<float>(nodes - whole)};
}

Window nodesBetween(int left, int top, int right, int bottom) {
  return {left, top, right - left + 1, bottom - top + 1};
}

TALWEG_VECTORISED void mixRows(const float* first, const float* second, float share, float* result, int count) {
#pragma omp simd
  for (int x = 0; x < count; ++x) result[x] = first[x] + share * (second[x] - first[x]);
}

/// Chaikin's corner cutting: two nodes for each but the first and the last.
TALWEG_VECTORISED void subdivideRow(const float* coarse, float* fine, int count) {
#pragma omp simd
  for (int x = 0; x < count - 2; ++x) {
    fine[2 * x] = 0.75F * coarse[x + 1] + 0.25F * coarse[x];
    fine[2 * x + 1] = 0.75F * coarse[x + 1] + 0.25F * coarse[x + 2];
  }
}

TALWEG_VECTORISED void addHashes(const float* base, int left, std::uint32_t row, float amplitude, float* result,
                                 int count) {
#pragma omp simd
  for (int x = 0; x < count; ++x) result[x] = base[x] + amplitude * signedFrom(hashInRow(row, left + x));
}

/// The sum so far, which lies on `above`, subdivided and with this octave added.
Field withOctave(const Field& sum, const Window& above, const Octave& octave, std::uint64_t seed) {
  const Window& nodes = octave.nodes;
  std::vector<float> coarse(above.width);
  std::vector<float> fine(nodes.width + 2);
  Field result(nodes.width, nodes.height);
  for (int y = 0; y < nodes.height; ++y) {
    const int node = nodes.top + y;
    if (!sum.empty()) {
      const int parent = (node >> 1) - above.top;
      mixRows(sum.row(parent), sum.row(parent + 2 * (node & 1) - 1), 0.25F, coarse.data(), above.width);
      subdivideRow(coarse.data(), fine.data(), above.width);
    }
    addHashes(&fine[nodes.left & 1], nodes.left, rowKey(seed, node), octave.amplitude, result.row(y), nodes.width);
  }
  return result;
}

Field onCells(const Field& sum, const Octave& finest, const GroundWindow& window) {
  const int width = window.cells.width;
  std::vector<std::pair<int, float>> columns(width);
  for (int x = 0; x < width; ++x) columns[x] = nodeBefore(window.east(x), finest.spacing);
  Field rows(width, sum.height());
  for (int y = 0; y < sum.height(); ++y) {
    const float* nodes = sum.row(y);
    float* row = rows.row(y);
    for (int x = 0; x < width; ++x) {
      const float* pair = nodes + (columns[x].first - finest.nodes.left);
      row[x] = pair[0] + columns[x].second * (pair[1] - pair[0]);
    }
  }
  Field result(width, window.cells.height);
  for (int y = 0; y < result.height(); ++y) {
    const auto [node, share] = nodeBefore(window.south(y), finest.spacing);
    mixRows(rows.row(node - finest.nodes.top), rows.row(node - finest.nodes.top + 1), share, result.row(y), width);
  }
  return result;
}

}  // namespace

Field fractalNoise(std::uint64_t seed, const GroundWindow& window, const Spectrum& spectrum) {
  std::vector<Octave> octaves = octavesFor(window, spectrum);
  if (octaves.empty() || window.cells.empty()) return {window.cells.width, window.cells.height};
  const Octave& finest = octaves.back();
  Window nodes =
      nodesBetween(nodeBefore(window.east(0), finest.spacing).first, nodeBefore(window.south(0), finest.spacing).first,
                   nodeBefore(window.east(window.cells.width - 1), finest.spacing).first + 1,
                   nodeBefore(window.south(window.cells.height - 1), finest.spacing).first + 1);
  for (std::size_t index = octaves.size(); index-- > 0;) {
    octaves[index].nodes = nodes;
    nodes = nodesBetween(nodes.left >> 1, nodes.top >> 1, (nodes.right() - 1) >> 1, (nodes.bottom() - 1) >> 1).grown(1);
  }
  Field sum;
  for (std::size_t index = 0; index < octaves.size(); ++index)
    sum = withOctave(sum, index > 0 ? octaves[index - 1].nodes : Window{}, octaves[index], subSeed(seed, index));
  return onCells(sum, finest, window);
}

}  // namespace talweg

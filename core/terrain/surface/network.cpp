// A direct convolution with its activation and skip fused in. libtorch takes longer to load than this takes to make a
// whole map. This file alone is compiled with fused multiply-adds: each sum runs in one order at any vector width.
#include "core/terrain/surface/network.h"

#include <algorithm>

#include "core/raster/raster.h"

namespace talweg {
namespace {

constexpr int kPaddedOutputs = 16;

/// Unfilled, and starting on a cache line, so that no vector straddles two.
class AlignedFloats {
 public:
  explicit AlignedFloats(int count) : memory_(Field::unfilled(count + kLine, 1)) {}
  float* data() {
    return memory_.data() + kLine - reinterpret_cast<std::uintptr_t>(memory_.data()) / sizeof(float) % kLine;
  }

 private:
  static constexpr int kLine = 16;
  Field memory_;
};

/// One layer's work. Cells keep their place in a square of `side` cells, and `margin` of them are left at its edge.
struct LayerJob {
  const float* weights;
  const float* biases;
  int inputs;
  int outputs;
  const float* source;
  float* target;
  int side;
  int margin;
  const RowSpan* spans;  ///< the cells to make, counted from the margin
  bool leaky;
  bool adds;  ///< to what the target holds
};

template <int Lanes>
struct Simd {
  using Vector [[gnu::vector_size(4 * Lanes), gnu::aligned(4), gnu::may_alias]] = float;
};

/// Keeps Cells x Vectors sums in registers, over all taps and inputs.
template <int Lanes, int Cells, int Vectors>
[[gnu::always_inline]] inline void convolveCells(const LayerJob& job, int cell, int firstOutput, int alreadyDone) {
  using Vector = typename Simd<Lanes>::Vector;
  Vector sums[Cells][Vectors];
#pragma GCC unroll 32
  for (int at = 0; at < Cells * Vectors; ++at)
    sums[at / Vectors][at % Vectors] = reinterpret_cast<const Vector*>(job.biases + firstOutput)[at % Vectors];
  const float* weights = job.weights + firstOutput;
  for (int down = -1; down <= 1; ++down) {
    const float* source = job.source + (cell + down * job.side - 1) * job.inputs;
    for (int input = 0; input < 3 * job.inputs; ++input, weights += job.outputs) {
#pragma GCC unroll 32
      for (int at = 0; at < Cells * Vectors; ++at)
        sums[at / Vectors][at % Vectors] +=
            source[at / Vectors * job.inputs + input] * reinterpret_cast<const Vector*>(weights)[at % Vectors];
    }
  }
#pragma GCC unroll 32
  for (int at = 0; at < Cells * Vectors; ++at) {
    if (at / Vectors < alreadyDone) continue;
    Vector& target =
        reinterpret_cast<Vector*>(job.target + (cell + at / Vectors) * job.outputs + firstOutput)[at % Vectors];
    const Vector sum = sums[at / Vectors][at % Vectors];
    if (job.leaky)
      target = sum > 0 ? sum : sum * kLeak;
    else
      target = job.adds ? target + sum : sum;
  }
}

template <int Lanes, int Cells, int Vectors>
[[gnu::always_inline]] inline void convolve(const LayerJob& job) {
  for (int y = job.margin; y < job.side - job.margin; ++y) {
    const int begin = y * job.side + job.margin + job.spans[y - job.margin].begin;
    const int end = y * job.side + job.margin + job.spans[y - job.margin].end;
    for (int output = 0; output < job.outputs; output += Lanes * Vectors) {
      if (end - begin < Cells) {
        for (int cell = begin; cell < end; ++cell) convolveCells<Lanes, 1, Vectors>(job, cell, output, 0);
        continue;
      }
      for (int cell = begin; cell < end; cell += Cells) {
        const int first = std::min(cell, end - Cells);  // the last group overlaps the one before
        convolveCells<Lanes, Cells, Vectors>(job, first, output, cell - first);
      }
    }
  }
}

#ifdef __x86_64__
[[gnu::target("avx512f")]] void convolveAvx512(const LayerJob& job) {
  if (job.outputs % 48 == 0)
    convolve<16, 6, 3>(job);
  else if (job.outputs % 32 == 0)
    convolve<16, 6, 2>(job);
  else
    convolve<16, 8, 1>(job);
}

[[gnu::target("avx2,fma")]] void convolveAvx2(const LayerJob& job) {
  convolve<8, 6, 2>(job);
}
#endif

void convolveLayer(const LayerJob& job) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx512f")) return convolveAvx512(job);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return convolveAvx2(job);
#endif
  convolve<4, 3, 4>(job);
}

/// The leaving layer has fewer outputs than a vector has lanes.
Convolution padOutputs(const Convolution& layer) {
  Convolution padded{layer.inputs, kPaddedOutputs, std::vector<float>(9 * layer.inputs * kPaddedOutputs), layer.biases};
  padded.biases.resize(kPaddedOutputs);
  for (int row = 0; row < 9 * layer.inputs; ++row)
    std::copy_n(&layer.weights[row * layer.outputs], layer.outputs, &padded.weights[row * kPaddedOutputs]);
  return padded;
}

}  // namespace

std::vector<RowSpan> grownSpans(const std::vector<RowSpan>& spans) {
  std::vector<RowSpan> grown(spans.size() + 2);
  for (std::size_t y = 0; y < spans.size(); ++y) {
    if (spans[y].empty()) continue;
    for (RowSpan& span : std::span(grown).subspan(y, 3))
      span = {span.empty() ? spans[y].begin : std::min(span.begin, spans[y].begin),
              std::max(span.end, spans[y].end + 2)};
  }
  return grown;
}

std::vector<float> runOnCpu(const SurfaceNetwork& network, const std::vector<float>& inputs, int side) {
  const int made = side - 2 * network.reach();
  return runSpansOnCpu(network, inputs, std::vector<RowSpan>(made, {0, made}));
}

std::vector<float> runSpansOnCpu(const SurfaceNetwork& network, const std::vector<float>& inputs,
                                 const std::vector<RowSpan>& wanted) {
  std::vector<std::vector<RowSpan>> spans{wanted};  // of each layer, from the last
  while (std::ssize(spans) < network.reach()) spans.push_back(grownSpans(spans.back()));
  const auto made = static_cast<int>(wanted.size());
  const int side = made + 2 * network.reach();
  const int floats = side * side * network.layers.front().outputs;
  AlignedFloats memory(2 * floats);
  float* const trunk = memory.data();
  float* const branch = trunk + floats;
  int margin = 0;
  const auto run = [&](const Convolution& layer, const float* source, float* target, bool leaky, bool adds) {
    ++margin;
    AlignedFloats weights(static_cast<int>(layer.weights.size()));
    std::copy(layer.weights.begin(), layer.weights.end(), weights.data());
    convolveLayer({weights.data(), layer.biases.data(), layer.inputs, layer.outputs, source, target, side, margin,
                   spans[network.reach() - margin].data(), leaky, adds});
  };
  run(network.layers.front(), inputs.data(), trunk, false, false);
  for (std::size_t first = 1; first + 1 < network.layers.size(); first += 2) {
    run(network.layers[first], trunk, branch, true, false);
    run(network.layers[first + 1], branch, trunk, false, true);
  }
  run(padOutputs(network.layers.back()), trunk, branch, false, false);

  std::vector<float> outputs(made * made * kOutputChannels);
  for (int y = 0; y < made; ++y)
    for (int x = wanted[y].begin; x < wanted[y].end; ++x)
      std::copy_n(&branch[((y + margin) * side + x + margin) * kPaddedOutputs], kOutputChannels,
                  &outputs[(y * made + x) * kOutputChannels]);
  return outputs;
}

}  // namespace talweg

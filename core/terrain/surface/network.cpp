// A direct convolution with its activation and skip fused in. libtorch takes longer to load than this takes to make a
// whole map. This file alone is compiled with fused multiply-adds: each sum runs in one order at any vector width.
#include "core/terrain/surface/network.h"

#include <algorithm>

namespace talweg {
namespace {

constexpr int kPaddedOutputs = 16;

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
  const int end = job.side - job.margin;
  for (int y = job.margin; y < end; ++y)
    for (int output = 0; output < job.outputs; output += Lanes * Vectors) {
      if (end - job.margin < Cells) {
        for (int x = job.margin; x < end; ++x) convolveCells<Lanes, 1, Vectors>(job, y * job.side + x, output, 0);
        continue;
      }
      for (int x = job.margin; x < end; x += Cells) {
        const int first = std::min(x, end - Cells);  // the last group overlaps the one before
        convolveCells<Lanes, Cells, Vectors>(job, y * job.side + first, output, x - first);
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

std::vector<float> runOnCpu(const SurfaceNetwork& network, const std::vector<float>& inputs, int side) {
  const int width = network.layers.front().outputs;
  std::vector<float> trunk(side * side * width);
  std::vector<float> branch(trunk.size());
  int margin = 0;
  const auto run = [&](const Convolution& layer, const float* source, float* target, bool leaky, bool adds) {
    convolveLayer({layer.weights.data(), layer.biases.data(), layer.inputs, layer.outputs, source, target, side,
                   ++margin, leaky, adds});
  };
  run(network.layers.front(), inputs.data(), trunk.data(), false, false);
  for (std::size_t first = 1; first + 1 < network.layers.size(); first += 2) {
    run(network.layers[first], trunk.data(), branch.data(), true, false);
    run(network.layers[first + 1], branch.data(), trunk.data(), false, true);
  }
  run(padOutputs(network.layers.back()), trunk.data(), branch.data(), false, false);

  std::vector<float> outputs;
  outputs.reserve((side - 2 * margin) * (side - 2 * margin) * kOutputChannels);
  for (int y = margin; y < side - margin; ++y)
    for (int x = margin; x < side - margin; ++x) {
      const float* cell = &branch[(y * side + x) * kPaddedOutputs];
      outputs.insert(outputs.end(), cell, cell + kOutputChannels);
    }
  return outputs;
}

}  // namespace talweg

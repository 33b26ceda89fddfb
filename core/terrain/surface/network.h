#pragma once

#include <vector>

namespace talweg {

/// What the surface network is told of each coarse cell, and the noise that it is given. See surface_inputs.h.
inline constexpr int kDescribedChannels = 11;
inline constexpr int kInputChannels = 16;
/// The four fine cells in a coarse one, row by row.
inline constexpr int kOutputChannels = 4;
inline constexpr float kLeak = 0.2F;

/// A 3 x 3 convolution. The weights run [down][across][input][output].
struct Convolution {
  int inputs = 0;
  int outputs = 0;
  std::vector<float> weights;
  std::vector<float> biases;
};

/// An entering layer, residual blocks x + second(leaky(first(x))) of two layers each, and a leaving layer.
/// Its width is a multiple of 16.
struct SurfaceNetwork {
  std::vector<Convolution> layers;

  /// How many cells away an input still matters.
  int reach() const { return static_cast<int>(layers.size()); }
};

/// Runs the network on a square of `side` x `side` cells with their channels last. There is no padding, so the result
/// is 2 * reach() cells narrower. Called from several threads at once.
using NetworkRunner = std::vector<float> (*)(const SurfaceNetwork& network, const std::vector<float>& inputs, int side);

/// The runner for the CPU. It gives the same bits with AVX2 and AVX-512.
std::vector<float> runOnCpu(const SurfaceNetwork& network, const std::vector<float>& inputs, int side);

/// The cells from `begin` up to `end` of one row.
struct RowSpan {
  int begin = 0;
  int end = 0;

  bool empty() const { return end <= begin; }
};

/// The spans, one for each row of a square, that lie within a cell of these. The square grows by a cell all round.
std::vector<RowSpan> grownSpans(const std::vector<RowSpan>& spans);

/// As runOnCpu, but it makes only the `wanted` span of each row of the result, and reads only the inputs that reach it.
std::vector<float> runSpansOnCpu(const SurfaceNetwork& network, const std::vector<float>& inputs,
                                 const std::vector<RowSpan>& wanted);

}  // namespace talweg

#pragma once

#include <ATen/ATen.h>

#include <vector>

#include "core/terrain/surface/network.h"

namespace talweg::models {

/// Weights [outputs, inputs, height, width] and biases, in turns.
using Parameters = std::vector<at::Tensor>;

at::Device device();

/// The network of core/terrain/surface/network.h: inputs [N, 16, H, W] to fine heights [N, 1, 2H, 2W] if `padded`.
/// It computes in the inputs' type.
at::Tensor surfaceForward(const Parameters& parameters, const at::Tensor& inputs, bool padded);

Parameters parametersOf(const SurfaceNetwork& network);
SurfaceNetwork networkOf(const Parameters& parameters);

/// A NetworkRunner.
std::vector<float> runWithTorch(const SurfaceNetwork& network, const std::vector<float>& inputs, int side);

at::Tensor tensorFrom(const std::vector<float>& values, at::IntArrayRef shape);
std::vector<float> valuesOf(const at::Tensor& tensor);

}  // namespace talweg::models

#pragma once

#include <ATen/ATen.h>

namespace talweg::models {

/// Of a layer's channels, over all positions and the batch.
struct Moments {
  at::Tensor means;
  at::Tensor deviations;
  at::Tensor correlations;
};

/// Without gradients.
std::vector<Moments> momentsOf(const std::vector<at::Tensor>& layers);

/// The sum, over the layers, of the mean squared differences of the moments, in units of the target's deviations.
at::Tensor mismatch(const std::vector<at::Tensor>& layers, const std::vector<Moments>& targets);

}  // namespace talweg::models

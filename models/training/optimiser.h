#pragma once

#include <ATen/ATen.h>

#include <vector>

namespace talweg::models {

/// Muon (Jordan et al. 2024) for the weights of hidden layers: momentum, orthogonalised, so that every direction of a
/// layer learns at one pace. Adam for biases and for layers with few outputs. libtorch has no Muon.
class Optimiser {
 public:
  Optimiser(std::vector<at::Tensor> parameters, double momentum);

  /// Uses and clears the parameters' gradients. `rate` is the typical change of one weight.
  void step(double rate);
  /// The running moments, which a checkpoint must keep.
  std::vector<at::Tensor> state() const;

 private:
  std::vector<at::Tensor> parameters_;
  std::vector<at::Tensor> means_;
  std::vector<at::Tensor> squares_;
  at::Tensor steps_ = at::zeros({1});
  double momentum_;
};

}  // namespace talweg::models

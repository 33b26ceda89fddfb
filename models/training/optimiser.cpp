#include "models/training/optimiser.h"

#include <c10/core/GradMode.h>

#include <cmath>

namespace talweg::models {
namespace {

constexpr double kSquareDecay = 0.99;
constexpr double kWeightDecay = 0.02;
constexpr std::int64_t kLeastHiddenOutputs = 16;

/// Brings all singular values near 1, by a quintic Newton-Schulz iteration.
at::Tensor orthogonalised(const at::Tensor& matrix) {
  at::Tensor result = matrix / (matrix.norm() + 1e-12);
  for (int round = 0; round < 4; ++round) {
    const at::Tensor gram = at::mm(result, result.t());
    result = at::addmm(result, at::addmm(gram, gram, gram, -4.775, 2.0315), result, 3.4445);
  }
  return result;
}

}  // namespace

Optimiser::Optimiser(std::vector<at::Tensor> parameters, double momentum)
    : parameters_(std::move(parameters)), momentum_(momentum) {
  for (const at::Tensor& parameter : parameters_) {
    means_.push_back(at::zeros_like(parameter));
    squares_.push_back(at::zeros_like(parameter));
  }
}

void Optimiser::step(double rate) {
  const c10::NoGradGuard noGradients;
  const auto steps = steps_.add_(1).item<double>();
  for (std::size_t index = 0; index < parameters_.size(); ++index) {
    at::Tensor& parameter = parameters_[index];
    const at::Tensor gradient = std::exchange(parameter.mutable_grad(), {});
    if (!gradient.defined()) continue;
    means_[index].lerp_(gradient, 1 - momentum_);
    if (parameter.dim() == 4 && parameter.size(0) >= kLeastHiddenOutputs) {
      const at::Tensor ahead = gradient.lerp(means_[index], momentum_).permute({0, 2, 3, 1});
      const at::Tensor matrix = ahead.reshape({ahead.size(0), -1});
      const double gain = 0.3 * std::sqrt(std::max(matrix.size(0), matrix.size(1)));  // to the size of Adam's steps
      parameter.mul_(1 - rate * kWeightDecay);
      parameter.add_(orthogonalised(matrix).view(ahead.sizes()).permute({0, 3, 1, 2}), -rate * gain);
    } else {
      squares_[index].lerp_(gradient.square(), 1 - kSquareDecay);
      const double unbias = std::sqrt(1 - std::pow(kSquareDecay, steps)) / (1 - std::pow(momentum_, steps));
      parameter.addcdiv_(means_[index], squares_[index].sqrt().add_(1e-9), -0.5 * rate * unbias);
    }
  }
}

std::vector<at::Tensor> Optimiser::state() const {
  std::vector<at::Tensor> all = means_;
  all.insert(all.end(), squares_.begin(), squares_.end());
  all.push_back(steps_);
  return all;
}

}  // namespace talweg::models

#include "models/methods/moments.h"

namespace talweg::models {
namespace {

/// So that a channel that hardly varies does not outweigh the rest.
constexpr double kDeviationFloor = 0.2;

at::Tensor rowsOf(const at::Tensor& layer) {
  return layer.permute({0, 2, 3, 1}).reshape({-1, layer.size(1)});
}

at::Tensor productsOf(const at::Tensor& rows) {
  return at::mm(rows.t(), rows) / rows.size(0);
}

}  // namespace

std::vector<Moments> momentsOf(const std::vector<at::Tensor>& layers) {
  std::vector<Moments> all;
  for (const at::Tensor& layer : layers) {
    const at::Tensor rows = rowsOf(layer.detach());
    const at::Tensor means = rows.mean(0);
    const at::Tensor covariances = productsOf(rows - means);
    at::Tensor deviations = covariances.diagonal().sqrt();
    deviations += deviations.mean() * kDeviationFloor + 1e-6;
    all.push_back({means, deviations, covariances / at::outer(deviations, deviations)});
  }
  return all;
}

at::Tensor mismatch(const std::vector<at::Tensor>& layers, const std::vector<Moments>& targets) {
  at::Tensor sum = at::zeros({}, layers.front().device());
  for (std::size_t index = 0; index < layers.size(); ++index) {
    const Moments& target = targets.at(index);
    const at::Tensor rows = (rowsOf(layers[index]) - target.means) / target.deviations;
    sum = sum + rows.mean(0).square().mean() + (productsOf(rows) - target.correlations).square().mean();
  }
  return sum;
}

}  // namespace talweg::models

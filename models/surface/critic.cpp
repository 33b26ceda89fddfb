#include "models/surface/critic.h"

#include <array>
#include <cmath>

#include "core/terrain/surface/surface_inputs.h"

namespace talweg::models {
namespace {

struct CriticLayer {
  int inputs;
  int outputs;
  int size;
  int stride;
};

constexpr std::array<CriticLayer, 4> kCriticLayers{
    {{Critic::kChannels, 32, 4, 2}, {32, 48, 4, 2}, {48, 48, 3, 1}, {48, kLearnedLevels, 1, 1}}};

}  // namespace

void addLayer(Parameters& parameters, int inputs, int outputs, int size, double gain, at::Generator& random) {
  const at::Tensor weights = at::randn({outputs, inputs, size, size}, random) * (gain / size / std::sqrt(inputs));
  parameters.push_back(weights.to(device()).contiguous(at::MemoryFormat::ChannelsLast));
  parameters.push_back(at::zeros({outputs}, device()));
}

Critic::Critic(at::Generator& random) {
  for (const CriticLayer& layer : kCriticLayers) {
    addLayer(parameters_, layer.inputs, layer.outputs, layer.size, 0.7, random);
    singular_.push_back(at::randn({layer.outputs}, random).to(device()));
  }
  singular_.pop_back();  // the heads are free, so that the scores can reach the hinge
  for (at::Tensor& parameter : parameters_) parameter.requires_grad_();
}

std::vector<at::Tensor> Critic::state() const {
  std::vector<at::Tensor> all = parameters_;
  all.insert(all.end(), singular_.begin(), singular_.end());
  return all;
}

Parameters Critic::normalised(at::ScalarType type) {
  const auto unit = [](const at::Tensor& vector) { return vector / (vector.norm() + 1e-12); };
  Parameters result = parameters_;
  for (std::size_t layer = 0; layer < singular_.size(); ++layer) {
    at::Tensor& weights = result[2 * layer];
    const at::Tensor matrix = weights.permute({0, 2, 3, 1}).flatten(1);
    const at::Tensor image = at::mv(matrix, unit(at::mv(matrix.detach().t(), singular_[layer])));
    singular_[layer].copy_(unit(image.detach()));
    weights = weights / image.norm();
  }
  for (at::Tensor& parameter : result) parameter = parameter.to(type);
  return result;
}

at::Tensor Critic::score(const Parameters& normalised, const at::Tensor& views, const at::Tensor& levels) {
  at::Tensor values = views.to(normalised[0].dtype()).contiguous(at::MemoryFormat::ChannelsLast);
  for (std::size_t layer = 0; layer < kCriticLayers.size(); ++layer) {
    if (layer > 0) at::leaky_relu_(values, kLeak);
    values = at::conv2d(values, normalised[2 * layer], normalised[2 * layer + 1], kCriticLayers[layer].stride);
  }
  return values.to(at::kFloat).gather(1, levels.view({-1, 1, 1, 1}).expand({-1, 1, values.size(2), values.size(3)}));
}

}  // namespace talweg::models

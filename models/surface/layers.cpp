#include "models/surface/layers.h"

#include <c10/core/GradMode.h>

namespace talweg::models {

at::Device device() {
  return at::hasCUDA() ? at::kCUDA : at::kCPU;
}

at::Tensor surfaceForward(const Parameters& parameters, const at::Tensor& inputs, bool padded) {
  const auto convolve = [&](std::size_t layer, const at::Tensor& values) {
    return at::conv2d(values, parameters[2 * layer].to(inputs.dtype()), parameters[2 * layer + 1].to(inputs.dtype()), 1,
                      padded ? 1 : 0);
  };
  const std::size_t last = parameters.size() / 2 - 1;
  at::Tensor trunk = convolve(0, inputs);
  for (std::size_t first = 1; first < last; first += 2) {
    at::Tensor hidden = convolve(first, trunk);
    trunk = convolve(first + 1, at::leaky_relu_(hidden, kLeak))
                .add_(padded ? trunk : trunk.slice(2, 2, -2).slice(3, 2, -2));
  }
  return at::pixel_shuffle(convolve(last, trunk).to(at::kFloat).contiguous(), 2);
}

Parameters parametersOf(const SurfaceNetwork& network) {
  Parameters parameters;
  for (const Convolution& layer : network.layers) {
    parameters.push_back(tensorFrom(layer.weights, {3, 3, layer.inputs, layer.outputs})
                             .permute({3, 2, 0, 1})
                             .contiguous(at::MemoryFormat::ChannelsLast));
    parameters.push_back(tensorFrom(layer.biases, {layer.outputs}));
  }
  return parameters;
}

SurfaceNetwork networkOf(const Parameters& parameters) {
  SurfaceNetwork network;
  for (std::size_t index = 0; index < parameters.size(); index += 2) {
    const at::Tensor& weights = parameters[index];
    network.layers.push_back({static_cast<int>(weights.size(1)), static_cast<int>(weights.size(0)),
                              valuesOf(weights.permute({2, 3, 1, 0})), valuesOf(parameters[index + 1])});
  }
  return network;
}

std::vector<float> runWithTorch(const SurfaceNetwork& network, const std::vector<float>& inputs, int side) {
  const c10::NoGradGuard noGradients;
  const at::Tensor tile = tensorFrom(inputs, {1, side, side, kInputChannels}).permute({0, 3, 1, 2});
  return valuesOf(at::pixel_unshuffle(surfaceForward(parametersOf(network), tile, false), 2).permute({0, 2, 3, 1}));
}

at::Tensor tensorFrom(const std::vector<float>& values, at::IntArrayRef shape) {
  return at::from_blob(const_cast<float*>(values.data()), shape, at::kFloat).to(device(), at::kFloat, false, true);
}

std::vector<float> valuesOf(const at::Tensor& tensor) {
  const at::Tensor flat = tensor.detach().to(at::kCPU).contiguous();
  return {flat.data_ptr<float>(), flat.data_ptr<float>() + flat.numel()};
}

}  // namespace talweg::models

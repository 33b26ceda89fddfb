#include "core/style/weights.h"

#include <fmt/core.h>

#include "core/io/error.h"

namespace talweg {
namespace {

constexpr int kMaxLayers = 32;
constexpr int kMaxWidth = 256;

std::string layerTensor(std::size_t layer, const char* part) {
  return fmt::format("surface.{}.{}", layer, part);
}

}  // namespace

Tensors tensorsOf(const SurfaceNetwork& network) {
  Tensors tensors;
  for (std::size_t index = 0; index < network.layers.size(); ++index) {
    const Convolution& layer = network.layers[index];
    tensors[layerTensor(index, "weight")] = {{3, 3, layer.inputs, layer.outputs}, layer.weights};
    tensors[layerTensor(index, "bias")] = {{layer.outputs}, layer.biases};
  }
  return tensors;
}

SurfaceNetwork networkFrom(const Tensors& tensors) {
  int count = 0;
  while (tensors.contains(layerTensor(count, "weight")) && tensors.contains(layerTensor(count, "bias"))) ++count;
  if (count < 2 || count % 2 != 0 || count > kMaxLayers) throw Error(fmt::format("its network has {} layers", count));
  const auto width = static_cast<int>(tensors.at(layerTensor(0, "bias")).values.size());
  if (width % 16 != 0 || width > kMaxWidth) throw Error(fmt::format("its network is {} channels wide", width));

  SurfaceNetwork network;
  for (int index = 0; index < count; ++index) {
    const int inputs = index == 0 ? kInputChannels : width;
    const int outputs = index == count - 1 ? kOutputChannels : width;
    const Tensor& weights = tensors.at(layerTensor(index, "weight"));
    const Tensor& biases = tensors.at(layerTensor(index, "bias"));
    if (weights.shape != std::vector<std::int64_t>{3, 3, inputs, outputs} || std::ssize(biases.values) != outputs)
      throw Error(fmt::format("layer {} of its network has the wrong shape", index));
    network.layers.push_back({inputs, outputs, weights.values, biases.values});
  }
  return network;
}

}  // namespace talweg

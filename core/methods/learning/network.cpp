#include "core/methods/learning/network.h"

#include <fmt/core.h>

#include <cmath>
#include <functional>
#include <numeric>

#include "core/io/error.h"
#include "core/raster/noise.h"

namespace talweg::methods {
namespace {

constexpr float kFirstNoiseStrength = 0.2F;
constexpr int kSlopeChannels = 3;
/// Differences of real heights grow about as this power of the distance.
constexpr double kHurstExponent = 0.8;

struct Slot {
  std::string name;
  std::vector<std::int64_t> shape;
  float mean = 0;
  float spread = 0;

  std::int64_t count() const { return std::accumulate(shape.begin(), shape.end(), 1LL, std::multiplies<>()); }
};

std::vector<Slot> slotsOf(const Network& network) {
  std::vector<Slot> slots;
  for (std::size_t index = 0; index < network.layers.size(); ++index) {
    const Layer& layer = network.layers[index];
    const auto add = [&](const char* part, std::vector<std::int64_t> shape, float mean, float spread) {
      slots.push_back({parameterName(network, index, part), std::move(shape), mean, spread});
    };
    const auto addLinear = [&](std::vector<std::int64_t> shape, float gain) {
      const auto fanIn = static_cast<float>(layer.inputs * layer.kernel * layer.kernel);
      add("weight", std::move(shape), 0, network.spread > 0 ? network.spread : gain / std::sqrt(fanIn));
      add("bias", {layer.outputs}, 0, 0);
    };
    if (layer.op == Op::Dense) addLinear({layer.outputs, layer.inputs}, 1);
    if (layer.op == Op::Conv) addLinear({layer.outputs, layer.inputs, layer.kernel, layer.kernel}, 1.4F);
    if (layer.op == Op::Deconv) addLinear({layer.inputs, layer.outputs, layer.kernel, layer.kernel}, 2.8F);
    if (layer.op == Op::Emit || layer.op == Op::Score) addLinear({layer.outputs, layer.inputs, 1, 1}, 1);
    if (layer.op == Op::Noise) add("weight", {layer.inputs}, 0, kFirstNoiseStrength);
    if (layer.op != Op::BatchNorm) continue;
    for (const char* part : {"weight", "variance"}) add(part, {layer.inputs}, 1, 0);
    for (const char* part : {"bias", "mean"}) add(part, {layer.inputs}, 0, 0);
  }
  return slots;
}

}  // namespace

Network::Network(std::string ownName, Input first)
    : name(std::move(ownName)), inputs{first}, channels(first.channels) {}

Network& Network::add(Layer layer) {
  layer.inputs = channels;
  if (layer.outputs == 0) layer.outputs = channels;
  if (layer.op != Op::Emit && layer.op != Op::Score) channels = layer.outputs;
  if (layer.op == Op::Nearest || layer.op == Op::Bilinear || layer.op == Op::Deconv) {
    footing = {2 * footing.scale, 2 * footing.trim + (layer.op == Op::Bilinear ? 1 : 0)};
    reach *= 2;
  }
  if (layer.op == Op::Conv || layer.op == Op::Deconv)
    (layer.padded ? reach : footing.trim) += layer.kernel / 2 * layer.dilation;
  layers.push_back(layer);
  return *this;
}

Network& Network::dense(int outputs) {
  return add({.op = Op::Dense, .outputs = outputs});
}

Network& Network::conv(int outputs, int kernel, int stride, int dilation) {
  return add({Op::Conv, 0, outputs, kernel, stride, dilation});
}

Network& Network::validConv(int outputs, int kernel, int stride, int dilation) {
  return add({Op::Conv, 0, outputs, kernel, stride, dilation, false});
}

Network& Network::deconv(int outputs, int kernel) {
  return add({Op::Deconv, 0, outputs, kernel, 2});
}

Network& Network::pool(int side) {
  return add({Op::Pool, 0, 0, side, side});
}

Network& Network::then(Op op, float amount) {
  return add({.op = op, .amount = amount});
}

Network& Network::reshape(int side) {
  return add({Op::Reshape, 0, channels / (side * side), side});
}

Network& Network::flatten(int side) {
  return add({Op::Flatten, 0, channels * side * side, side});
}

Network& Network::branch(int inputChannels) {
  asideChannels_ = channels;
  inputs.push_back({inputChannels, footing});
  return add({.op = Op::Branch, .outputs = inputChannels, .input = static_cast<int>(inputs.size()) - 1});
}

Network& Network::merge() {
  return add({.op = Op::Merge, .outputs = channels + asideChannels_});
}

Network& Network::noise() {
  inputs.push_back({1, footing});
  return add({.op = Op::Noise, .input = static_cast<int>(inputs.size()) - 1});
}

Network& Network::emit(int outputs, float heightGain) {
  totalChannels_ = outputs;
  return add({.op = Op::Emit, .outputs = outputs, .amount = heightGain});
}

Network& Network::total() {
  return add({.op = Op::Total, .outputs = totalChannels_});
}

Network& Network::slopes(float noiseOnOthers) {
  return add({.op = Op::Slopes, .outputs = channels + kSlopeChannels, .amount = noiseOnOthers});
}

Network& Network::relief(int cellWidth, bool withValue) {
  ++footing.trim;
  return add({.op = Op::Relief,
              .outputs = kSlopeChannels + (withValue ? channels : 0),
              .amount = static_cast<float>(cellWidth)});
}

Network& Network::survey(int blockSide) {
  const auto width = static_cast<float>(std::pow(blockSide, kHurstExponent));
  return add({.op = Op::Survey, .outputs = channels + kSlopeChannels, .kernel = blockSide, .amount = width});
}

Network& Network::score() {
  return add({.op = Op::Score, .outputs = 1});
}

std::string parameterName(const Network& network, std::size_t layer, const char* part) {
  return fmt::format("{}.{}.{}", network.name, layer, part);
}

Tensors firstWeights(const Network& network, std::uint64_t seed) {
  Tensors weights;
  for (const Slot& slot : slotsOf(network)) {
    std::uint64_t own = seed;
    for (const char letter : slot.name) own = subSeed(own, static_cast<std::uint8_t>(letter));
    Tensor& tensor = weights[slot.name] = {slot.shape, std::vector<float>(slot.count())};
    for (float& value : tensor.values) value = slot.mean + slot.spread * normalFrom(mixBits(++own));
  }
  return weights;
}

void requireWeights(const Network& network, const Tensors& weights) {
  for (const Slot& slot : slotsOf(network)) {
    const auto found = weights.find(slot.name);
    if (found == weights.end()) throw Error(slot.name + " is missing");
    if (found->second.shape != slot.shape) throw Error(slot.name + " has the wrong shape");
  }
}

std::int64_t parameterCount(const Network& network) {
  std::int64_t count = 0;
  for (const Slot& slot : slotsOf(network)) count += slot.count();
  return count;
}

}  // namespace talweg::methods

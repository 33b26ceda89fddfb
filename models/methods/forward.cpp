#include "models/methods/forward.h"

namespace talweg::models {
namespace {

using methods::Layer;
using methods::Op;

constexpr double kGanLeak = 0.2;
constexpr double kNormMomentum = 0.1;
constexpr double kNormEpsilon = 1e-5;
/// Real land changes by about 1/50 of its range from one cell to the next. These bring that near 1.
constexpr float kSlopeGain = 24;
constexpr float kCurvatureGain = 48;
constexpr float kCoarseCurvatureGain = 32;
constexpr float kColourGain = 0.2F;

at::Tensor convolve(const Layer& layer, at::Tensor value, const at::Tensor& weight, const at::Tensor& bias) {
  const std::int64_t padding = layer.padded ? layer.dilation * (layer.kernel - 1) + 1 - layer.stride : 0;
  if (padding % 2 != 0) value = at::constant_pad_nd(value, {0, 1, 0, 1});
  return at::conv2d(value, weight, bias, layer.stride, padding / 2, layer.dilation);
}

/// Each old cell gives its two new ones 3/4 and their outer neighbours 1/4. As two matrix products, because libtorch's
/// own bilinear upsampling is several times slower to differentiate.
at::Tensor doubled(const at::Tensor& images) {
  const auto stretching = [&images](std::int64_t side) {
    at::Tensor matrix = at::zeros({2 * side - 2, side});
    auto cells = matrix.accessor<float, 2>();
    for (std::int64_t row = 0; row < 2 * side - 2; ++row) {
      cells[row][row / 2] = row % 2 == 0 ? 0.75F : 0.25F;
      cells[row][row / 2 + 1] = row % 2 == 0 ? 0.25F : 0.75F;
    }
    return matrix.to(images.device());
  };
  const std::int64_t count = images.size(0);
  const std::int64_t channels = images.size(1);
  const std::int64_t height = images.size(2);
  const std::int64_t width = images.size(3);
  const at::Tensor rows = images.permute({0, 2, 3, 1}).reshape({count * height, width, channels});
  const at::Tensor wide = at::bmm(stretching(width).expand({count * height, -1, -1}), rows);
  const at::Tensor both = at::bmm(stretching(height).expand({count, -1, -1}), wide.view({count, height, -1}));
  return both.view({count, 2 * height - 2, 2 * width - 2, channels}).permute({0, 3, 1, 2});
}

at::Tensor joined(const std::vector<at::Tensor>& channels) {
  const at::Tensor all = at::cat(channels, 1);
  return all.dim() == 4 ? all.contiguous(at::MemoryFormat::ChannelsLast) : all;
}

at::Tensor insideOf(const at::Tensor& images) {
  return middleOf(images, images.size(2) - 2, images.size(3) - 2);
}

/// Slopes to the east and south, and curvature, of all cells but the rim.
at::Tensor reliefOf(const at::Tensor& images, float cellWidth, float curvatureGain) {
  const at::Tensor heights = images.slice(1, 0, 1).contiguous();
  const auto shifted = [&heights](std::int64_t across, std::int64_t down) {
    return heights.slice(2, 1 + down, heights.size(2) - 1 + down).slice(3, 1 + across, heights.size(3) - 1 + across);
  };
  const at::Tensor own = shifted(0, 0);
  const at::Tensor east = shifted(1, 0) - own;
  const at::Tensor south = shifted(0, 1) - own;
  const at::Tensor curvature = east + south + shifted(-1, 0) + shifted(0, -1) - 2 * own;
  const float slopeGain = kSlopeGain / cellWidth;
  return joined({east * slopeGain, south * slopeGain, curvature * (curvatureGain / cellWidth)});
}

at::Tensor withSlopes(const Layer& layer, const at::Tensor& images, const c10::optional<at::Generator>& chance) {
  const at::Tensor own = insideOf(images.slice(1, 0, 1));
  std::vector<at::Tensor> channels{own, reliefOf(images, 1, kCurvatureGain)};
  if (layer.inputs > 1) {
    at::Tensor others = insideOf(images.slice(1, 1));
    if (chance) others = others.add(at::randn(others.sizes(), chance).to(others.device()), layer.amount);
    channels.push_back(others);
  }
  return joined(channels);
}

/// One pass through a network.
struct Pass {
  const methods::Network& network;
  const NamedTensors& weights;
  const std::vector<at::Tensor>& inputs;
  const c10::optional<at::Generator>& chance;
  at::Tensor aside;
  at::Tensor total;
  at::Tensor surveyed;
  std::vector<at::Tensor> scores;

  at::Tensor through(std::size_t index, const at::Tensor& value);
  void emit(const Layer& layer, const at::Tensor& value, const at::Tensor& weight, const at::Tensor& bias);
};

void Pass::emit(const Layer& layer, const at::Tensor& value, const at::Tensor& weight, const at::Tensor& bias) {
  at::Tensor gains = at::full({layer.outputs}, kColourGain, weight.options().requires_grad(false));
  gains[0] = layer.amount;
  const at::Tensor own = at::linear(value.permute({0, 2, 3, 1}), weight.flatten(1) * gains.unsqueeze(1), bias * gains)
                             .permute({0, 3, 1, 2});
  total = total.defined() ? own + middleOf(total, own.size(2), own.size(3)) : own;
}

at::Tensor Pass::through(std::size_t index, const at::Tensor& value) {
  const Layer& layer = network.layers[index];
  const auto part = [&](const char* name) { return weights.at(methods::parameterName(network, index, name)); };
  switch (layer.op) {
    case Op::Dense:
      return at::linear(value, part("weight"), part("bias"));
    case Op::Conv:
      return convolve(layer, value, part("weight"), part("bias"));
    case Op::Deconv:
      return at::conv_transpose2d(value, part("weight"), part("bias"), 2, layer.kernel / 2, 1);
    case Op::Nearest:
      return at::upsample_nearest2d(value, {2 * value.size(2), 2 * value.size(3)});
    case Op::Bilinear:
      if (total.defined()) total = doubled(middleOf(total, value.size(2), value.size(3)));
      return doubled(value);
    case Op::Pool:
      return at::avg_pool2d(value, layer.kernel);
    case Op::BatchNorm:
      return at::batch_norm(value, part("weight"), part("bias"), part("mean"), part("variance"), chance.has_value(),
                            kNormMomentum, kNormEpsilon, true);
    case Op::Leaky:
      return at::leaky_relu(value, kGanLeak);
    case Op::Relu:
      return at::relu(value);
    case Op::Tanh:
      return at::tanh(value);
    case Op::Dropout:
      if (!chance) return value;
      return value *
             at::empty(value.sizes()).bernoulli_(1 - layer.amount, chance).div_(1 - layer.amount).to(value.device());
    case Op::Reshape:
      return value.view({-1, layer.outputs, layer.kernel, layer.kernel});
    case Op::Flatten:
      return value.flatten(1);
    case Op::Branch:
      aside = value;
      return inputs.at(layer.input);
    case Op::Merge:
      return joined({aside, value});
    case Op::Noise:
      return value + at::linear(inputs.at(layer.input).permute({0, 2, 3, 1}), part("weight").unsqueeze(1))
                         .permute({0, 3, 1, 2});
    case Op::Keep:
      total = at::avg_pool2d(value, 3, 1);
      return value;
    case Op::Emit:
      emit(layer, value, part("weight"), part("bias"));
      return value;
    case Op::Total:
      return total;
    case Op::Slopes:
      surveyed = value.slice(1, 0, 1);
      return withSlopes(layer, value, chance);
    case Op::Relief:
      return joined({reliefOf(value, layer.amount, kCoarseCurvatureGain), insideOf(value)}).slice(1, 0, layer.outputs);
    case Op::Survey:
      return joined(
          {value, reliefOf(at::avg_pool2d(surveyed.contiguous(), layer.kernel), layer.amount, kCoarseCurvatureGain)});
    case Op::Square:
      return (at::relu(value + layer.amount) / (2 * layer.amount)).square() - 1;
    case Op::Score:
      scores.push_back(at::linear(value.permute({0, 2, 3, 1}), part("weight").flatten(1), part("bias")));
      return value;
  }
  return value;
}

}  // namespace

std::vector<at::Tensor> forward(const methods::Network& network, const NamedTensors& weights,
                                const std::vector<at::Tensor>& inputs, const c10::optional<at::Generator>& chance,
                                std::vector<at::Tensor>* features) {
  Pass pass{network, weights, inputs, chance};
  at::Tensor value = inputs.front();
  for (std::size_t index = 0; index < network.layers.size(); ++index) {
    value = pass.through(index, value);
    const Op op = network.layers[index].op;
    if (features != nullptr && (op == Op::Slopes || op == Op::Leaky)) features->push_back(value);
  }
  return pass.scores.empty() ? std::vector{value} : pass.scores;
}

at::Tensor middleOf(const at::Tensor& images, std::int64_t height, std::int64_t width) {
  if (images.size(2) == height && images.size(3) == width) return images;
  return images.narrow(2, (images.size(2) - height) / 2, height).narrow(3, (images.size(3) - width) / 2, width);
}

}  // namespace talweg::models

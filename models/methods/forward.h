#pragma once

#include <ATen/ATen.h>

#include <map>

#include "core/methods/learning/network.h"

namespace talweg::models {

using NamedTensors = std::map<std::string, at::Tensor>;

/// The network's output, or each of its scores. `chance` is given in training, where it decides dropout and noise, and
/// where batch normalisation uses the batch's own statistics and updates its running ones. `features` gets the
/// outputs of Slopes and Leaky.
std::vector<at::Tensor> forward(const methods::Network& network, const NamedTensors& weights,
                                const std::vector<at::Tensor>& inputs, const c10::optional<at::Generator>& chance,
                                std::vector<at::Tensor>* features = nullptr);

/// The middle of each image.
at::Tensor middleOf(const at::Tensor& images, std::int64_t height, std::int64_t width);

}  // namespace talweg::models

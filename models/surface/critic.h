#pragma once

#include "models/surface/layers.h"

namespace talweg::models {

/// Scores small patches of land as real or generated. Each layer is divided by its largest singular value (Miyato et
/// al. 2018), which keeps the contest with the surface network steady.
class Critic {
 public:
  static constexpr int kChannels = 4;

  explicit Critic(at::Generator& random);

  const Parameters& parameters() const { return parameters_; }
  /// The parameters and the singular vectors.
  std::vector<at::Tensor> state() const;
  /// The normalised parameters, after one more step of power iteration.
  Parameters normalised(at::ScalarType type);

  /// Patches' scores for `views` [N, kChannels, H, W], each by the head of its level.
  static at::Tensor score(const Parameters& normalised, const at::Tensor& views, const at::Tensor& levels);

 private:
  Parameters parameters_;
  std::vector<at::Tensor> singular_;
};

/// Normal weights with a spread of `gain` / sqrt(fan-in), and zero biases.
void addLayer(Parameters& parameters, int inputs, int outputs, int size, double gain, at::Generator& random);

}  // namespace talweg::models

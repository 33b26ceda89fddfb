#pragma once

#include <ATen/ATen.h>

#include <optional>

#include "core/methods/learning/learner.h"
#include "models/training/optimiser.h"

namespace talweg::models {

/// Adam or RMSProp with Keras's constants, or Muon. libtorch's own optimisers store their moments only as a pickle.
class Descender {
 public:
  Descender(std::vector<at::Tensor> parameters, const methods::Update& kind);

  /// Uses and clears the parameters' gradients, and then clips them.
  void step(const methods::Update& update);

  /// The running moments themselves, not copies.
  std::vector<at::Tensor> state() const;

 private:
  void stepByMoments(const methods::Update& update);

  std::vector<at::Tensor> parameters_;
  std::optional<Optimiser> muon_;
  std::vector<at::Tensor> means_;
  std::vector<at::Tensor> squares_;
  at::Tensor steps_ = at::zeros({1});
};

}  // namespace talweg::models

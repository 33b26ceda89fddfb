#include "models/methods/descender.h"

#include <c10/core/GradMode.h>

namespace talweg::models {
namespace {

constexpr double kAdamSquareDecay = 0.999;
constexpr double kRmsSquareDecay = 0.9;
constexpr double kDescentEpsilon = 1e-7;

}  // namespace

Descender::Descender(std::vector<at::Tensor> parameters, const methods::Update& kind)
    : parameters_(std::move(parameters)) {
  if (kind.descent == methods::Descent::Muon) {
    muon_.emplace(parameters_, kind.momentum);
    return;
  }
  for (const at::Tensor& parameter : parameters_) {
    if (kind.descent == methods::Descent::Adam) means_.push_back(at::zeros_like(parameter));
    squares_.push_back(at::zeros_like(parameter));
  }
}

void Descender::stepByMoments(const methods::Update& update) {
  const auto steps = steps_.add_(1).item<double>();
  const bool adam = !means_.empty();
  const double decay = adam ? kAdamSquareDecay : kRmsSquareDecay;
  const double unbias = adam ? std::sqrt(1 - std::pow(decay, steps)) / (1 - std::pow(update.momentum, steps)) : 1;
  for (std::size_t index = 0; index < parameters_.size(); ++index) {
    at::Tensor& parameter = parameters_[index];
    at::Tensor gradient = std::exchange(parameter.mutable_grad(), {});
    if (!gradient.defined()) continue;
    if (update.weightDecay > 0) gradient.add_(parameter, 2 * update.weightDecay);
    squares_[index].mul_(decay).addcmul_(gradient, gradient, 1 - decay);
    if (adam) gradient = means_[index].mul_(update.momentum).add_(gradient, 1 - update.momentum);
    parameter.addcdiv_(gradient, squares_[index].sqrt().add_(kDescentEpsilon), -update.rate * unbias);
  }
}

void Descender::step(const methods::Update& update) {
  const c10::NoGradGuard noGradients;
  if (muon_)
    muon_->step(update.rate);
  else
    stepByMoments(update);
  if (update.clip > 0)
    for (const at::Tensor& parameter : parameters_) parameter.clamp_(-update.clip, update.clip);
}

std::vector<at::Tensor> Descender::state() const {
  if (muon_) return muon_->state();
  std::vector<at::Tensor> all = means_;
  all.insert(all.end(), squares_.begin(), squares_.end());
  all.push_back(steps_);
  return all;
}

}  // namespace talweg::models

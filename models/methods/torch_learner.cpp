#include "models/methods/torch_learner.h"

#include <ATen/CPUGeneratorImpl.h>
#include <ATen/Parallel.h>
#include <c10/core/GradMode.h>

#include "core/io/error.h"
#include "core/jobs/threads.h"
#include "models/methods/descender.h"
#include "models/methods/forward.h"
#include "models/methods/moments.h"
#include "models/surface/layers.h"

namespace talweg::models {
namespace {

using methods::Duel;
using methods::Inputs;
using methods::Loss;
using methods::Prompt;
using methods::Update;

at::Tensor toTorch(const Tensor& tensor) {
  const at::Tensor own = tensorFrom(tensor.values, tensor.shape);
  return own.dim() == 4 ? own.contiguous(at::MemoryFormat::ChannelsLast) : own;
}

std::vector<at::Tensor> toTorch(const Inputs& inputs) {
  std::vector<at::Tensor> all;
  all.reserve(inputs.size());
  for (const Tensor& input : inputs) all.push_back(toTorch(input));
  return all;
}

Tensor fromTorch(const at::Tensor& tensor) {
  return {tensor.sizes().vec(), valuesOf(tensor)};
}

/// A `label` of 0 means made.
at::Tensor lossOf(const at::Tensor& verdict, Loss loss, float label) {
  const int sign = label > 0 ? -1 : 1;
  if (loss == Loss::Wasserstein) return verdict.mean() * sign;
  if (loss == Loss::Hinge) return at::relu(1 + verdict * sign).mean();
  return (at::softplus(verdict) - verdict * label).mean();
}

/// The mean over a critic's verdicts.
at::Tensor lossOf(const std::vector<at::Tensor>& verdicts, Loss loss, float label) {
  at::Tensor sum;
  for (const at::Tensor& verdict : verdicts) {
    const at::Tensor own = lossOf(verdict, loss, label);
    sum = sum.defined() ? sum + own : own;
  }
  return sum / static_cast<double>(verdicts.size());
}

/// One network and all that changes in it.
struct Member {
  methods::Network network;
  NamedTensors live;
  NamedTensors average;  ///< empty unless an update has asked for one
  std::vector<at::Tensor> learned;

  const NamedTensors& best() const { return average.empty() ? live : average; }
  void setLearning(bool learning) const {
    for (const at::Tensor& parameter : learned) parameter.requires_grad_(learning);
  }
  void startAverage() {
    for (const auto& [name, weight] : live) average[name] = weight.detach().clone();
  }
};

class TorchLearner final : public methods::Learner {
 public:
  TorchLearner(const std::vector<methods::Network>& networks, const Tensors& weights);

  Tensor run(const std::string& network, const Inputs& inputs) override;
  float fit(const std::string& network, const Inputs& inputs, const Tensor& target, Loss loss, const Update& update,
            std::uint64_t seed) override;
  float teachCritic(const Duel& duel, const Inputs& real, const Prompt& prompt, std::uint64_t seed) override;
  float teachGenerator(const Duel& duel, const Prompt& prompt, std::uint64_t seed) override;
  Tensors weights() const override;
  Tensors state() const override;
  void restore(const Tensors& state) override;

 private:
  /// The critic's inputs for what the generator makes.
  std::vector<at::Tensor> forge(const Duel& duel, const Prompt& prompt, const at::Generator& chance) const;
  /// `rival` tells apart the optimisers of one network.
  void descend(Member& member, const std::string& rival, const Update& update);

  std::map<std::string, Member> members_;
  std::map<std::string, Descender> descenders_;
  /// Restored moments, until their optimiser is first used.
  Tensors waiting_;
  std::vector<Moments> realMoments_;
};

void copyInto(const at::Tensor& tensor, const Tensors& stored, const std::string& name) {
  const auto found = stored.find(name);
  if (found == stored.end() || found->second.shape != tensor.sizes().vec())
    throw Error(name + " is missing or has the wrong shape");
  const c10::NoGradGuard noGradients;
  tensor.copy_(toTorch(found->second));
}

TorchLearner::TorchLearner(const std::vector<methods::Network>& networks, const Tensors& weights) {
  at::set_num_threads(threadCount());
  for (const methods::Network& network : networks) {
    Member& member = members_.emplace(network.name, Member{network}).first->second;
    for (const auto& [name, tensor] : weights) {
      if (!name.starts_with(network.name + ".")) continue;
      const at::Tensor& own = member.live[name] = toTorch(tensor);
      if (!name.ends_with(".mean") && !name.ends_with(".variance")) member.learned.push_back(own);
    }
  }
}

Tensor TorchLearner::run(const std::string& network, const Inputs& inputs) {
  const c10::NoGradGuard noGradients;
  const Member& member = members_.at(network);
  return fromTorch(forward(member.network, member.best(), toTorch(inputs), {}).back());
}

void TorchLearner::descend(Member& member, const std::string& rival, const Update& update) {
  const std::string key = "state.moments." + member.network.name + "." + rival + ".";
  const auto [entry, isNew] = descenders_.try_emplace(key, member.learned, update);
  if (isNew && waiting_.contains(key + "0")) {
    int index = 0;
    for (const at::Tensor& moment : entry->second.state()) {
      copyInto(moment, waiting_, key + std::to_string(index));
      waiting_.erase(key + std::to_string(index++));
    }
  }
  entry->second.step(update);
  if (update.averaging <= 0) return;
  const c10::NoGradGuard noGradients;
  if (member.average.empty()) member.startAverage();
  for (const auto& [name, mean] : member.average)
    mean.mul_(update.averaging).add_(member.live.at(name), 1 - update.averaging);
}

float TorchLearner::fit(const std::string& network, const Inputs& inputs, const Tensor& target, Loss loss,
                        const Update& update, std::uint64_t seed) {
  Member& member = members_.at(network);
  member.setLearning(true);
  const at::Tensor output =
      forward(member.network, member.live, toTorch(inputs), at::detail::createCPUGenerator(seed)).back();
  const at::Tensor error = loss == Loss::SquaredError ? at::mse_loss(output, toTorch(target))
                                                      : at::binary_cross_entropy_with_logits(output, toTorch(target));
  error.backward();
  descend(member, "target", update);
  return error.item<float>();
}

std::vector<at::Tensor> TorchLearner::forge(const Duel& duel, const Prompt& prompt, const at::Generator& chance) const {
  const Member& generator = members_.at(methods::kGenerator);
  const at::Tensor made = forward(generator.network, generator.live, toTorch(prompt.inputs), chance).back();
  std::vector<at::Tensor> shown = toTorch(prompt.conditions);
  shown.insert(shown.begin(), middleOf(made, duel.side, duel.side));
  return shown;
}

float TorchLearner::teachCritic(const Duel& duel, const Inputs& real, const Prompt& prompt, std::uint64_t seed) {
  const at::Generator chance = at::detail::createCPUGenerator(seed);
  Member& critic = members_.at(duel.critic);
  members_.at(methods::kGenerator).setLearning(false);
  critic.setLearning(true);
  std::vector<at::Tensor> features;
  lossOf(forward(critic.network, critic.live, toTorch(real), chance, &features), duel.loss, duel.realLabel).backward();
  if (duel.matching > 0) realMoments_ = momentsOf(features);
  features.clear();
  if (duel.apart) descend(critic, methods::kGenerator, duel.ofCritic);
  const at::Tensor loss =
      lossOf(forward(critic.network, critic.live, forge(duel, prompt, chance), chance), duel.loss, 0);
  loss.backward();
  descend(critic, methods::kGenerator, duel.ofCritic);
  return loss.item<float>();
}

float TorchLearner::teachGenerator(const Duel& duel, const Prompt& prompt, std::uint64_t seed) {
  const at::Generator chance = at::detail::createCPUGenerator(seed);
  Member& generator = members_.at(methods::kGenerator);
  const Member& critic = members_.at(duel.critic);
  generator.setLearning(true);
  critic.setLearning(false);
  std::vector<at::Tensor> features;
  const std::vector<at::Tensor> shown = forge(duel, prompt, chance);
  const at::Tensor loss = lossOf(forward(critic.network, critic.live, shown, chance, &features),
                                 duel.loss == Loss::Hinge ? Loss::Wasserstein : duel.loss, 1);
  at::Tensor whole = loss;
  if (duel.matching > 0) whole = whole + mismatch(features, realMoments_) * duel.matching;
  if (duel.fidelity > 0) {
    const at::Tensor missed = (shown.front() - toTorch(prompt.layout)).contiguous();
    whole = whole + at::avg_pool2d(missed, duel.layoutSide, (duel.layoutSide + 1) / 2).square().mean() * duel.fidelity;
  }
  whole.backward();
  descend(generator, duel.critic, duel.ofGenerator);
  return loss.item<float>();
}

Tensors TorchLearner::weights() const {
  Tensors all;
  for (const auto& [name, member] : members_)
    if (!member.network.isCritic)
      for (const auto& [key, weight] : member.best()) all[key] = fromTorch(weight);
  return all;
}

Tensors TorchLearner::state() const {
  Tensors all = waiting_;
  for (const auto& [name, member] : members_)
    if (member.network.isCritic || !member.average.empty())
      for (const auto& [key, weight] : member.live) all["state.live." + key] = fromTorch(weight);
  for (const auto& [key, descender] : descenders_) {
    int index = 0;
    for (const at::Tensor& moment : descender.state()) all[key + std::to_string(index++)] = fromTorch(moment);
  }
  return all;
}

void TorchLearner::restore(const Tensors& state) {
  for (auto& [name, member] : members_) {
    const bool averaged = !member.network.isCritic && state.contains("state.live." + member.live.begin()->first);
    if (averaged) member.startAverage();
    if (averaged || member.network.isCritic)
      for (const auto& [key, weight] : member.live) copyInto(weight, state, "state.live." + key);
  }
  descenders_.clear();
  waiting_ = tensorsStartingWith(state, "state.moments.");
}

}  // namespace

std::unique_ptr<methods::Learner> makeTorchLearner(const std::vector<methods::Network>& networks,
                                                   const Tensors& weights) {
  return std::make_unique<TorchLearner>(networks, weights);
}

}  // namespace talweg::models

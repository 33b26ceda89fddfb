#include "models/surface/torch_trainer.h"

#include <ATen/CPUGeneratorImpl.h>
#include <ATen/Parallel.h>
#include <c10/core/GradMode.h>

#include "core/io/error.h"
#include "core/jobs/threads.h"
#include "core/style/weights.h"
#include "models/surface/critic.h"
#include "models/training/optimiser.h"

namespace talweg::models {
namespace {

constexpr int kWidth = 32;
constexpr int kBlocks = 3;
constexpr double kRate = 2e-3;
constexpr double kCriticRate = 2e-3;
/// The size of the critic's gradient, as a share of the score's.
constexpr double kCriticWeight = 0.25;
constexpr double kSteepnessWeight = 0.6;
/// The critic's layers cannot amplify, so its input is.
constexpr double kViewGain = 4;
constexpr double kMomentum = 0.8;
constexpr double kCriticMomentum = 0.6;
constexpr double kAveraging = 0.01;
constexpr int kSteepnessChannel = 8;
/// Fine cells at a square's edge that see too much of the padding to be judged.
constexpr int kUnjudged = 3;

/// bfloat16 is twice as fast where the processor has it, and far slower elsewhere.
at::ScalarType workingType() {
#if defined(__x86_64__) && !defined(__clang__)
  if (device().is_cpu() && __builtin_cpu_supports("avx512bf16")) return at::kBFloat16;
#endif
  return at::kFloat;
}

at::Tensor trimmed(const at::Tensor& values, int by) {
  return values.slice(2, by, -by).slice(3, by, -by);
}

/// Heights [N, 1, H, W] to the height, the slopes to the east and south, and the curvature, a cell narrower.
at::Tensor shapeOf(const at::Tensor& heights) {
  static const std::vector<float> kStencils{0, 0,     0, 0,     1,  0,    0, 0,    0,  //
                                            0, 0,     0, -0.5F, 0,  0.5F, 0, 0,    0,  //
                                            0, -0.5F, 0, 0,     0,  0,    0, 0.5F, 0,  //
                                            0, 1,     0, 1,     -4, 1,    0, 1,    0};
  return at::conv2d(heights, tensorFrom(kStencils, {4, 1, 3, 3}));
}

/// A proper score from two samples (Gneiting and Raftery 2007): unlike L1 it rewards the right spread, not the blurry
/// median.
at::Tensor crps(const at::Tensor& first, const at::Tensor& second, const at::Tensor& real) {
  return 2 * ((first - real).abs() + (second - real).abs() - (first - second).abs()).mean();
}

/// A TrainingBatch on the device.
struct DeviceBatch {
  at::Tensor inputs;
  at::Tensor levels;
  at::Tensor realShape;
  at::Tensor setting;  ///< what the critic sees of the coarse land: its steepness, and its slopes

  explicit DeviceBatch(const TrainingBatch& batch) {
    const auto count = std::ssize(batch.levels);
    const int side = batch.side;
    const at::Tensor given = tensorFrom(batch.inputs, {2 * count, side, side, kInputChannels}).permute({0, 3, 1, 2});
    const at::Tensor truth = tensorFrom(batch.truth, {count, 2 * side, 2 * side, kTruthChannels}).permute({0, 3, 1, 2});
    inputs = given.to(workingType());
    levels = at::tensor(batch.levels, at::kLong).to(device());
    realShape = shapeOf(trimmed(truth.narrow(1, 0, 1), kUnjudged).contiguous());
    const at::Tensor steepness =
        at::upsample_nearest2d(given.narrow(0, 0, count).narrow(1, kSteepnessChannel, 1), {2 * side, 2 * side});
    setting = trimmed(at::cat({steepness / 2, truth.narrow(1, 1, 2), at::zeros_like(steepness)}, 1), kUnjudged + 1)
                  .contiguous();
  }

  at::Tensor twoSamples(const Parameters& network) const {
    return shapeOf(trimmed(surfaceForward(network, inputs, true), kUnjudged));
  }

  /// Each shape's score, and that of the whole slope's steepness, which is what makes faces plane and ridges sharp.
  at::Tensor distance(const at::Tensor& samples) const {
    const std::vector<at::Tensor> made = samples.chunk(2);
    const auto steepness = [this](const at::Tensor& shape) {
      return (shape.narrow(1, 1, 2) + setting.narrow(1, 1, 2)).square().sum(1).add(1e-4).sqrt();
    };
    return crps(made[0], made[1], realShape) +
           kSteepnessWeight * crps(steepness(made[0]), steepness(made[1]), steepness(realShape));
  }

  /// The critic sees steepness, whole slopes and added curvature.
  at::Tensor viewOf(const at::Tensor& shape) const {
    return at::addcmul(setting, shape, tensorFrom({0, 1, 1, 0.5F}, {1, Critic::kChannels, 1, 1})) * kViewGain;
  }
};

Parameters startingNetwork(const Tensors& start, at::Generator& random) {
  Parameters network;
  if (start.empty()) {
    addLayer(network, kInputChannels, kWidth, 3, 1, random);
    for (int layer = 0; layer < 2 * kBlocks; ++layer)
      addLayer(network, kWidth, kWidth, 3, layer % 2 == 0 ? 1.3 : 0.3, random);
    addLayer(network, kWidth, kOutputChannels, 3, 0.1, random);
  } else {
    network = parametersOf(networkFrom(start));
  }
  for (at::Tensor& parameter : network) parameter.requires_grad_();
  return network;
}

Tensors named(const std::vector<at::Tensor>& tensors, const std::string& prefix) {
  Tensors result;
  for (const at::Tensor& tensor : tensors)
    result.emplace(prefix + std::to_string(result.size()), Tensor{tensor.sizes().vec(), valuesOf(tensor)});
  return result;
}

void assign(const std::vector<at::Tensor>& tensors, const std::string& prefix, const Tensors& stored) {
  const c10::NoGradGuard noGradients;
  for (std::size_t index = 0; index < tensors.size(); ++index) {
    const auto found = stored.find(prefix + std::to_string(index));
    if (found == stored.end() || tensors[index].sizes() != found->second.shape)
      throw Error("the tensor " + prefix + std::to_string(index) + " is missing or has the wrong shape");
    tensors[index].copy_(tensorFrom(found->second.values, found->second.shape));
  }
}

class TorchTrainer final : public SurfaceTrainer {
 public:
  TorchTrainer(const Tensors& start, at::Generator random)
      : network_(startingNetwork(start, random)),
        critic_(random),
        networkOptimiser_(network_, kMomentum),
        criticOptimiser_(critic_.parameters(), kCriticMomentum) {
    if (start.contains("critic.0")) assign(critic_.state(), "critic.", start);
    for (const at::Tensor& parameter : network_) average_.push_back(parameter.detach().clone());
  }

  void learn(const TrainingBatch& given, float pace, float criticShare) override {
    const DeviceBatch batch(given);
    const at::Tensor made = batch.twoSamples(network_);
    // The losses are taken on a copy, so that the critic's gradient can be scaled to a fixed share of the whole.
    const at::Tensor copy = made.detach().requires_grad_();
    batch.distance(copy).backward();
    const at::Tensor& gradient = copy.grad();
    if (criticShare > 0) {
      const std::int64_t count = batch.levels.size(0);
      const at::Tensor judged = made.detach().narrow(0, 0, count).requires_grad_();
      const at::Tensor views = at::cat({batch.viewOf(batch.realShape), batch.viewOf(judged)});
      const std::vector<at::Tensor> scores =
          Critic::score(critic_.normalised(workingType()), views, batch.levels.repeat(2)).chunk(2);
      (at::softplus(-scores[0]).mean() + at::softplus(scores[1]).mean()).backward();
      const at::Tensor size = gradient.norm() / (judged.grad().norm() + 1e-12);
      gradient.narrow(0, 0, count).sub_(judged.grad() * (kCriticWeight * criticShare * size));
    }
    made.backward(gradient);
    networkOptimiser_.step(kRate * pace);
    criticOptimiser_.step(kCriticRate * pace);
    for (std::size_t index = 0; index < network_.size(); ++index)
      average_[index].lerp_(network_[index].detach(), kAveraging);
  }

  float measure(const TrainingBatch& given) override {
    const DeviceBatch batch(given);
    return batch.distance(batch.twoSamples(average_)).item<float>();
  }

  Tensors weights() const override {
    Tensors all = tensorsOf(networkOf(average_));
    all.merge(named(critic_.state(), "critic."));
    return all;
  }

  Tensors state() const override { return named(everything(), "state."); }
  void restore(const Tensors& state) override { assign(everything(), "state.", state); }

 private:
  std::vector<at::Tensor> everything() const {
    std::vector<at::Tensor> all;
    for (const auto& part : {network_, average_, critic_.state(), networkOptimiser_.state(), criticOptimiser_.state()})
      all.insert(all.end(), part.begin(), part.end());
    return all;
  }

  Parameters network_;
  Parameters average_;
  Critic critic_;
  Optimiser networkOptimiser_;
  Optimiser criticOptimiser_;
};

}  // namespace

std::unique_ptr<SurfaceTrainer> makeTorchTrainer(const Tensors& start, std::uint64_t seed) {
  at::set_num_threads(threadCount());  // Debian's libtorch may start with one
  return std::make_unique<TorchTrainer>(start, at::make_generator<at::CPUGeneratorImpl>(seed));
}

}  // namespace talweg::models

#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/style/safetensors.h"
#include "core/terrain/surface/network.h"

// What core needs of a deep-learning library. models/ implements it with libtorch.
namespace talweg {

/// Squares of real land, each `side` coarse cells across, with their channels last.
struct TrainingBatch {
  int side = 0;
  std::vector<std::int64_t> levels;
  /// The network's inputs for all squares, and then again with other noise.
  std::vector<float> inputs;
  /// For each fine cell, in the network's unit: the real land above the enlarged coarse land, and the latter's slope
  /// to the east and to the south.
  std::vector<float> truth;
};

inline constexpr int kTruthChannels = 3;

class SurfaceTrainer {
 public:
  virtual ~SurfaceTrainer() = default;

  /// One step of descent. `pace` scales the learning rate, and `criticShare` the critic's say; both run from 0 to 1.
  virtual void learn(const TrainingBatch& batch, float pace, float criticShare) = 0;
  /// The averaged network's distance from the truth (CRPS).
  virtual float measure(const TrainingBatch& batch) = 0;
  /// The running average of the network ("surface.*"), and the critic ("critic.*").
  virtual Tensors weights() const = 0;
  /// All that learn() depends on.
  virtual Tensors state() const = 0;
  virtual void restore(const Tensors& state) = 0;
};

namespace methods {
class Learner;
struct Network;
}  // namespace methods

struct Backend {
  /// Starts from weights(), or from nothing if `start` is empty. It uses the calling thread's thread count.
  std::unique_ptr<SurfaceTrainer> (*makeTrainer)(const Tensors& start, std::uint64_t seed);
  NetworkRunner runNetwork;
  bool hasGpu;
  /// For the published methods. `weights` may leave out networks that will not be used.
  std::unique_ptr<methods::Learner> (*makeLearner)(const std::vector<methods::Network>& networks,
                                                   const Tensors& weights) = nullptr;
};

}  // namespace talweg

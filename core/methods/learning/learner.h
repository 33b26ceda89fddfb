#pragma once

#include <string>
#include <vector>

#include "core/methods/learning/network.h"

namespace talweg::methods {

using Inputs = std::vector<Tensor>;

enum class Descent : std::uint8_t { Adam, RmsProp, Muon };

enum class Loss : std::uint8_t {
  SquaredError,
  CrossEntropy,  ///< binary, of logits
  Wasserstein,   ///< the mean verdict, with the sign of the label
  Hinge,         ///< Wasserstein, but a critic gains nothing from verdicts beyond 1 (Lim and Ye 2017)
};

/// One step of descent.
struct Update {
  Descent descent = Descent::Adam;
  float rate = 0;
  float momentum = 0.9F;
  float weightDecay = 0;  ///< L2
  /// The weights are then kept within this of 0, unless it is 0.
  float clip = 0;
  /// The share of itself that a running average of the weights keeps. With 0 there is none.
  float averaging = 0;
};

/// The terms on which a generator meets a critic. Each pair has optimisers of its own.
struct Duel {
  std::string critic = "critic";
  Loss loss = Loss::CrossEntropy;
  float realLabel = 1;
  /// The critic is updated on the real batch, and then on the made one.
  bool apart = false;
  int side = 0;  ///< the critic sees the middle of the generator's output
  Update ofGenerator;
  Update ofCritic;
  /// The weight, in the generator's loss, of matching the moments of the critic's features to those of the last real
  /// batch (Salimans et al. 2016).
  float matching = 0;
  /// The weight of the squared difference from the prompt's layout, between means over squares of `layoutSide` cells.
  float fidelity = 0;
  int layoutSide = 1;
};

inline constexpr const char* kGenerator = "generator";

/// What a generator is given, and what the critic is told besides its output.
struct Prompt {
  Inputs inputs;
  Inputs conditions;
  Tensor layout;  ///< as large as what the critic sees
};

/// What the methods need of a deep-learning library. `seed` decides dropout and noise.
class Learner {
 public:
  virtual ~Learner() = default;

  /// With the averaged weights, and without dropout.
  virtual Tensor run(const std::string& network, const Inputs& inputs) = 0;
  /// Learns towards a target. Returns the loss before that.
  virtual float fit(const std::string& network, const Inputs& inputs, const Tensor& target, Loss loss,
                    const Update& update, std::uint64_t seed) = 0;
  /// Returns the critic's loss on the made images.
  virtual float teachCritic(const Duel& duel, const Inputs& real, const Prompt& prompt, std::uint64_t seed) = 0;
  /// Returns the generator's loss.
  virtual float teachGenerator(const Duel& duel, const Prompt& prompt, std::uint64_t seed) = 0;

  /// What run() uses, of all networks but the critics.
  virtual Tensors weights() const = 0;
  /// All else that learning depends on: critics, weights that have an average, and the optimisers' moments.
  virtual Tensors state() const = 0;
  /// Throws Error.
  virtual void restore(const Tensors& state) = 0;
};

}  // namespace talweg::methods

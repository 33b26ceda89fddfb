#pragma once

#include "core/methods/learning/learner.h"
#include "core/methods/method.h"

namespace talweg::methods {

/// A design's networks and settings. Stored models depend on the networks: a change to them needs a new file version.
struct Recipe {
  Design design;
  /// A GAN's generator is the first.
  std::vector<Network> networks;
  int batch = 0;
  int generatorBatch = 0;  ///< in a GAN; `batch` is then its critic's
  /// The whole of the paper's training. The small preset runs through as many epochs in whatever time it has.
  int epochs = 0;
  int stepsPerEpoch = 0;

  /// One for each critic.
  std::vector<Duel> duels;
  int criticSteps = 1;
  int generatorSteps = 1;
  /// The first standard deviation of the noise on the real images, and the epoch by which it has gone.
  float inputNoise = 0;
  int noisyEpochs = 0;
  float rateDecay = 1;  ///< a factor for each epoch

  /// For networks that learn towards a target.
  Update update;

  const Network& generator() const { return networks.front(); }
  int side() const { return duels.front().side; }
};

}  // namespace talweg::methods

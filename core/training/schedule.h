#pragma once

#include <optional>

namespace talweg {

/// How long to learn. Learning ends with whichever runs out first.
struct TrainingBudget {
  std::optional<double> seconds;
  /// Alone, it gives the same weights on every run with one thread count on one machine.
  std::optional<int> steps;
};

/// The pace of learning: a warm-up, a steady run, and a cool-down that ends with the budget or starts early when the
/// held-out loss has stopped falling. Plain numbers, so that a checkpoint can hold it.
struct Schedule {
  int step = 0;
  float seconds = 0;
  float bestLoss = 1e9F;
  int bestStep = 0;
  int earlyCoolingFrom = 0;  ///< 0 until the loss stalls

  void noteLoss(float loss);
  /// From 0 to 1, which is the end.
  double done(const TrainingBudget& budget) const;
  float pace(const TrainingBudget& budget) const;
};

}  // namespace talweg

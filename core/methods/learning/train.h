#pragma once

#include "core/methods/learning/course.h"
#include "core/methods/learning/places.h"
#include "core/training/train.h"

namespace talweg::methods {

inline constexpr double kSmallPresetSeconds = 20 * 60;

struct MethodTraining {
  Design design;
  std::filesystem::path output;
  /// If empty: kSmallPresetSeconds, or the paper's epochs.
  TrainingBudget budget;
  /// Go on from the checkpoint beside `output`, if there is one.
  bool resume = false;
  std::uint64_t seed = 0;
  std::string description;
  /// Added to what the places themselves require.
  std::string credit;
};

/// `done` runs from 0 to 1 over the budget.
Moment momentOf(const Recipe& recipe, int step, double done, std::uint64_t seed);

/// The one training loop. It writes a model to `settings.output`, and until then keeps a checkpoint beside it, also
/// when the work is stopped. Time spent inside `progress` or `monitor` is not counted, so either may block to pause.
void trainMethod(const std::vector<Place>& places, const MethodTraining& settings, const Backend& backend,
                 const Progress& progress = {}, const TrainingMonitor& monitor = {});

}  // namespace talweg::methods

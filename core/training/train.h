#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "core/style/style.h"
#include "core/training/regions.h"
#include "core/training/schedule.h"
#include "core/training/trainer.h"

namespace talweg {

struct TrainingSettings {
  std::filesystem::path output;
  TrainingBudget budget{300};
  /// The style whose network learning starts from. Without one it starts from nothing, and needs far longer.
  std::shared_ptr<const Style> base;
  /// Go on from the checkpoint beside `output`, if there is one.
  bool resume = false;
  std::uint64_t seed = 0;
  std::string description;
  /// Added to what the sources themselves require.
  std::string credit;
  /// Its climate, and whatever else of a landscape the sources do not teach it.
  Tensors landscape;
};

struct TrainingStatus {
  int step = 0;
  double seconds = 0;
  double secondsLeft = 0;
  float loss = 0;  ///< on held-out land
  Picture real;
  Picture made;
};

/// Called on the training thread every few seconds.
using TrainingMonitor = std::function<void(const TrainingStatus&)>;

/// The bundled base: a network that has seen many kinds of land.
std::shared_ptr<const Style> bundledBase();

/// Learns a style and writes it to `settings.output`. A checkpoint beside it is kept up to date until then, also when
/// the work is stopped. Time spent inside `progress` or `monitor` is not counted, so either may block to pause.
/// Throws Error, with the size that is needed, if there is too little land.
void trainStyle(const TrainingData& data, const TrainingSettings& settings, const Backend& backend,
                const Progress& progress = {}, const TrainingMonitor& monitor = {});

}  // namespace talweg

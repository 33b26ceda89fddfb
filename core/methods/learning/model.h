#pragma once

#include <filesystem>

#include "core/methods/method.h"
#include "core/style/safetensors.h"

namespace talweg::methods {

inline constexpr int kModelVersion = 1;

/// What a method has learned. A checkpoint is a model too, with its training.
struct Model {
  Design design;
  double cell = 0;  ///< metres
  std::string description;
  std::string credit;
  std::string sources;  ///< the names of what it learned from
  int steps = 0;
  double seconds = 0;
  int threads = 1;
  Tensors weights;
  Tensors facts;

  /// Only in a checkpoint: the learner's state and the course's memory, and what they belong to.
  Tensors training;
  std::string dataChecksum;
};

void writeModel(Model model, const std::filesystem::path& path);
/// Throws FileError or NewerVersionError.
Model readModel(const std::filesystem::path& path);

}  // namespace talweg::methods

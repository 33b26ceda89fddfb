#pragma once

#include <filesystem>
#include <string>

#include "core/training/schedule.h"
#include "core/training/trainer.h"

namespace talweg {

/// Training as it stood, to go on from.
struct Checkpoint {
  std::string dataChecksum;
  Schedule schedule;
  Tensors weights;
  Tensors state;
};

void writeCheckpoint(const Checkpoint& checkpoint, const std::filesystem::path& path);

/// Throws FileError or NewerVersionError.
Checkpoint readCheckpoint(const std::filesystem::path& path);

/// Where the training of a style keeps its checkpoint: beside it.
std::filesystem::path checkpointPath(const std::filesystem::path& style);

}  // namespace talweg

#pragma once

#include "core/methods/method.h"
#include "core/training/train.h"

// Training that outlasts the program. A job has a folder to itself, for its description and its checkpoint.
namespace talweg {

struct TrainingJob {
  std::string name;
  std::string description;
  std::vector<std::filesystem::path> sources;
  double seconds = 0;
  /// The checksum of the style of this name that the user agreed to lose. Any other is kept.
  std::string replaces;
  /// Set for a published method, whose model then replaces the user's own of that method.
  std::optional<methods::Design> method;

  bool operator==(const TrainingJob&) const = default;
};

/// Without this file, nothing in the folder is wanted any more.
std::filesystem::path jobFile(const std::filesystem::path& folder);

void writeTrainingJob(const TrainingJob& job, const std::filesystem::path& folder);

/// Throws FileError or NewerVersionError.
TrainingJob readTrainingJob(const std::filesystem::path& folder);

bool hasCheckpoint(const std::filesystem::path& folder);

/// Trains, from the folder's checkpoint if it has one, and adds the style to the user's. Returns the style's name,
/// which gets a number if the job's own has been taken meanwhile.
std::string runTrainingJob(const TrainingJob& job, const std::filesystem::path& folder, const Backend& backend,
                           const Progress& progress = {}, const TrainingMonitor& monitor = {});

}  // namespace talweg

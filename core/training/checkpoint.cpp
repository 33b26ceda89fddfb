#include "core/training/checkpoint.h"

#include <algorithm>

#include "core/io/error.h"
#include "core/io/files.h"

namespace talweg {
namespace {

constexpr const char* kCheckpointFormat = "talweg-checkpoint";
constexpr int kCheckpointVersion = 1;

}  // namespace

void writeCheckpoint(const Checkpoint& checkpoint, const std::filesystem::path& path) {
  TensorFile file{{{"format", kCheckpointFormat},
                   {"version", std::to_string(kCheckpointVersion)},
                   {"data", checkpoint.dataChecksum}},
                  checkpoint.state};
  file.tensors.merge(tensorsStartingWith(checkpoint.weights, "surface."));
  const Schedule& schedule = checkpoint.schedule;
  file.tensors["schedule"] = {{5},
                              {static_cast<float>(schedule.step), schedule.seconds, schedule.bestLoss,
                               static_cast<float>(schedule.bestStep), static_cast<float>(schedule.earlyCoolingFrom)}};
  file.metadata["checksum"] = checksumOf(file.tensors);
  writeFile(path, encodeTensorFile(file));
}

Checkpoint readCheckpoint(const std::filesystem::path& path) {
  TensorFile file = readTensorFile(path, kCheckpointFormat, kCheckpointVersion, "training checkpoint");
  const bool whole = checksumOf(file.tensors) == file.metadata["checksum"];
  const std::vector<float>& numbers = file.tensors["schedule"].values;
  if (!whole || numbers.size() != 5 ||
      std::any_of(numbers.begin(), numbers.end(), [](float number) { return number < 0 || number > 1e9F; }))
    throw FileError(path, "is a damaged training checkpoint");
  return {file.metadata["data"],
          {static_cast<int>(numbers[0]), numbers[1], numbers[2], static_cast<int>(numbers[3]),
           static_cast<int>(numbers[4])},
          tensorsStartingWith(file.tensors, "surface."),
          tensorsStartingWith(file.tensors, "state.")};
}

std::filesystem::path checkpointPath(const std::filesystem::path& style) {
  return style.string() + ".checkpoint";
}

}  // namespace talweg

#include "core/training/train.h"

#include <fmt/core.h>

#include <chrono>

#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/raster/noise.h"
#include "core/style/style_file.h"
#include "core/style/weights.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/training/checkpoint.h"
#include "core/training/examples.h"
#include "core/training/fit.h"
#include "core/training/showcase.h"

namespace talweg {
namespace {

constexpr int kBatchSize = 6;
constexpr int kHeldOutBatchSize = 48;
constexpr int kStepsBetweenMeasures = 200;
constexpr float kSecondsBetweenLooks = 5;
constexpr float kSecondsBetweenCheckpoints = 10;
/// A critic has nothing to teach a network that cannot yet draw slopes.
constexpr float kStepsWithoutCritic = 300;
/// The side, in cells, of a square of land that is enough to learn from.
constexpr int kLeastLandSide = 256;

[[noreturn]] void refuseTooLittleLand(const TrainingData& data) {
  std::string names;
  for (const TrainingRegion& region : data.regions) names += (names.empty() ? "" : ", ") + region.name;
  throw Error(fmt::format(
      "{0}: too little land to learn from. A style needs about {1} x {1} cells of unbroken land, which is {2:.3g} x "
      "{2:.3g} km at {3:g} m; sea, voids and flat fill do not count",
      names, kLeastLandSide, kLeastLandSide * data.cell / 1000, data.cell));
}

std::string checksumOfData(const Style& fitted) {
  Tensors all;
  for (const Exemplar& exemplar : fitted.exemplars)
    all.emplace(std::to_string(all.size()), Tensor{{}, {exemplar.heights.begin(), exemplar.heights.end()}});
  return checksumOf(all);
}

std::unique_ptr<SurfaceTrainer> startTrainer(const TrainingSettings& settings, const Backend& backend,
                                             Checkpoint& checkpoint) {
  const std::filesystem::path path = checkpointPath(settings.output);
  if (!settings.resume || !std::filesystem::exists(path)) {
    Tensors start;
    if (settings.base) start = settings.base->critic;
    if (settings.base) start.merge(tensorsOf(settings.base->network));
    return backend.makeTrainer(start, settings.seed);
  }
  const Checkpoint saved = readCheckpoint(path);
  if (saved.dataChecksum != checkpoint.dataChecksum)
    throw FileError(path, "belongs to training on other sources or at another cell size");
  checkpoint.schedule = saved.schedule;
  try {
    auto trainer = backend.makeTrainer(saved.weights, settings.seed);
    trainer->restore(saved.state);
    return trainer;
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged training checkpoint: {}", error.what()));
  }
}

}  // namespace

std::shared_ptr<const Style> bundledBase() {
  return std::make_shared<Style>(readStyle(resourceFolder() / "training/base.safetensors"));
}

void trainStyle(const TrainingData& data, const TrainingSettings& settings, const Backend& backend,
                const Progress& progress, const TrainingMonitor& monitor) {
  if (!settings.budget.seconds && !settings.budget.steps)
    throw UsageError("training needs a time or a number of steps");
  requireWritable(settings.output);
  const Examples examples(data.regions, data.cell, progress);
  if (examples.count() < Examples::countIn(kLeastLandSide) / 2) refuseTooLittleLand(data);
  Style style = fitStyle(data);
  if (PatchLibrary(style).empty()) refuseTooLittleLand(data);
  style.landscape = settings.landscape;
  learnLandscape(data.landscapes, style, progress);
  const Showcase showcase(data);
  const TrainingBatch heldOut = examples.drawHeldOut(0, kHeldOutBatchSize);

  Checkpoint checkpoint{checksumOfData(style)};
  Schedule& schedule = checkpoint.schedule;
  const std::unique_ptr<SurfaceTrainer> trainer = startTrainer(settings, backend, checkpoint);
  float savedAt = schedule.seconds;
  const auto save = [&] {
    savedAt = schedule.seconds;
    checkpoint.weights = trainer->weights();
    checkpoint.state = trainer->state();
    writeCheckpoint(checkpoint, checkpointPath(settings.output));
  };
  float shownAt = -kSecondsBetweenLooks;
  const auto measure = [&](double done) {
    shownAt = schedule.seconds;
    const float loss = trainer->measure(heldOut);
    if (schedule.step % kStepsBetweenMeasures == 0) schedule.noteLoss(loss);
    const double left = done > 0 ? schedule.seconds * (1 - done) / done : settings.budget.seconds.value_or(0);
    if (monitor)
      monitor({schedule.step, schedule.seconds, left, loss, showcase.real(),
               showcase.madeBy(networkFrom(trainer->weights()))});
  };

  try {
    for (double done = 0; (done = schedule.done(settings.budget)) < 1;) {
      progress.report("train", done);
      if (schedule.step % kStepsBetweenMeasures == 0 || (monitor && schedule.seconds - shownAt >= kSecondsBetweenLooks))
        measure(done);
      const auto started = std::chrono::steady_clock::now();
      const float criticShare = settings.base ? 1 : std::clamp(schedule.step / kStepsWithoutCritic - 1, 0.0F, 1.0F);
      trainer->learn(examples.draw(subSeed(settings.seed, schedule.step), kBatchSize), schedule.pace(settings.budget),
                     criticShare);
      ++schedule.step;
      schedule.seconds += std::chrono::duration<float>(std::chrono::steady_clock::now() - started).count();
      if (schedule.seconds - savedAt >= kSecondsBetweenCheckpoints) save();
    }
  } catch (const Cancelled&) {
    save();
    throw;
  }
  measure(1);

  const Tensors weights = trainer->weights();
  style.network = networkFrom(weights);
  style.critic = tensorsStartingWith(weights, "critic.");
  style.thumbnail = showcase.madeBy(style.network);
  style.description = settings.description;
  style.credit += (style.credit.empty() || settings.credit.empty() ? "" : "; ") + settings.credit;
  writeStyle(style, settings.output);
  std::filesystem::remove(checkpointPath(settings.output));
}

}  // namespace talweg

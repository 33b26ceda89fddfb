#include "core/methods/learning/train.h"

#include <fmt/core.h>

#include <chrono>

#include "core/io/files.h"
#include "core/methods/catalogue.h"
#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/training/checkpoint.h"
#include "core/training/showcase.h"

namespace talweg::methods {
namespace {

constexpr double kSecondsBetweenGlimpses = 10;
constexpr double kLeastSecondsBetweenSaves = 10;
/// Saving takes at most this share of the time, however large the networks are.
constexpr double kSavingShare = 0.05;
constexpr double kWarmUpSteps = 20;
constexpr double kCoolDownShare = 0.4;

double secondsOf(const std::function<void()>& work) {
  const auto started = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

TrainingBudget budgetFor(const Recipe& recipe, const TrainingBudget& asked) {
  if (asked.seconds || asked.steps) return asked;
  if (recipe.design.isPaper()) return {.steps = recipe.epochs * recipe.stepsPerEpoch};
  return {kSmallPresetSeconds};
}

double shareDone(const Model& model, const TrainingBudget& budget) {
  const double byTime = budget.seconds ? model.seconds / *budget.seconds : 0;
  if (!budget.steps) return byTime;
  return std::max(byTime, *budget.steps > 0 ? 1.0 * model.steps / *budget.steps : 1);
}

void addOnce(std::string& list, const std::string& item, const char* separator) {
  if (list.find(item) == std::string::npos) list += (list.empty() ? "" : separator) + item;
}

/// All but the weights.
Model describe(const std::vector<Place>& places, const MethodTraining& settings, const Course& course) {
  Model model{settled(settings.design), course.cell, settings.description};
  Tensors data = course.facts;
  for (const Place& place : places) {
    addOnce(model.sources, place.name, ", ");
    for (const std::string& credit : place.terrain.credits) addOnce(model.credit, credit, "; ");
    const Field& heights = place.terrain.heights;
    data.emplace(std::to_string(data.size()), Tensor{{}, {heights.begin(), heights.end()}});
  }
  addOnce(model.credit, settings.credit, "; ");
  model.threads = threadCount();
  model.dataChecksum = checksumOf(data);
  return model;
}

std::unique_ptr<Learner> resumeLearner(const std::filesystem::path& path, const Recipe& recipe, const Backend& backend,
                                       Course& course, Model& model) {
  const Model saved = readModel(path);
  if (saved.design != model.design) throw FileError(path, "belongs to training of another method, preset or depth");
  if (saved.dataChecksum != model.dataChecksum)
    throw FileError(path, "belongs to training on other sources or at another cell size");
  model.steps = saved.steps;
  model.seconds = saved.seconds;
  try {
    for (auto& [name, kept] : course.memory) kept.values = listIn(saved.training, name, kept.values.size());
    Tensors weights = saved.weights;
    for (const Network& network : recipe.networks)
      if (network.isCritic) weights.merge(firstWeights(network, 0));
    auto learner = backend.makeLearner(recipe.networks, weights);
    learner->restore(saved.training);
    return learner;
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged training checkpoint: {}", error.what()));
  }
}

std::unique_ptr<Learner> newLearner(const Recipe& recipe, const Backend& backend, std::uint64_t seed) {
  Tensors weights;
  for (const Network& network : recipe.networks) weights.merge(firstWeights(network, seed));
  return backend.makeLearner(recipe.networks, weights);
}

TrainingStatus statusOf(const Model& model, double done, float loss, const Glimpse& glimpse) {
  float slope = 0;
  for (const float own : slopeOf(glimpse.real, model.cell)) slope += own / static_cast<float>(glimpse.real.size());
  return {model.steps,
          model.seconds,
          done > 0 ? model.seconds * (1 - done) / done : 0,
          loss,
          greyHillshade(glimpse.real, model.cell, slope),
          greyHillshade(glimpse.made, model.cell, slope)};
}

}  // namespace

Moment momentOf(const Recipe& recipe, int step, double done, std::uint64_t seed) {
  if (recipe.design.isPaper()) return {step, 1.0 * step / recipe.stepsPerEpoch, 1, subSeed(seed, step)};
  const double pace = std::min({1.0, (step + 1) / kWarmUpSteps, 0.05 + (1 - done) / kCoolDownShare});
  return {step, done * recipe.epochs, static_cast<float>(pace), subSeed(seed, step)};
}

void trainMethod(const std::vector<Place>& places, const MethodTraining& settings, const Backend& backend,
                 const Progress& progress, const TrainingMonitor& monitor) {
  if (places.empty()) throw UsageError("training needs a source");
  requireWritable(settings.output);
  const Parts& parts = partsOf(settings.design.method);
  const Recipe recipe = parts.recipe(settled(settings.design));
  const TrainingBudget budget = budgetFor(recipe, settings.budget);
  const std::unique_ptr<Course> course = parts.course(recipe, places);
  Model model = describe(places, settings, *course);
  const std::filesystem::path checkpoint = checkpointPath(settings.output);
  const std::unique_ptr<Learner> learner = settings.resume && std::filesystem::exists(checkpoint)
                                               ? resumeLearner(checkpoint, recipe, backend, *course, model)
                                               : newLearner(recipe, backend, settings.seed);
  const auto learned = [&] {
    Model whole = model;
    whole.weights = learner->weights();
    whole.facts = course->facts;
    return whole;
  };
  const auto save = [&] {
    Model whole = learned();
    whole.training = learner->state();
    whole.training.insert(course->memory.begin(), course->memory.end());
    writeModel(std::move(whole), checkpoint);
  };

  float loss = 0;
  double nextSave = model.seconds + kLeastSecondsBetweenSaves;
  double nextGlimpse = 0;
  try {
    for (double done = 0; (done = shareDone(model, budget)) < 1 && !course->hasStoppedEarly();) {
      progress.report("train", done);
      if (monitor && model.seconds > nextGlimpse) {
        const double took = secondsOf([&] { monitor(statusOf(model, done, loss, course->glimpse(*learner))); });
        nextGlimpse =
            model.seconds + std::clamp(took / kSavingShare, kSecondsBetweenGlimpses, 6 * kSecondsBetweenGlimpses);
      }
      model.seconds +=
          secondsOf([&] { loss = course->teach(*learner, momentOf(recipe, model.steps, done, settings.seed)); });
      if (!std::isfinite(loss))
        throw Error(
            fmt::format("training went astray at step {}: its loss is not a number. Try another seed", model.steps));
      ++model.steps;
      if (model.seconds >= nextSave)
        nextSave = model.seconds + std::max(kLeastSecondsBetweenSaves, secondsOf(save) / kSavingShare);
    }
  } catch (const Cancelled&) {
    save();
    throw;
  }
  if (monitor) monitor(statusOf(model, 1, loss, course->glimpse(*learner)));
  course->conclude(*learner);
  model.dataChecksum.clear();
  writeModel(learned(), settings.output);
  std::filesystem::remove(checkpoint);
}

}  // namespace talweg::methods

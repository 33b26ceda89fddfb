#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/places.h"

namespace talweg::methods {

/// What sets one method's training apart.
struct Parts {
  /// Takes a settled design.
  Recipe (*recipe)(const Design& design);
  /// Throws Error if the places lack what the method learns.
  std::unique_ptr<Course> (*course)(const Recipe& recipe, const std::vector<Place>& places);
  /// Throws Error unless a stored model's facts can be generated from.
  void (*requireFacts)(const Tensors& facts);
};

const Parts& partsOf(Method method);

/// Where the model that the user trained for a method is kept. It may not exist.
std::filesystem::path userModelPath(Method method);
std::filesystem::path bundledModelPath(Method method);

/// The user's own model if there is one, and else the bundled one.
std::filesystem::path defaultModelPath(Method method);

/// Throws FileError, also for a model of another method.
Model readModelOf(Method method, const std::filesystem::path& path);

}  // namespace talweg::methods

#pragma once

#include "core/methods/learning/recipe.h"
#include "core/raster/raster.h"

namespace talweg::methods {

/// Where training stands.
struct Moment {
  int step = 0;
  double epoch = 0;
  float pace = 1;          ///< a factor on the learning rates: the small preset's warm-up and cool-down
  std::uint64_t seed = 0;  ///< this step's own
};

/// Real heights and made ones, to watch training by.
struct Glimpse {
  Field real;
  Field made;
};

/// How one method learns from its data. The one training loop drives it.
class Course {
 public:
  virtual ~Course() = default;

  /// Returns a loss to show.
  virtual float teach(Learner& learner, const Moment& now) = 0;
  virtual bool hasStoppedEarly() const { return false; }
  virtual Glimpse glimpse(Learner& learner) const = 0;
  /// Adds to the facts what only the finished networks can tell.
  virtual void conclude(Learner& /*learner*/) {}

  double cell = 0;  ///< of what the networks make, in metres
  /// What generation must know of the data, under names that start with "facts.".
  Tensors facts;
  /// What teach() remembers from step to step, under names that start with "memory.". No shape ever changes.
  Tensors memory;
};

inline Tensor listOf(std::vector<float> values) {
  return {{static_cast<std::int64_t>(values.size())}, std::move(values)};
}

/// Throws Error unless there is a list of this name and length.
inline const std::vector<float>& listIn(const Tensors& tensors, const std::string& name, std::size_t length) {
  const auto found = tensors.find(name);
  if (found == tensors.end() || found->second.values.size() != length) throw Error(name + " is missing or cut short");
  return found->second.values;
}

}  // namespace talweg::methods

#pragma once

#include "core/methods/learning/course.h"
#include "core/methods/learning/patches.h"
#include "core/methods/learning/places.h"

namespace talweg::methods {

void keepHeightScale(Tensors& facts, const HeightScale& scale);
/// Throws Error.
HeightScale heightScaleIn(const Tensors& facts);

Field toNetwork(const Field& metres, const HeightScale& scale);
Field toMetres(const Field& values, const HeightScale& scale);

/// The noise on the real images: it falls evenly to nothing.
float inputNoiseAt(const Recipe& recipe, double epoch);

/// One of the recipe's duels, with the learning rates of this moment.
Duel duelAt(const Recipe& recipe, std::size_t index, const Moment& now);

/// A generator and one critic, with no condition.
class GanCourse : public Course {
 public:
  GanCourse(Recipe recipe, Patches patches, const HeightScale& scale, double ownCell);

  float teach(Learner& learner, const Moment& now) override;
  Glimpse glimpse(Learner& learner) const override;

 protected:
  const Recipe& recipe() const { return recipe_; }
  const Patches& patches() const { return patches_; }

 private:
  Prompt promptFor(int side, std::uint64_t seed, int batch) const;

  Recipe recipe_;
  Patches patches_;
};

}  // namespace talweg::methods

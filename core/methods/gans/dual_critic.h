#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/places.h"
#include "core/raster/resample.h"
#include "core/sketch/sketch.h"

// Ramos: a conditional Wasserstein GAN from a hex sketch to a heightmap, with a critic for realism and a critic for
// the conversion.
namespace talweg::methods {

/// The places of the two in Recipe::duels.
enum class Critic : std::uint8_t { Conversion, Realism };

Recipe dualCriticRecipe(const Design& design);

/// The paper's Algorithm 3, from each critic's last loss on made images.
Critic criticToTrain(float conversionLoss, float realismLoss);

std::unique_ptr<Course> dualCriticCourse(const Recipe& recipe, const std::vector<Place>& places);

/// Each hex's class on the intermediate map. A hex with a height of its own is rounded by chance, as in training.
Field hexClassesOf(const Sketch& sketch, const Model& model, std::uint64_t seed);

/// Metres, on a grid that is measured in sketch units. The sea is below 0.
Field dualCriticHeights(const Model& model, Learner& learner, const Sketch& sketch, const Sampling& grid,
                        std::uint64_t seed, const Progress& progress = {});

}  // namespace talweg::methods

#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/places.h"

// Moussa: a DCGAN that makes heights and land-cover labels together.
namespace talweg::methods {

inline constexpr int kLabelGanSide = 64;

Recipe labelGanRecipe(const Design& design);

/// The paper's grey level for a class, from 0 to 252.
float greyOf(CoverClass cover);

/// A median of 3 x 3, and then thresholds half way between the grey levels.
Raster<CoverClass> labelsFrom(const Field& greys);

std::unique_ptr<Course> labelGanCourse(const Recipe& recipe, const std::vector<Place>& places);

/// One tile, after a little thermal erosion.
Terrain labelGanLand(const Model& model, Learner& learner, std::uint64_t seed);

}  // namespace talweg::methods

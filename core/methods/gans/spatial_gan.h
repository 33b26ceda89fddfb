#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/model.h"
#include "core/methods/learning/places.h"
#include "core/raster/window.h"

// Spick, Cowling and Walker 2019: heightmaps of any size in the look of a region.
namespace talweg::methods {

/// The networks and settings that both spatial GANs have, for images of so many channels.
Recipe spatialRecipe(const Design& design, int channels);

Recipe spatialGanRecipe(const Design& design);

/// What the paper learns from: half as many cells each way, and then a median of 3 x 3.
Field halvedAndCleaned(const Field& heights);

std::unique_ptr<Course> spatialGanCourse(const Recipe& recipe, const std::vector<Place>& places);

/// A window of the seed's endless land, after a median of 5 x 5.
Terrain spatialGanLand(const Model& model, Learner& learner, const Window& window, std::uint64_t seed,
                       const Progress& progress = {});

}  // namespace talweg::methods

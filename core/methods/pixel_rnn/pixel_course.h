#pragma once

#include <memory>

#include "core/methods/learning/course.h"
#include "core/methods/learning/places.h"

namespace talweg::methods {

/// Heights are learned from all the places, and the marks from those that have a map.
std::unique_ptr<Course> pixelRnnCourse(const Recipe& recipe, const std::vector<Place>& places);

}  // namespace talweg::methods

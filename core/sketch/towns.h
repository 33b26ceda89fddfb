#pragma once

#include <optional>

#include "core/sketch/sketch.h"

// All lengths are in sketch units.
namespace talweg {

/// The index of the nearest town, if one lies within `reach`.
std::optional<std::size_t> townNear(const Sketch& sketch, Point point, double reach = 0.4);

/// Adds the town, moved by `shift`, if that is on the sketch. It replaces one that stands in the same place.
void addTownWithin(Sketch& sketch, SketchTown town, Point shift = {});

}  // namespace talweg

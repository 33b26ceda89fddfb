#pragma once

#include "core/terrain/generator.h"

namespace talweg {

/// A quick look at an edit, whose cost follows the edit's size and not the map's. `before` is the first preview that
/// generate() gave of `old`, or an earlier result of this function. The ground round the changed hexes and lines is
/// made again by itself and blended in, so it is close to the true preview, but knows nothing of the rivers from
/// outside. Nothing if that would save little, or if more than the sketch differs.
std::optional<Terrain> retouch(const Terrain& before, const Project& old, const Project& project,
                               const StyleSet& styles, const GridRequest& request, const Progress& progress = {});

}  // namespace talweg

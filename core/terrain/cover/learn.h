#pragma once

#include <vector>

#include "core/jobs/progress.h"
#include "core/style/safetensors.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Whether a real place has a cover raster, mapped land use or imagery.
bool showsItsGround(const Terrain& place);

/// Learns cover from the places' cover rasters and land use, and colour from their imagery, as tensors for
/// Style::landscape. Either is left out if too few cells show it. `cell` is the style's.
Tensors learnGround(const std::vector<const Terrain*>& places, double cell, const Progress& progress = {});

}  // namespace talweg

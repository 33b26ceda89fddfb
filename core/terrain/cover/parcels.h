#pragma once

#include "core/raster/ground_noise.h"
#include "core/terrain/cover/sites.h"

namespace talweg {

/// The fields that a run of cells would lie in, if they were farmed.
struct Parcels {
  Run use;    ///< from -1 for pasture to 1 for ploughland
  Run crop;   ///< from -1 for green to 1 for ripe
  Run hedge;  ///< metres to the nearest
};

/// An endless pattern: districts, each ploughed in a direction of its own, and cut into strips and parcels.
void findParcels(std::uint64_t seed, const GroundWindow& window, int left, int y, Parcels& parcels);

}  // namespace talweg

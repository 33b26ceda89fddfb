#pragma once

#include <vector>

#include "render/features/ribbons.h"

namespace talweg::render {

/// Walls from below the ground up to a roof, which is gabled on a house with four corners and else flat.
/// Courtyards stay open. Its shadow goes with it.
void addBuilding(const Polygon& footprint, float height, const Relief& relief, FeatureMeshes& meshes);

/// Slopes down to the ground, wherever an edge of the ribbon lies above it.
void addBanks(const std::vector<Station>& stations, const Relief& relief, FeatureBatches& batches);

/// A deck with sides, on piers.
void addBridge(const Stroke& road, const std::vector<Station>& stations, const Relief& relief, FeatureBatches& batches);

}  // namespace talweg::render

#pragma once

#include <vector>

#include "render/features/ribbons.h"

namespace talweg::render {

/// Walls from below the ground up to a flat roof. Courtyards stay open.
void addBuilding(const Polygon& footprint, float height, const Relief& relief, FeatureBatches& batches);

/// A deck with sides, on piers.
void addBridge(const Stroke& road, const std::vector<Station>& stations, const Relief& relief, FeatureBatches& batches);

}  // namespace talweg::render

#pragma once

#include "core/raster/joins.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Leads each river that ends on dry ground on by the lowest way to the sea or a lake, if that is near.
/// Returns the stretches that it added.
std::vector<Waterway> leadRiversToWater(const Terrain& land, Joins joins, std::vector<Waterway>& rivers);

}  // namespace talweg

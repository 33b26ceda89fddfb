#pragma once

#include "core/terrain/terrain.h"

namespace talweg {

/// Sets the water level from the terrain's features. Near the coastline it decides what is sea, and ground on its
/// seaward side is lowered to sea level. Lakes get the level of the ground under them; rivers, which slope, get none.
void addMappedWater(Terrain& terrain);

}  // namespace talweg

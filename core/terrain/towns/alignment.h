#pragma once

#include "core/terrain/towns/road_net.h"

namespace talweg {

/// Takes a leg off the lattice: smooth, along the contours unless it was drawn, and with hairpins. Its ends stay.
void alignRoad(const Lattice& lattice, double grade, RoadLeg& leg);

}  // namespace talweg

#pragma once

#include "core/sketch/hex_sets.h"
#include "core/terrain/features.h"

namespace talweg::ui {

/// The closed lines around a set of hexes and around its holes, in sketch units. No ring repeats its first point.
std::vector<Polyline> outlineOf(const HexSet& hexes);

}  // namespace talweg::ui

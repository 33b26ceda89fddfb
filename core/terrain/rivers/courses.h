#pragma once

#include "core/terrain/rivers/channels.h"

namespace talweg {

/// The stems as smooth lines with levels and widths, in a waterway for each stretch of one order.
std::vector<Waterway> shapeRivers(const Tract& tract, const std::vector<Stem>& stems, const Progress& progress);

}  // namespace talweg

#pragma once

#include "core/terrain/towns/lattice.h"

namespace talweg {

/// The place near `start` where the ground is at `level`, or the nearest to it within `reach` up or down the slope.
Point ontoContour(const Lattice& lattice, Point start, double level, double reach);

/// The same road, with hairpins in place of each stretch that earthworks could not bring within `grade`.
Polyline withHairpins(const Lattice& lattice, const Polyline& road, double grade);

}  // namespace talweg

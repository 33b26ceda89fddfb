#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/towns/lattice.h"

namespace talweg {

/// Where a town is to be.
struct TownSite {
  Point centre;
  int buildings = 0;  ///< as many as it would like
  std::uint64_t seed = 0;
};

/// The towns that the user put down, each moved to dry land if that is within half a hex, and left out if not.
/// `share` scales their size.
std::vector<TownSite> placedTowns(const Lattice& lattice, double share);

/// Towns where people would build: on gentle, low land, by a river or a shore, and not near one of `placed`. The land
/// within a hex of a town decides it, and nothing beyond.
std::vector<TownSite> chosenTowns(const Lattice& lattice, double share, const std::vector<TownSite>& placed,
                                  const Progress& progress);

}  // namespace talweg

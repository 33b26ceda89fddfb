#pragma once

#include <vector>

#include "core/jobs/progress.h"
#include "core/raster/window.h"
#include "core/terrain/surface/network.h"
#include "core/terrain/surface/surface_inputs.h"

namespace talweg {

/// A network, and its say in each coarse cell. It is not run where that is 0.
struct NetworkShare {
  const SurfaceNetwork* network = nullptr;
  Field weight;
};

struct RefineSettings {
  std::uint64_t seed = 0;
  /// The coarse raster's first cell on the endless lattice that the noise is a hash of.
  int left = 0;
  int top = 0;
  NetworkRunner runner = runOnCpu;
  /// The coarse cells to refine; the rest are only looked at. Empty for all.
  Window wanted;
  /// After how many cells the lattice repeats, or 0.
  int periodAcross = 0;
  int periodDown = 0;
};

/// Twice as many cells each way: the coarse land enlarged, and the detail that the networks add to it.
Field refine(const SurfaceInputs& coarse, const std::vector<NetworkShare>& shares, const RefineSettings& settings,
             const Progress& progress = {});

}  // namespace talweg

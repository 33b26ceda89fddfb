#pragma once

#include "core/raster/window.h"
#include "core/terrain/drainage/drainage.h"
#include "core/terrain/surface/network.h"

namespace talweg {

/// Heights in metres on one level's grid, or on a window of it.
struct Level {
  Sampling grid;
  Field heights;
};

/// Where a window of a grid lies. Its edges do not join.
Sampling windowOf(const Sampling& grid, const Window& window);

/// The same ground in cells half as wide.
Sampling doubled(const Sampling& grid);

/// The Surface stage.
class Surface {
 public:
  /// How many coarse cells of land refined() should be shown around those that it refines.
  static constexpr int kMargin = 32;

  Surface(const Layout& layout, const Drainage& drainage, std::uint64_t seed, NetworkRunner runner);

  /// The next finer level of the `wanted` cells: the water is routed, and the styles' networks make their land around
  /// its channels. Below the style's cell, the finest learned level is used again, so gullies go on branching.
  Field refined(Level coarse, const Window& wanted, const Progress& progress) const;

 private:
  const Layout& layout_;
  const Drainage& drainage_;
  std::uint64_t seed_;
  NetworkRunner runner_;
  Field seen_;  ///< the networks' say, which fades out to sea
};

}  // namespace talweg

#pragma once

#include <cstdint>

#include "core/raster/raster.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg {

/// The network doubles the grid twice. Level 0 ends at the style's cell, and level 1 at twice that.
inline constexpr int kLearnedLevels = 2;

/// Channels that hold a vector, east then south, and so turn with the land.
inline constexpr int kSlopeChannel = 0;
inline constexpr int kRiverChannel = 2;

/// What the network is told of a coarse terrain, in training and in generation alike. All is divided by the local
/// slope, so that a plain and a cliff, at any cell size, are equally large to it.
class SurfaceInputs {
 public:
  SurfaceInputs(Field heights, const Mask& sea, double cell, int level);

  const Field& heights() const { return heights_; }
  /// The metres that one unit of the network's output stands for.
  float unit(int x, int y) const { return rise_(x, y) / 2; }
  /// Writes kDescribedChannels values.
  void describe(int x, int y, float* channels) const;

 private:
  Field heights_;
  float cell_;
  int level_;
  Field rise_;  ///< the typical height difference between neighbours
  Field smooth_;
  Field broad_;
  Flow flow_;
  Field drained_;
  Field breached_;
};

/// Writes the channels that follow the described ones.
void writeNoiseChannels(std::uint64_t hash, float* channels);

}  // namespace talweg

#pragma once

#include "core/raster/ground_noise.h"
#include "core/terrain/cover/sites.h"
#include "core/terrain/landscape/scene.h"

namespace talweg {

/// The cover that the user painted on hexes, over some rows of a terrain. Its borders wander, and give way to what the
/// ground favours, so that no hexagon shows.
class PaintedCover {
 public:
  PaintedCover(const LandScene& scene, const GroundWindow& window, double worldScale, std::uint64_t seed);

  /// Lets the painted layers win, in a run of the window's cells.
  void apply(int left, int y, LayerScores& scores) const;

 private:
  Point onSketch(int x, int y) const;
  CoverClass coverOf(int column, int row) const;

  const LandScene& scene_;
  GroundWindow window_;
  double worldScale_;
  /// Noise by which each cell is moved. Empty if no hex nearby is painted.
  Field east_;
  Field south_;
};

}  // namespace talweg

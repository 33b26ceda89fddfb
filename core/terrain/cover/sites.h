#pragma once

#include <array>

#include "core/terrain/terrain.h"

namespace talweg {

/// Cover is worked out for this many cells of a row at once, each value in an array of its own, so that it vectorises.
inline constexpr int kRunLength = 64;
using Run = std::array<float, kRunLength>;

/// How likely each layer is, as a logarithm.
using LayerScores = std::array<Run, kCoverLayers>;

/// What decides the cover of a run of cells. Lengths are those of the land that is portrayed. All but `steepness` are
/// measured over a site's length whatever the cell, so that a finer grid has the same cover with more detail.
struct Sites {
  Run height;
  Run slope;       ///< rise over run
  Run steepness;   ///< the same, with the cell's own detail
  Run slopeAbove;  ///< a little further uphill
  Run north;       ///< the sine of the slope that faces north
  Run east;
  Run wetness;   ///< the topographic wetness index, less 8: about -2 on a hillside and 6 by a river
  Run ridge;     ///< above 0 on a crest, below 0 in a hollow; seldom beyond 0.5
  Run shore;     ///< the share of sea nearby
  Run sediment;  ///< from 0 to 1

  // Noise, with variance 1.
  Run region;
  Run woods;
  Run brush;
  Run stone;
  Run grain;
  Run crowns;  ///< as large as trees and boulders, so 0 in large cells
};

/// The measurements of a terrain or a part of one, from which its sites are read. It refers to the terrain.
class Survey {
 public:
  /// `siteCells` is a site's length in the terrain's cells. Without `drainedArea`, no water gathers anywhere.
  Survey(const Terrain& land, double siteCells);

  /// How many cells away land can still change a site.
  static int reach(double siteCells);
  /// All but the noise. Past the row's end, its last cell repeats.
  void read(int left, int y, Sites& sites) const;

 private:
  const Terrain& land_;
  int passes_;
  double length_;  ///< that slopes are measured over, in portrayed metres
  double site_;    ///< a site's, in portrayed metres
  Field ground_;
  Field slope_;
  Field surroundings_;
  Field water_;
  Field sea_;
};

/// Copies a run of a row, which may start or end outside it. The edge repeats.
void loadRun(const Field& field, int left, int y, Run& run);

}  // namespace talweg

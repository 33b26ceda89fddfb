#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// The painted lakes, on the layout's grid. Both fields are empty if there are none.
struct Lakes {
  Sampling grid;
  /// Above 0 in a lake, and below it ashore.
  Field inside;
  /// The water's height, in each lake and around it; kDry elsewhere.
  Field level;
  /// On a frame that overlaps itself, after how many of the grid's cells a lake is the same lake again; else 0.
  int periodAcross = 0;
  int periodDown = 0;

  /// Gives each lake a level no higher than the land around it, and sinks its basin into `heights`.
  /// Its shore follows `relief`, the land's metres above the layout, into the valleys.
  static Lakes sink(const Layout& layout, const Sketch& sketch, const Field& relief, Field& heights);

  /// Lowers the level of each lake whose water cannot stand that high, as when it drains through another's.
  void lowerTo(const Field& possible, Field& heights);

  /// The water level of each cell of `heights`, which lie on `other`, or kDry. Raises the shores to hold the water.
  /// `known`, unless it is empty, is above 0 where a coarser level surely has a lake.
  Field flood(Field& heights, const Sampling& other, const Field& known = {}) const;
};

}  // namespace talweg

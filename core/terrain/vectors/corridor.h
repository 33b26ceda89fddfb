#pragma once

#include <functional>
#include <vector>

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

// The ground along rivers and roads. All is measured on the whole terrain, so a part gets the whole's values.
namespace talweg {

/// One segment of a bed that is level from side to side.
struct BedStrip {
  Point from;
  Point to;
  float fromLevel = 0;
  float toLevel = 0;
  float halfWidth = 0;
  float reach = 0;  ///< how far beyond its edge it shapes the ground
  float slope = 0;  ///< of its banks at their foot; they steepen without bound towards `reach`
  float depth = 0;
  float fall = 0;  ///< along it, as rise over run
};

/// What the strips within reach ask of a cell.
struct BedSide {
  const BedStrip* nearest = nullptr;
  float outside = 0;  ///< metres beyond the nearest edge; negative on a bed
  float level = 0;    ///< on a bed its own, and beside it a mean that is smooth between beds
  float far = 0;      ///< from 0 at an edge to 1 at the end of the reach
  float slack = 0;    ///< how far from `level` the banks let the ground lie
  float fall = 0;     ///< a smooth mean
};

/// Whether a segment may come within `margin` of the terrain.
inline bool comesNear(const Terrain& land, Point from, Point to, double margin) {
  const Point last = land.corner + land.extent();
  return std::max(from.x, to.x) + margin >= land.corner.x && std::min(from.x, to.x) - margin <= last.x &&
         std::max(from.y, to.y) + margin >= land.corner.y && std::min(from.y, to.y) - margin <= last.y;
}

/// The column and row of a part's first cell on the whole.
inline std::pair<int, int> firstCellOf(const Terrain& land) {
  return {static_cast<int>(std::lround(land.corner.x / land.cell)),
          static_cast<int>(std::lround(land.corner.y / land.cell))};
}

/// Calls `visit(cell, side)` once for each dry cell within reach of a strip, on all threads.
void forCellsBeside(const Terrain& land, const std::vector<BedStrip>& strips, const Progress& progress,
                    const std::function<void(int, const BedSide&)>& visit);

}  // namespace talweg

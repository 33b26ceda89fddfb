#pragma once

#include <functional>

#include "core/sketch/foreign/foreign_map.h"

// Brings maps of other shapes onto Talweg's hexes, with north still up and their proportions kept.
namespace talweg::foreign {

/// Unless the user says otherwise, a resampled map is at most this many hexes along its longer side.
inline constexpr int kDefaultSide = 48;

struct Spot {
  int key = 0;
  float height = 0;
};

/// Fills the map's keys, and its heights if `withHeights`, from ground that reaches from (0, 0) to `size`. A hex takes
/// the key that covers most of it, and the mean height there. `columns` is the width that would lose no detail.
void sampleOntoHexes(ForeignMap& map, Point size, double columns, bool withHeights, const ForeignOptions& options,
                     const std::function<Spot(Point)>& spotAt);

/// Which rows lie half a hex further east, or which columns half a hex further south.
enum class TileLayout : std::uint8_t { Squares, OddRows, EvenRows, OddColumns, EvenColumns };

/// Rows of hexes are kept one for one; the other layouts are sampled. `heights` may be empty.
void layTiles(ForeignMap& map, const Raster<int>& keys, const Field& heights, TileLayout layout,
              const ForeignOptions& options);

}  // namespace talweg::foreign

#pragma once

#include <array>
#include <tuple>
#include <vector>

#include "core/shading/relief.h"
#include "render/camera/view.h"

// The terrain is a quadtree of tiles with the same number of quads each. All their vertices lie on one lattice, which
// has a point on every cell's centre, so tiles that meet share their vertices exactly.
namespace talweg::render {

inline constexpr int kTileQuads = 32;
/// The level whose quads are a cell wide. Those below it round the land between the cells.
inline constexpr int kCellLevel = 3;

/// The most that the walls reach below the lowest surface, as a share of the map's diagonal.
inline constexpr double kThickestBlock = 0.04;

struct TileKey {
  int level = 0;  ///< each one doubles the size
  int x = 0;
  int y = 0;

  bool operator<(const TileKey& other) const { return std::tie(level, x, y) < std::tie(other.level, other.x, other.y); }
  /// Where a vertex lies on the map. Those beyond the map are moved onto its edge.
  Point vertex(int column, int row, const Relief& relief) const;
};

/// By how many levels the tiles to the north, east, south and west are coarser.
using Stitching = std::array<int, 4>;

struct ChosenTile {
  TileKey key;
  Stitching stitching{};
};

/// How finely to draw, in pixels.
struct Detail {
  double error = 1;         ///< a tile that is further than this from the land is split,
  double smallestQuad = 3;  ///< unless its quads are already smaller than this
};

class TileTree {
 public:
  TileTree() = default;
  explicit TileTree(const Relief& relief);

  float lowest() const { return levels_.back()[0].low; }
  float highest() const { return levels_.back()[0].high; }

  /// The tiles that cover what the view sees, nearest first.
  std::vector<ChosenTile> choose(const Relief& relief, const View& view, Detail detail) const;

 private:
  struct Span {
    float low = 0;
    float high = 0;
    float error = 0;  ///< the most that the tile's mesh is off, in metres
  };

  static Span measure(const Relief& relief, TileKey key);
  Span spanOf(const Relief& relief, TileKey key) const;

  /// From kCellLevel up to the root.
  std::vector<Raster<Span>> levels_;
};

}  // namespace talweg::render

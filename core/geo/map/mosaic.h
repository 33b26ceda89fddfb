#pragma once

#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "core/geo/map/frame.h"
#include "core/jobs/progress.h"
#include "core/raster/raster.h"

// Rasters come onto a grid in two steps. Those that share a lattice of cells are first joined into one patch, so that
// no seam shows between tiles. Then each patch is resampled.
namespace talweg {

/// The value of a cell that has none.
inline constexpr float kVoid = std::numeric_limits<float>::quiet_NaN();

struct CellWindow {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

enum class Resampling { Cubic, Bilinear, Classes };

class Patch {
 public:
  /// Reads part of one of the rasters, with kVoid where it has no value.
  using Reader = std::function<Field(std::size_t raster, const CellWindow& window)>;

  /// The patches that reach the grid, the finest first. Each holds only the cells that the grid needs.
  static std::vector<Patch> plan(std::span<const Frame> rasters, const Frame& grid);

  const Frame& frame() const { return frame_; }
  /// The index of one of its rasters.
  std::size_t firstRaster() const { return pieces_.front().raster; }
  /// Whether its cells are the grid's, so that resampling changes no value.
  bool liesOnGrid() const;
  /// Where rasters overlap, the later one wins.
  Field read(const Reader& reader, Resampling resampling) const;
  /// Values on frame(), brought onto the grid.
  Field resample(const Field& values, Resampling resampling, const Progress& progress) const;

 private:
  struct Piece {
    std::size_t raster = 0;
    CellWindow window;  ///< in the raster
    int x = 0;          ///< in the patch, before it is thinned
    int y = 0;
  };

  Patch(const Frame& lattice, const Frame& grid);
  Point onLattice(Point onMap) const;
  bool take(std::size_t index, const Frame& raster);
  void crop();

  Frame frame_;
  Frame grid_;
  Projector fromGrid_;
  double period_ = 0;
  double centre_ = 0;  ///< the grid's middle, in x of the patch's system
  Bounds needed_;      ///< cells of the lattice
  int thinning_ = 1;   ///< a patch far finer than the grid is averaged over squares of this side as it is read
  std::vector<Piece> pieces_;
};

/// Gives each void of `values` the value that `more` has there. An empty `values` is all void.
void fillFrom(Field& values, Field more);

/// The rasters on the grid, with kVoid where none has a value. Empty if none reaches it.
Field mosaic(std::span<const Patch> patches, const Patch::Reader& reader, Resampling resampling,
             const Progress& progress);

}  // namespace talweg

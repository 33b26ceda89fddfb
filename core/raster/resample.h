#pragma once

#include "core/raster/joins.h"
#include "core/raster/point.h"
#include "core/raster/raster.h"

namespace talweg {

enum class Kernel {
  Linear,
  Cubic,    ///< Catmull-Rom: passes through the samples
  Lanczos,  ///< three lobes: keeps the finest detail
  Spline,   ///< cubic B-spline: smooth and nearly round, but does not pass through the samples
};

/// A new grid, laid on an old one and measured in the old one's cells.
struct Sampling {
  int width = 0;
  int height = 0;
  Point corner;
  double cell = 1;
  double stretch = 1;  ///< a cell's height over its width
  Joins joins;         ///< of the old grid

  Point cellSize() const { return {cell, cell * stretch}; }
};

/// The kernel widens when the new cells are larger, so nothing aliases. An edge that is not joined repeats.
Field resample(const Field& source, const Sampling& sampling, Kernel kernel = Kernel::Cubic);

/// `factor` times as many cells each way, on the same ground.
Field enlarge(const Field& source, int factor, Kernel kernel = Kernel::Cubic);

/// The means of square blocks. Cells that fill no block are dropped.
Field shrink(const Field& source, int factor);

/// Bilinear. Cell (x, y) has its centre at (x + 0.5, y + 0.5).
float sampleAt(const Field& field, Point position);

/// The cell under each new cell's centre.
template <typename T>
Raster<T> resampleNearest(const Raster<T>& source, const Sampling& sampling) {
  Raster<T> result(sampling.width, sampling.height);
  const auto under = [](double position, int size, bool joined) {
    return cellFor(static_cast<int>(std::floor(position)), size, joined);
  };
  for (int y = 0; y < sampling.height; ++y) {
    const T* row =
        source.row(under(sampling.corner.y + (y + 0.5) * sampling.cellSize().y, source.height(), sampling.joins.down));
    for (int x = 0; x < sampling.width; ++x)
      result(x, y) = row[under(sampling.corner.x + (x + 0.5) * sampling.cell, source.width(), sampling.joins.across)];
  }
  return result;
}

}  // namespace talweg

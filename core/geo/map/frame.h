#pragma once

#include <array>
#include <cstdint>
#include <future>
#include <vector>

#include "core/geo/map/box.h"
#include "core/geo/map/crs.h"

namespace talweg {

/// The upright rectangle around some points.
struct Bounds {
  Point low{HUGE_VAL, HUGE_VAL};
  Point high{-HUGE_VAL, -HUGE_VAL};

  /// Infinite points are left out.
  void add(Point point);
  bool empty() const { return low.x > high.x; }
  Point size() const { return high - low; }
};

/// Where a raster's cells lie. A position in cells counts from the outer corner of the first.
struct Frame {
  Crs crs;
  std::array<double, 6> transform{0, 1, 0, 0, 0, -1};  ///< as GDAL has it
  int width = 0;
  int height = 0;

  /// North up, with square cells.
  static Frame upright(Crs crs, Point northWest, double cell, int width, int height);

  Point toMap(Point cell) const;
  Point toCell(Point onMap) const;
  /// The cell of an upright frame, in its system's units.
  double cell() const { return transform[1]; }
  bool isUprightAndSquare() const;
  /// The same ground with `factor` times as many cells along each side.
  Frame refined(int factor) const;
  /// Map positions all over it, the edges included.
  std::vector<Point> samples() const;
  /// What it covers. It must have a coordinate system.
  GeoBox box() const;
  /// The metres on the ground from one row to the next, in the middle.
  double groundCell() const;
};

/// Starts `work(frame)` on another thread, with a coordinate system of that thread's own.
template <typename Work>
auto startWith(const Frame& frame, Work work) {
  return std::async(std::launch::async,
                    [work, crs = frame.crs.wkt(), own = Frame{{}, frame.transform, frame.width, frame.height}] {
                      return work(Frame{Crs::fromWkt(crs), own.transform, own.width, own.height});
                    });
}

/// What one or more frames cover together.
GeoBox boxOf(std::span<const Frame> frames);

}  // namespace talweg

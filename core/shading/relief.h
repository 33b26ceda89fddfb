#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// A terrain's shape on the grid at which it is drawn. Positions are metres east and south of the north-west corner.
struct Relief {
  Point extent;
  double cell = 1;
  double worldScale = 1;
  /// Under water this is the floor. Where the data has none, as on a measured lake, it deepens away from the shore.
  Field ground;
  /// The ground, or the water above it.
  Field surface;
  /// The water's surface in wet cells and those beside them, and far below the ground elsewhere.
  Field level;
  /// Cells to the nearest shore: positive on water and negative on land.
  Field shore;

  int width() const { return ground.width(); }
  int height() const { return ground.height(); }
  bool contains(Point place) const {
    return place.x >= 0 && place.y >= 0 && place.x <= extent.x && place.y <= extent.y;
  }
  Point centreOf(int x, int y) const { return {(x + 0.5) * extent.x / width(), (y + 0.5) * extent.y / height()}; }

  /// These are smooth between the cells, and pass through each cell's value at its centre.
  float groundAt(Point place) const;
  float surfaceAt(Point place) const;
  float shoreAt(Point place) const;
};

/// With at most `maxSide` cells along a side. Throws Error for a terrain with no cells.
Relief reliefOf(const Terrain& terrain, int maxSide, const Progress& progress = {});

/// Bilinear, for a field that covers `extent`.
float sampleOver(const Field& field, Point extent, Point place);

}  // namespace talweg

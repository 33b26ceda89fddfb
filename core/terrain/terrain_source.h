#pragma once

#include <memory>

#include "core/jobs/progress.h"
#include "core/project/project.h"
#include "core/raster/window.h"
#include "core/terrain/terrain.h"

namespace talweg {

struct HeightRange {
  float lowest = 0;
  float highest = 0;
};

/// A terrain of any size, which is read in parts. A cell is the same whichever part it is read with, in any process.
/// Reading strips from north to south is fastest. For one thread at a time.
class TerrainSource {
 public:
  virtual ~TerrainSource() = default;

  virtual OutputGrid grid() const = 0;
  /// The same ground, in as many cells or fewer, with all the features, the georeference and the credits.
  virtual const Terrain& overview() const = 0;
  /// No height lies outside it. It is known before any part is read, so tiles that are made apart can share it.
  virtual HeightRange range() const = 0;
  /// The rasters in a window that lies inside the grid, all with the window's size. It has no features.
  /// Without `covered`, cover and colour may be left out.
  virtual Terrain part(const Window& window, bool covered, const Progress& progress) = 0;
};

}  // namespace talweg

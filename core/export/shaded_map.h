#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

namespace talweg {

struct Relief;
struct SurfaceMaps;

struct MapOptions {
  /// The picture's size in pixels; it always shows the whole terrain and nothing else. A side that is 0 follows from
  /// the other; with both 0 there is a pixel for each cell.
  int width = 0;
  int height = 0;
  /// Rivers, roads and buildings.
  bool features = true;
};

/// The terrain from above with north up: shaded relief, cover, water and features. It needs no OpenGL, and may be
/// called from any thread.
Picture shadedMap(const Terrain& terrain, const MapOptions& options = {}, const Progress& progress = {});

/// The same, from what has been baked for the 3D view already.
Picture shadedMap(const Terrain& terrain, const Relief& relief, const SurfaceMaps& maps, const MapOptions& options,
                  const Progress& progress);

}  // namespace talweg

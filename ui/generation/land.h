#pragma once

#include <QImage>
#include <memory>

#include "core/terrain/generator.h"
#include "render/prepare.h"

namespace talweg::ui {

/// A terrain, made ready for both views. All is empty while there is none.
struct Land {
  std::shared_ptr<const Terrain> terrain;
  std::shared_ptr<const render::PreparedTerrain> prepared;
  Placement placement;
  float summit = 0;  ///< metres
};

/// The shaded map of a terrain, and where the sketch lies on it.
struct ReliefMap {
  QImage image;
  Placement placement;
};

/// Slow, and meant for a worker. `earlier` is as in render::prepare().
Land prepareLand(Terrain terrain, const Placement& placement, const Progress& progress,
                 const render::PreparedTerrain* earlier = nullptr);

/// A pixel for each cell, within these bounds on the longer side. Slow, and meant for a worker.
QImage drawRelief(const Land& land, int leastSide, int mostSide, const Progress& progress);

}  // namespace talweg::ui

#pragma once

#include <functional>
#include <memory>

#include "core/terrain/generator.h"
#include "core/terrain/terrain_source.h"

namespace talweg {

/// What can be exported. It holds its own copy of the project, so it may go to another thread.
struct ExportableLand {
  /// Quick. Throws UsageError for a grid that cannot be made.
  std::function<OutputGrid(const GridRequest&)> gridFor;
  std::function<std::unique_ptr<TerrainSource>(const GridRequest&, const Progress&)> open;
  /// A real place or a heightmap, which is cropped to a size of another shape.
  bool isPlace = false;
  /// Whether it has a coordinate system.
  bool onEarth = false;
  Wrap wrap = Wrap::None;
};

ExportableLand exportableSketch(Project project, StyleSet styles, NetworkRunner runner = runOnCpu);

/// The place gets the project's landscape. Its cell is not chosen here, but when it is opened.
ExportableLand exportablePlace(std::shared_ptr<const Terrain> place, Project project, StyleSet styles = {});

/// The terrain just as it is, on its own grid. It must outlive the result.
ExportableLand exportableAsItIs(const Terrain& terrain);

}  // namespace talweg

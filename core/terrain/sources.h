#pragma once

#include <memory>

#include "core/terrain/generator.h"
#include "core/terrain/terrain_source.h"

namespace talweg {

/// The project's land, at any size, in bounded memory. What all parts share is made here, which takes about as long as
/// the view does. `styles` holds every style that the project names. Throws UsageError at once for a grid that is empty
/// or absurd.
std::unique_ptr<TerrainSource> generatedSource(Project project, StyleSet styles, const GridRequest& request = {},
                                               const Progress& progress = {}, NetworkRunner runner = runOnCpu);

/// A real place or a heightmap with the project's landscape, on its own grid or on so many square cells. A size of
/// another shape takes the middle of the ground, since no land may be stretched or made up; the overview's
/// georeference and features follow. `styles` holds the project's style, or nothing. Throws as generatedSource().
std::unique_ptr<TerrainSource> placeSource(Terrain land, Project project, StyleSet styles = {},
                                           std::optional<GridSize> size = {}, const Progress& progress = {});

/// A real place or a heightmap with the project's landscape, whole and on its own grid: what placeSource() exports.
/// A cache knows the place by its address, and keeps it alive.
Terrain applyLandscape(const std::shared_ptr<const Terrain>& land, const Project& project, const StyleSet& styles = {},
                       const Progress& progress = {}, const GenerateOptions& options = {});

}  // namespace talweg

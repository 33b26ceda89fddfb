#include "core/terrain/sources.h"

#include "core/terrain/landscape/real_place.h"
#include "core/terrain/world/generation.h"

namespace talweg {

std::unique_ptr<TerrainSource> generatedSource(Project project, StyleSet styles, const GridRequest& request,
                                               const Progress& progress, NetworkRunner runner) {
  return Generation(std::move(project), std::move(styles), request, {runner}).source(progress);
}

std::unique_ptr<TerrainSource> placeSource(Terrain land, Project project, StyleSet styles, std::optional<GridSize> size,
                                           const Progress& progress) {
  return RealPlace(std::make_shared<const Terrain>(std::move(land)), std::move(project), std::move(styles), {})
      .source(size, progress);
}

Terrain applyLandscape(const std::shared_ptr<const Terrain>& land, const Project& project, const StyleSet& styles,
                       const Progress& progress, const GenerateOptions& options) {
  return RealPlace(land, project, styles, options).terrain(progress);
}

}  // namespace talweg

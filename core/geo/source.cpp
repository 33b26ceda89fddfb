#include "core/geo/source.h"

#include "core/geo/elevation/elevation.h"
#include "core/geo/map/grid.h"

namespace talweg {

Terrain openSource(const std::vector<std::filesystem::path>& paths, const SourceSettings& settings,
                   const Progress& progress, SourceReport* report) {
  if (paths.empty()) throw UsageError("no elevation file was given");
  SourceReport unwanted;
  SourceReport& findings = report != nullptr ? (*report = {}) : unwanted;
  const std::vector<ElevationLayer> layers = openElevations(paths, settings.elevation, settings.cell);
  std::optional<Terrain> terrain =
      readElevation(layers, gridForFrames(framesOf(layers), settings.cell), progress, findings);
  if (!terrain) throw FileError(paths.front(), "holds no heights: every cell is void");
  return std::move(*terrain);
}

}  // namespace talweg

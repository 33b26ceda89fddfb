#include "core/geo/source.h"

#include "core/geo/elevation/elevation.h"
#include "core/geo/map/grid.h"
#include "core/geo/region.h"

namespace talweg {
namespace {

Frame gridOfFiles(const std::vector<ElevationLayer>& layers, const std::vector<std::filesystem::path>& paths,
                  std::optional<double> cell) {
  try {
    return gridForFrames(framesOf(layers), cell);
  } catch (const UsageError& error) {
    throw UsageError(paths.front().string() + (paths.size() > 1 ? " and the rest: " : ": ") + error.what());
  }
}

}  // namespace

Terrain openSource(const std::vector<std::filesystem::path>& paths, const SourceSettings& settings,
                   const Progress& progress, SourceReport* report) {
  if (paths.empty()) throw UsageError("no elevation file was given");
  SourceReport unwanted;
  SourceReport& findings = report != nullptr ? (*report = {}) : unwanted;
  if (paths.size() == 1 && isRegion(paths.front())) {
    Region region = loadRegion(paths.front(), progress);
    if (settings.cell) changeCell(region, *settings.cell, progress);
    findings = std::move(region.report);
    return std::move(region.terrain);
  }
  const std::vector<ElevationLayer> layers = openElevations(paths, settings.elevation, settings.cell);
  std::optional<Terrain> terrain = readElevation(layers, gridOfFiles(layers, paths, settings.cell), progress, findings);
  if (!terrain) throw FileError(paths.front(), "holds no heights: every cell is void");
  return std::move(*terrain);
}

}  // namespace talweg

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/geo/elevation/settings.h"
#include "core/jobs/progress.h"
#include "core/project/landscape_settings.h"
#include "core/terrain/erosion/masks.h"

namespace talweg {

struct HeightmapErosion {
  /// A heightmap has no style whose detail the gullies could go on from, so it gets none unless asked.
  ErosionSettings erosion{.talusDegrees = 35, .iterations = 50, .gullies = 0};
  /// Metres between the largest gullies. Unset, a 32nd of the map's longer side.
  std::optional<double> gullySpacing;
  std::uint64_t seed = 0;
  std::vector<MaskKind> masks;
  /// For a file that does not say how large its cells are.
  std::optional<double> cell;
  ElevationSettings elevation;
};

/// Where a mask is written: "land_flow.tif" beside "land.tif", and a PNG beside any other heightmap.
std::filesystem::path maskPathFor(const std::filesystem::path& heightmap, MaskKind kind);

/// Erodes an elevation file or a region on its own grid, whatever the projection and the shape of its cells. A .tif
/// keeps the georeference and the voids. Returns sentences for the user about whatever had to be assumed.
std::vector<std::string> erodeHeightmap(const std::filesystem::path& source, const std::filesystem::path& output,
                                        const HeightmapErosion& settings, const Progress& progress = {});

}  // namespace talweg

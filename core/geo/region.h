#pragma once

#include <filesystem>
#include <optional>

#include "core/geo/map/box.h"
#include "core/geo/source_report.h"
#include "core/jobs/progress.h"
#include "core/terrain/terrain.h"

// A region is a folder of GeoTIFFs and a GeoPackage, with a region.json. docs/import.md describes it.
namespace talweg {

/// Where some of a region's data came from.
struct RegionSource {
  std::string name;
  std::string licence;  ///< Empty if unknown.

  bool operator==(const RegionSource&) const = default;
};

/// A real place.
struct Region {
  Terrain terrain;
  SourceReport report;
  std::optional<GeoBox> box;
  std::vector<RegionSource> sources;
};

/// Whether this is a region's folder, or the region.json in it.
bool isRegion(const std::filesystem::path& path);

/// Call it before long work. Throws FileError if no region could be saved here.
void requireRegionPath(const std::filesystem::path& folder);

/// Makes the folder, or replaces a region in one step and keeps whatever else the user has put in it. Nothing but a
/// region or an empty folder is ever replaced.
void saveRegion(const Region& region, const std::filesystem::path& folder, const Progress& progress = {});

/// Throws NewerVersionError or FileError.
Region loadRegion(const std::filesystem::path& path, const Progress& progress = {});

/// The GeoTIFF that holds a region's heights.
std::filesystem::path regionHeights(const std::filesystem::path& path);

/// The same place on cells of another size.
void changeCell(Region& region, double cell, const Progress& progress = {});

}  // namespace talweg

#pragma once

#include <array>

#include "core/geo/download/services.h"
#include "core/geo/elevation/settings.h"
#include "core/geo/region.h"

namespace talweg {

/// Each kind of data comes from its files if there are any, and else from its service if that is wanted.
struct ImportRequest {
  /// Unset, it is all that the elevation files cover.
  std::optional<GeoBox> box;
  std::optional<double> cell;  ///< metres

  std::vector<std::filesystem::path> elevationFiles;
  ElevationSettings elevation;
  Service elevationService = Service::TerrainTiles;  ///< or Copernicus30, which also stands for GLO-90

  std::vector<std::filesystem::path> osmFiles;
  bool downloadOsm = false;

  std::vector<std::filesystem::path> coverFiles;
  std::string legend;  ///< a standard one's name or a CSV file; empty to tell it by the codes
  bool downloadCover = false;

  std::vector<std::filesystem::path> imageryFiles;
  std::optional<std::array<int, 3>> bands;  ///< red, green and blue, from 1
  bool downloadImagery = false;

  std::vector<std::string> credits;  ///< for files that do not carry their own
  DownloadSettings download;
};

/// What an import will make. The bytes are rough, and leave out map features, which only the data can tell.
struct ImportEstimate {
  std::optional<GeoBox> box;
  int width = 0;
  int height = 0;
  double cell = 0;
  double savedBytes = 0;
  double downloadBytes = 0;
};

/// Opens the elevation files, but reads no heights and downloads nothing. Throws what importRegion would for the box.
ImportEstimate estimateImport(const ImportRequest& request);

/// The services that the request will use.
std::vector<Service> servicesFor(const ImportRequest& request);

/// Throws UsageError for a bad box or cell, Error for a box outside the data, FileError and DownloadError.
Region importRegion(const ImportRequest& request, const Progress& progress = {});

}  // namespace talweg

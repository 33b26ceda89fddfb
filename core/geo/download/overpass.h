#pragma once

#include "core/geo/download/downloader.h"
#include "core/geo/map/box.h"

namespace talweg {

/// The largest box that is asked of Overpass, in square metres. Larger ones need an extract.
inline constexpr double kMaxOverpassArea = 2500e6;

inline bool fitsOverpass(const GeoBox& box) {
  return box.size().x * box.size().y <= kMaxOverpassArea;
}

/// OpenStreetMap XML files in the cache that together hold the box's features. One query runs at a time, and one that
/// is too much for the server is split in four, twice at most.
std::vector<std::filesystem::path> fetchOsm(Downloader& downloader, const GeoBox& box, const Progress& progress);

}  // namespace talweg

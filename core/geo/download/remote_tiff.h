#pragma once

#include "core/geo/download/downloader.h"
#include "core/geo/map/raster_file.h"

namespace talweg {

/// A GeoTIFF on a server, of which only the blocks that are read are fetched, and cached.
class RemoteTiff {
 public:
  /// Its coarsest overview that is at least as fine as `cell` metres. Nothing, if the server has no such file.
  static std::optional<RemoteTiff> open(Downloader& downloader, const std::string& url, double cell);

  const Frame& frame() const { return file_.frame(); }
  /// The first band, as RasterFile::read gives it.
  Field read(const CellWindow& window) const;

  struct Bytes;

 private:
  RemoteTiff(std::shared_ptr<Bytes> bytes, RasterFile file) : bytes_(std::move(bytes)), file_(std::move(file)) {}

  std::shared_ptr<Bytes> bytes_;
  RasterFile file_;
};

}  // namespace talweg

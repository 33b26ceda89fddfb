#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/geo/map/mosaic.h"

namespace talweg {

/// Throws FileError if the file is missing, unreadable, not a plain file or empty.
void requireContent(const std::filesystem::path& path);

/// A raster that GDAL has open. Copies share it, on one thread.
class RasterFile {
 public:
  /// A local file, which may be zipped or gzipped. Throws FileError.
  static RasterFile open(const std::filesystem::path& path);
  /// A name in one of GDAL's own file systems, read by `driver` alone. Messages call it `name`.
  static RasterFile openAs(const char* driver, const std::string& gdalName, const std::filesystem::path& name,
                           int overview = -1);

  const std::filesystem::path& name() const { return name_; }
  const Frame& frame() const { return frame_; }
  /// Whether the file says how large its cells are. If not, frame() makes them 1.
  bool isPlaced() const { return placed_; }
  void* dataset() const { return dataset_.get(); }
  /// Bands count from 1.
  void* band(int number) const;
  int bandCount() const;
  std::string driver() const;
  /// A metadata item, or "".
  std::string item(const char* key) const;
  /// The stored values, whatever they stand for.
  Field readRaw(int number, const CellWindow& window) const;
  /// With kVoid where the file's no-data value, mask or alpha says that there is nothing.
  Field read(int number, const CellWindow& window) const;

 private:
  RasterFile(std::filesystem::path name, std::shared_ptr<void> opened);

  std::filesystem::path name_;
  std::shared_ptr<void> dataset_;
  Frame frame_;
  bool placed_ = false;
};

}  // namespace talweg

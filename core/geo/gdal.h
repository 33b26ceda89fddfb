#pragma once

#include <gdal.h>

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/error.h"

// Talweg's way into GDAL. Once any of this has been used, GDAL prints nothing and cannot reach the network.
namespace talweg {

/// Registers the GeoTIFF, PNG, in-memory and virtual drivers, and no others. Cheap, and safe to call again.
void setUpGdal();

/// Also registers every other driver for local rasters.
void setUpAllGdalDrivers();

/// A driver by its short name. The full set is registered only if it is needed.
GDALDriverH gdalDriver(const char* name);

struct DatasetCloser {
  void operator()(GDALDatasetH dataset) const { GDALClose(dataset); }
};

/// An open dataset. Closing flushes it, so a writer calls reset() and then GdalErrors::check().
using Dataset = std::unique_ptr<void, DatasetCloser>;

/// Collects the failures that GDAL reports on this thread while it lives.
class GdalErrors {
 public:
  /// Failures will read "PATH: cannot be ACTION: what GDAL said".
  explicit GdalErrors(std::filesystem::path path, std::string_view action = "read");
  ~GdalErrors();
  GdalErrors(const GdalErrors&) = delete;
  GdalErrors& operator=(const GdalErrors&) = delete;

  /// Throws FileError if GDAL has reported a failure or `succeeded` is false.
  void check(bool succeeded = true) const;
  /// Throws FileError only if `succeeded` is false, for calls that report failures on their way to success.
  void require(bool succeeded);
  void clear() { first_.clear(); }

 private:
  std::filesystem::path path_;
  std::string action_;
  std::string first_;
};

/// Strings as the null-terminated list that GDAL takes.
class GdalOptions {
 public:
  GdalOptions(std::vector<std::string> words) : words_(std::move(words)) {}
  GdalOptions(std::initializer_list<std::string> words) : words_(words) {}
  void add(std::string word) { words_.push_back(std::move(word)); }
  /// Valid until the next call.
  char** list();

 private:
  std::vector<std::string> words_;
  std::vector<char*> pointers_;
};

}  // namespace talweg

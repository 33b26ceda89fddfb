#pragma once

#include <memory>
#include <span>

#include "core/export/rasters/pixel_type.h"
#include "core/export/settings.h"
#include "core/export/staged_files.h"

namespace talweg {

/// A format keeps of this what it has a place for.
struct RasterHeader {
  int width = 0;
  int height = 0;
  PixelType pixels = PixelType::Grey8;
  double cell = 1;
  Georeference place;
  std::string style;
  std::vector<std::string> credits;
  bool bigEndian = false;   ///< RAW
  bool southFirst = false;  ///< RAW
  /// OpenEXR: a letter for each channel. All get the same values.
  std::string channels = "Y";

  std::size_t rowBytes() const { return static_cast<std::size_t>(width) * bytesOf(pixels); }
  std::string creditLines() const;
};

/// Takes a raster's rows from north to south, and keeps none of them. Failures are FileErrors.
class RasterWriter {
 public:
  virtual ~RasterWriter() = default;

  /// The next whole rows, in this machine's byte order. They may be changed.
  virtual void write(std::span<std::uint8_t> rows) = 0;
  virtual void finish() {}
};

/// PNG takes every type but Float, and GeoTIFF all. RAW and PGM take Grey16, and OpenEXR and ESRI ASCII take Float.
std::unique_ptr<RasterWriter> openRasterWriter(ExportFormat format, StagedFile& file, const RasterHeader& header);

std::unique_ptr<RasterWriter> openGeoTiffWriter(StagedFile& file, const RasterHeader& header);
std::unique_ptr<RasterWriter> openExrWriter(StagedFile& file, const RasterHeader& header);

/// The .prj of an ESRI ASCII grid.
std::string projectionText(const RasterHeader& header);

/// The .aux.xml with which GDAL, QGIS and ArcGIS place a picture.
std::string auxiliaryText(const RasterHeader& header);

}  // namespace talweg

#include <cpl_string.h>
#include <fmt/core.h>
#include <ogr_srs_api.h>

#include "core/export/heightmap.h"
#include "core/export/rasters/raster_writer.h"
#include "core/geo/gdal.h"
#include "core/geo/map/crs.h"
#include "core/jobs/threads.h"

namespace talweg {
namespace {

class GeoTiffRaster final : public RasterWriter {
 public:
  GeoTiffRaster(StagedFile& file, const RasterHeader& header)
      : file_(file),
        width_(header.width),
        pixelBytes_(bytesOf(header.pixels)),
        type_(header.pixels == PixelType::Float    ? GDT_Float32
              : header.pixels == PixelType::Grey16 ? GDT_UInt16
                                                   : GDT_Byte),
        bands_(pixelBytes_ / GDALGetDataTypeSizeBytes(type_)) {
    // Heights stay unpacked: floats hardly shrink, and not every terrain tool can unpack them.
    GdalOptions options{"BIGTIFF=IF_NEEDED"};
    if (type_ != GDT_Float32)
      options = {"COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=2", fmt::format("NUM_THREADS={}", threadCount())};
    if (bands_ == 4) options.add("ALPHA=UNSPECIFIED");  // a weight, which must not hide the other three
    GDALDriverH driver = gdalDriver("GTiff");
    const GdalErrors errors(file.path(), "written");
    dataset_.reset(GDALCreate(driver, std::filesystem::absolute(file.temporaryPath()).c_str(), header.width,
                              header.height, bands_, type_, options.list()));
    errors.check(dataset_ != nullptr);
    describe(header);
  }

  ~GeoTiffRaster() override { close(); }
  GeoTiffRaster(const GeoTiffRaster&) = delete;
  GeoTiffRaster& operator=(const GeoTiffRaster&) = delete;

  void write(std::span<std::uint8_t> rows) override {
    const int count = static_cast<int>(rows.size() / pixelBytes_ / width_);
    const GdalErrors errors(file_.path(), "written");
    errors.check(GDALDatasetRasterIO(dataset_.get(), GF_Write, 0, nextRow_, width_, count, rows.data(), width_, count,
                                     type_, bands_, nullptr, pixelBytes_, pixelBytes_ * width_,
                                     pixelBytes_ / bands_) == CE_None);
    for (int band = 1; band <= bands_; ++band)
      errors.check(GDALFlushRasterCache(GDALGetRasterBand(dataset_.get(), band)) == CE_None);
    nextRow_ += count;
  }

  void finish() override {
    const GdalErrors errors(file_.path(), "written");
    close();
    errors.check();
  }

 private:
  void describe(const RasterHeader& header) {
    GDALDatasetH dataset = dataset_.get();
    std::array<double, 6> transform = {header.place.west, header.cell, 0, header.place.north, 0, -header.cell};
    GDALSetGeoTransform(dataset, transform.data());
    if (!header.place.crs.empty()) GDALSetProjection(dataset, header.place.crs.c_str());
    if (type_ == GDT_Float32) GDALSetRasterUnitType(GDALGetRasterBand(dataset, 1), "m");
    if (!header.style.empty()) GDALSetMetadataItem(dataset, kStyleMetadata, header.style.c_str(), nullptr);
    if (!header.credits.empty()) GDALSetMetadataItem(dataset, kCreditsMetadata, header.creditLines().c_str(), nullptr);
  }

  void close() {
    dataset_.reset();
    // GDAL puts there what a GeoTIFF cannot hold.
    std::error_code ignored;
    std::filesystem::remove(file_.temporaryPath().string() + ".aux.xml", ignored);
  }

  StagedFile& file_;
  int width_;
  int pixelBytes_;
  GDALDataType type_;
  int bands_;
  int nextRow_ = 0;
  Dataset dataset_;
};

/// Frees it.
std::string takeGdalText(char* text) {
  std::string copy = text != nullptr ? text : "";
  CPLFree(text);
  return copy;
}

std::string xmlText(const std::string& text) {
  return takeGdalText(CPLEscapeString(text.c_str(), -1, CPLES_XML));
}

}  // namespace

std::unique_ptr<RasterWriter> openGeoTiffWriter(StagedFile& file, const RasterHeader& header) {
  return std::make_unique<GeoTiffRaster>(file, header);
}

std::string projectionText(const RasterHeader& header) {
  char* text = nullptr;
  const std::array<const char*, 2> options{"FORMAT=WKT1_ESRI", nullptr};
  OSRExportToWktEx(Crs::fromWkt(header.place.crs).handle(), &text, options.data());
  const std::string esri = takeGdalText(text);
  return esri.empty() ? header.place.crs : esri;
}

std::string auxiliaryText(const RasterHeader& header) {
  return fmt::format(
      "<PAMDataset>\n  <SRS>{}</SRS>\n  <GeoTransform>{}, {}, 0, {}, 0, {}</GeoTransform>\n"
      "  <Metadata><MDI key=\"{}\">{}</MDI></Metadata>\n</PAMDataset>\n",
      xmlText(header.place.crs), header.place.west, header.cell, header.place.north, -header.cell, kCreditsMetadata,
      xmlText(header.creditLines()));
}

}  // namespace talweg

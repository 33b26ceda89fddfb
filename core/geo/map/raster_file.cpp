#include "core/geo/map/raster_file.h"

#include <cpl_string.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>

#include "core/geo/gdal.h"
#include "core/geo/map/ascii_grid.h"
#include "core/io/files.h"

namespace talweg {
namespace {

constexpr std::int64_t kCellsOnTrust = 16 << 20;

Dataset openRaster(const std::string& name, const char* const* drivers = nullptr, char** options = nullptr) {
  return Dataset(GDALOpenEx(name.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, drivers, options, nullptr));
}

/// The largest member, which is the raster among its side files. GDAL would guess at its name and letter case.
std::string rasterInZip(const std::filesystem::path& path, const std::string& file) {
  const std::string archive = "/vsizip/{" + file + "}/";
  const CPLStringList members(VSIReadDirRecursive(archive.c_str()));
  std::string largest;
  GIntBig most = 0;
  for (int index = 0; index < members.size(); ++index) {
    VSIStatBufL status{};
    if (VSIStatL((archive + members[index]).c_str(), &status) != 0 || status.st_size <= most) continue;
    most = status.st_size;
    largest = archive + members[index];
  }
  if (largest.empty()) throw FileError(path, "is truncated, damaged or not a zip archive with a raster in it");
  return largest;
}

/// A container such as netCDF with several variables opens as a list of them; the first is taken.
Dataset firstVariable(Dataset container) {
  if (container == nullptr || GDALGetRasterCount(container.get()) > 0) return container;
  const char* name = GDALGetMetadataItem(container.get(), "SUBDATASET_1_NAME", "SUBDATASETS");
  return name != nullptr ? openRaster(name) : nullptr;
}

/// netCDF often gives degrees as the axes' units and no coordinate system.
bool hasAxesInDegrees(GDALDatasetH dataset) {
  const CPLStringList items(CSLDuplicate(GDALGetMetadata(dataset, nullptr)));
  for (int index = 0; index < items.size(); ++index)
    if (CPLString(items[index]).ifind("#units=degree") != std::string::npos) return true;
  return false;
}

}  // namespace

void requireContent(const std::filesystem::path& path) {
  if (access(path.c_str(), R_OK) != 0)
    throw FileError(path, "cannot be read: " + std::generic_category().message(errno));
  if (std::filesystem::is_directory(path)) throw FileError(path, "is a folder");
  if (!std::filesystem::is_regular_file(path)) throw FileError(path, "is not a plain file");
  if (std::filesystem::file_size(path) == 0) throw FileError(path, "is empty");
}

RasterFile RasterFile::open(const std::filesystem::path& path) {
  requireContent(path);
  setUpAllGdalDrivers();
  GdalErrors errors(path);
  std::string name = std::filesystem::absolute(path);
  if (extensionOf(path) == ".zip") name = rasterInZip(path, name);
  if (extensionOf(path) == ".gz") name = "/vsigzip/" + name;
  if (isAsciiGrid(name)) return {path, openAsciiGrid(name, path)};

  Dataset dataset = firstVariable(openRaster(name));
  if (dataset == nullptr && extensionOf(name) == ".hgt")
    throw FileError(path,
                    "is truncated or misnamed: an SRTM tile has a name like N47E009.hgt and holds 1201 x 1201 or "
                    "3601 x 3601 heights of two bytes");
  errors.require(dataset != nullptr);
  RasterFile file(path, std::move(dataset));
  // Before memory is set aside on a header's word, its last cell must be there.
  if (std::int64_t{file.frame_.width} * file.frame_.height > kCellsOnTrust)
    file.readRaw(1, {file.frame_.width - 1, file.frame_.height - 1, 1, 1});
  return file;
}

RasterFile RasterFile::openAs(const char* driver, const std::string& gdalName, const std::filesystem::path& name,
                              int overview) {
  gdalDriver(driver);
  GdalErrors errors(name);
  GdalOptions options{};
  if (overview >= 0) options.add(fmt::format("OVERVIEW_LEVEL={}", overview));
  Dataset dataset = openRaster(gdalName, GdalOptions{driver}.list(), options.list());
  errors.require(dataset != nullptr);
  return {name, std::move(dataset)};
}

RasterFile::RasterFile(std::filesystem::path name, std::shared_ptr<void> opened)
    : name_(std::move(name)), dataset_(std::move(opened)) {
  if (bandCount() == 0) throw FileError(name_, "holds no raster");
  frame_.width = GDALGetRasterXSize(dataset());
  frame_.height = GDALGetRasterYSize(dataset());
  std::array<double, 6> t{};
  placed_ = GDALGetGeoTransform(dataset(), t.data()) == CE_None && t != std::array<double, 6>{0, 1, 0, 0, 0, 1};
  if (!placed_) return;
  if (!std::isnormal(t[1] * t[5] - t[2] * t[4]) || !isFinite({t[0], t[3]}))
    throw FileError(name_, "gives its cells no size or no place");
  frame_.transform = t;
  frame_.crs = Crs::copyOf(GDALGetSpatialRef(dataset()));
  if (frame_.crs.empty() && hasAxesInDegrees(dataset())) frame_.crs = Crs::wgs84();
  if (frame_.crs.isGeographic() && std::abs(frame_.toMap({frame_.width / 2.0, frame_.height / 2.0}).y) > 100)
    throw FileError(name_, "claims to be in degrees, but its coordinates are not on the Earth");
}

void* RasterFile::band(int number) const {
  return GDALGetRasterBand(dataset(), number);
}

int RasterFile::bandCount() const {
  return GDALGetRasterCount(dataset());
}

std::string RasterFile::driver() const {
  GDALDriverH handle = GDALGetDatasetDriver(dataset());
  return handle != nullptr ? GDALGetDriverShortName(handle) : "";
}

std::string RasterFile::item(const char* key) const {
  const char* value = GDALGetMetadataItem(dataset(), key, nullptr);
  return value != nullptr ? value : "";
}

Field RasterFile::readRaw(int number, const CellWindow& window) const {
  GdalErrors errors(name_, "read, and may be truncated or damaged");
  Field values(window.width, window.height);
  errors.check(GDALRasterIO(band(number), GF_Read, window.x, window.y, window.width, window.height, values.data(),
                            window.width, window.height, GDT_Float32, 0, 0) == CE_None);
  return values;
}

Field RasterFile::read(int number, const CellWindow& window) const {
  Field values = readRaw(number, window);
  GdalErrors errors(name_);
  const int flags = GDALGetMaskFlags(band(number));
  if (flags == GMF_NODATA) {
    const auto nothing = static_cast<float>(GDALGetRasterNoDataValue(band(number), nullptr));
    std::replace(values.begin(), values.end(), nothing, kVoid);
  } else if (flags != GMF_ALL_VALID) {
    Mask valid(window.width, window.height);
    errors.require(GDALRasterIO(GDALGetMaskBand(band(number)), GF_Read, window.x, window.y, window.width, window.height,
                                valid.data(), window.width, window.height, GDT_Byte, 0, 0) == CE_None);
    for (int index = 0; index < values.size(); ++index)
      if (valid[index] == 0) values[index] = kVoid;
  }
  return values;
}

}  // namespace talweg

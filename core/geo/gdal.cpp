#include "core/geo/gdal.h"

#include <cpl_http.h>
#include <cpl_vsi_virtual.h>
#include <gdal_frmts.h>
#include <gdal_priv.h>
#include <ogr_srs_api.h>

#include <mutex>
#include <set>

namespace talweg {
namespace {

// A raster may name other rasters (a VRT does, and so may a side file), and GDAL would fetch them from any address.
// The next three functions close the three ways: its file systems, its HTTP client and the drivers' own clients.
void closeRemoteFileSystems() {
  const std::set<std::string> local{"/vsimem/", "/vsizip/", "/vsigzip/", "/vsitar/", "/vsisubfile/"};
  // GDAL keeps pointers to the prefixes until it is unloaded, and does not free the handlers that are replaced.
  static auto* const kReplaced = new std::map<std::string, VSIFilesystemHandler*>{{"/vsicurl?", nullptr}};
  const CPLStringList prefixes(VSIGetFileSystemsPrefixes());
  for (int index = 0; index < prefixes.size(); ++index)
    if (!local.contains(prefixes[index])) kReplaced->emplace(prefixes[index], nullptr);
  VSIFilesystemPluginCallbacksStruct* nothing = VSIAllocFilesystemPluginCallbacksStruct();
  nothing->open = [](void*, const char*, const char*) -> void* { return nullptr; };
  nothing->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
  for (auto& [prefix, handler] : *kReplaced) {
    handler = VSIFileManager::GetHandler(prefix.c_str());
    VSIInstallPluginHandler(prefix.c_str(), nothing);
  }
  VSIFreeFilesystemPluginCallbacksStruct(nothing);
}

CPLHTTPResult* refuseFetch(const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*) {
  auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
  result->nStatus = 1;
  result->pszErrBuf = CPLStrdup("a file may not refer to an address");
  return result;
}

void removeRemoteDrivers() {
  const std::set<std::string> remote{"DAAS",          "EEDAI",  "HTTP",   "NGW", "OGCAPI", "PLMOSAIC", "PLSCENES",
                                     "PostGISRaster", "STACIT", "STACTA", "WCS", "WMS",    "WMTS"};
  for (int index = GDALGetDriverCount() - 1; index >= 0; --index) {
    GDALDriverH driver = GDALGetDriver(index);
    if (GDALGetMetadataItem(driver, GDAL_DCAP_RASTER, nullptr) != nullptr &&
        !remote.contains(GDALGetDriverShortName(driver)))
      continue;
    GDALDeregisterDriver(driver);
    GDALDestroyDriver(driver);
  }
  if (GDALDriver* netCdf = GetGDALDriverManager()->GetDriverByName("netCDF")) {  // its library speaks OPeNDAP
    static const auto kOpen = netCdf->pfnOpen;
    netCdf->pfnOpen = [](GDALOpenInfo* file) {
      return std::string_view(file->pszFilename).find("://") == std::string_view::npos ? kOpen(file) : nullptr;
    };
  }
}

}  // namespace

void setUpGdal() {
  static std::once_flag once;
  std::call_once(once, [] {
    CPLSetErrorHandler(CPLQuietErrorHandler);
    CPLSetConfigOption("GDAL_VRT_ENABLE_PYTHON", "NO");
    CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");  // or reading a .gz leaves a file beside it
    GDALSetCacheMax64(128 << 20);
    closeRemoteFileSystems();
    CPLHTTPSetFetchCallback(refuseFetch, nullptr);
    OSRSetPROJEnableNetwork(FALSE);
    GDALRegister_VRT();
    GDALRegister_GTiff();
    GDALRegister_PNG();
    GDALRegister_MEM();
  });
}

void setUpAllGdalDrivers() {
  setUpGdal();
  static std::once_flag once;
  std::call_once(once, [] {
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    GDALAllRegister();
    removeRemoteDrivers();
  });
}

GDALDriverH gdalDriver(const char* name) {
  setUpGdal();
  if (GDALGetDriverByName(name) == nullptr) setUpAllGdalDrivers();
  GDALDriverH driver = GDALGetDriverByName(name);
  if (driver == nullptr) throw Error(std::string("this GDAL has no ") + name + " driver");
  return driver;
}

GdalErrors::GdalErrors(std::filesystem::path path, std::string_view action) : path_(std::move(path)), action_(action) {
  setUpGdal();
  CPLPushErrorHandlerEx(
      [](CPLErr level, CPLErrorNum, const char* message) {
        std::string& first = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
        if (level >= CE_Failure && first.empty()) first = message;
      },
      &first_);
}

GdalErrors::~GdalErrors() {
  CPLPopErrorHandler();
}

void GdalErrors::check(bool succeeded) const {
  if (succeeded && first_.empty()) return;
  throw FileError(path_, "cannot be " + action_ + (first_.empty() ? "" : ": " + first_));
}

void GdalErrors::require(bool succeeded) {
  if (succeeded) clear();
  check(succeeded);
}

char** GdalOptions::list() {
  pointers_.clear();
  for (std::string& word : words_) pointers_.push_back(word.data());
  pointers_.push_back(nullptr);
  return pointers_.data();
}

}  // namespace talweg

#include "core/geo/map/crs.h"

#include <cpl_conv.h>
#include <fmt/core.h>
#include <ogr_srs_api.h>

#include <array>
#include <numbers>
#include <vector>

#include "core/geo/gdal.h"

namespace talweg {

Crs Crs::adopt(void* handle) {
  Crs crs;
  crs.handle_.reset(handle, OSRRelease);
  OSRSetAxisMappingStrategy(handle, OAMS_TRADITIONAL_GIS_ORDER);
  return crs;
}

Crs Crs::copyOf(void* handle) {
  if (handle == nullptr || (OSRIsGeographic(handle) == 0 && OSRIsProjected(handle) == 0)) return {};
  Crs crs = adopt(OSRClone(handle));
  if (OSRIsCompound(handle) != 0) OSRStripVertical(crs.handle());
  return crs;
}

Crs Crs::fromWkt(const std::string& wkt) {
  if (wkt.empty()) return {};
  setUpGdal();
  void* handle = OSRNewSpatialReference(wkt.c_str());
  if (handle == nullptr) throw Error("a coordinate system cannot be understood");
  return adopt(handle);
}

Crs Crs::fromProj(const std::string& definition) {
  setUpGdal();
  Crs crs = adopt(OSRNewSpatialReference(nullptr));
  if (OSRImportFromProj4(crs.handle(), definition.c_str()) != OGRERR_NONE) throw Error("PROJ refuses " + definition);
  return crs;
}

Crs Crs::wgs84() {
  return fromWkt(SRS_WKT_WGS84_LAT_LONG);
}

Crs Crs::webMercator() {
  setUpGdal();
  Crs crs = adopt(OSRNewSpatialReference(nullptr));
  if (OSRImportFromEPSG(crs.handle(), 3857) != OGRERR_NONE) throw Error("PROJ's database cannot be read");
  return crs;
}

Crs Crs::centredOn(Point lonLat) {
  Crs crs = adopt(OSRNewSpatialReference(nullptr));
  OSRSetProjCS(crs.handle(), "Local transverse Mercator");
  OSRSetWellKnownGeogCS(crs.handle(), "WGS84");
  OSRSetTM(crs.handle(), std::round(lonLat.y * 1e7) / 1e7, std::round(lonLat.x * 1e7) / 1e7, 1, 0, 0);
  return crs;
}

Crs Crs::worldMap(Point lonLat) {
  return fromProj(fmt::format("+proj=eqc +lat_ts={:.7f} +lon_0={:.7f} +datum=WGS84", lonLat.y, lonLat.x));
}

std::string Crs::wkt() const {
  if (empty()) return {};
  char* text = nullptr;
  const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
  OSRExportToWktEx(handle(), &text, options.data());
  std::string result = text != nullptr ? text : "";
  CPLFree(text);
  return result;
}

bool Crs::isGeographic() const {
  return !empty() && OSRIsGeographic(handle()) != 0;
}

bool Crs::isMercator() const {
  const char* method = empty() ? nullptr : OSRGetAttrValue(handle(), "PROJECTION", 0);
  return method != nullptr && std::string_view(method).starts_with("Mercator");
}

double Crs::unit() const {
  return empty() || isGeographic() ? 1 : OSRGetLinearUnits(handle(), nullptr);
}

Crs Crs::inMetres() const {
  if (unit() == 1) return *this;
  Crs crs = copyOf(handle());
  OSRSetLinearUnitsAndUpdateParameters(crs.handle(), SRS_UL_METER, 1);
  return crs;
}

double Crs::period() const {
  if (isGeographic()) return 2 * std::numbers::pi / OSRGetAngularUnits(handle(), nullptr);
  const char* code = empty() ? nullptr : OSRGetAuthorityCode(handle(), nullptr);
  return code != nullptr && std::string_view(code) == "3857" ? kMercatorWorld : 0;
}

bool Crs::operator==(const Crs& other) const {
  if (handle_ == other.handle_) return true;
  return !empty() && !other.empty() && OSRIsSame(handle(), other.handle()) != 0;
}

Projector::Projector(const Crs& from, const Crs& to) {
  if (from.empty() || to.empty() || from == to) return;
  void* handle = OCTNewCoordinateTransformation(from.handle(), to.handle());
  if (handle == nullptr)
    throw Error(fmt::format("there is no way from the coordinate system \"{}\" to \"{}\"", OSRGetName(from.handle()),
                            OSRGetName(to.handle())));
  handle_.reset(handle, OCTDestroyCoordinateTransformation);
}

void Projector::apply(std::span<Point> points) const {
  if (handle_ == nullptr || points.empty()) return;
  const std::size_t count = points.size();
  std::vector<double> coordinates(2 * count);
  for (std::size_t index = 0; index < count; ++index) {
    coordinates[index] = points[index].x;
    coordinates[count + index] = points[index].y;
  }
  CPLPushErrorHandler(CPLQuietErrorHandler);
  OCTTransform(handle_.get(), static_cast<int>(count), coordinates.data(), coordinates.data() + count, nullptr);
  CPLPopErrorHandler();
  for (std::size_t index = 0; index < count; ++index) points[index] = {coordinates[index], coordinates[count + index]};
}

Point Projector::operator()(Point point) const {
  apply({&point, 1});
  return point;
}

}  // namespace talweg

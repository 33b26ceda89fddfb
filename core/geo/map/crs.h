#pragma once

#include <memory>
#include <span>
#include <string>

#include "core/raster/point.h"

namespace talweg {

/// The width of the world in Web Mercator's units.
inline constexpr double kMercatorWorld = 40075016.68557849;

/// A horizontal coordinate reference system, or none. Coordinates in it run east, then north. Copies share one object
/// of GDAL's, so another thread makes its own from wkt().
class Crs {
 public:
  Crs() = default;
  /// A copy of an OGRSpatialReferenceH, without its vertical part. None, if it is null or not tied to the Earth.
  static Crs copyOf(void* handle);
  static Crs fromWkt(const std::string& wkt);
  static Crs wgs84();
  static Crs webMercator();
  /// A transverse Mercator whose origin is this longitude and latitude.
  static Crs centredOn(Point lonLat);
  /// An equirectangular projection that is true to scale along this latitude.
  static Crs worldMap(Point lonLat);

  bool empty() const { return handle_ == nullptr; }
  void* handle() const { return handle_.get(); }
  std::string wkt() const;
  bool isGeographic() const;
  bool isMercator() const;
  /// The metres in a projected system's unit.
  double unit() const;
  Crs inMetres() const;
  /// The distance in x after which the world repeats, or 0.
  double period() const;
  bool operator==(const Crs& other) const;

 private:
  static Crs adopt(void* handle);
  static Crs fromProj(const std::string& definition);

  std::shared_ptr<void> handle_;
};

/// Takes points from one system to another. With none on either side it changes nothing.
class Projector {
 public:
  Projector(const Crs& from, const Crs& to);
  /// A point that has no place in the other system becomes infinite.
  void apply(std::span<Point> points) const;
  Point operator()(Point point) const;

 private:
  std::shared_ptr<void> handle_;
};

inline bool isFinite(Point point) {
  return std::isfinite(point.x) && std::isfinite(point.y);
}

}  // namespace talweg

#pragma once

#include <optional>
#include <string>

#include "core/raster/point.h"

namespace talweg {

/// The longest side of a box, in metres. Up to this, distances on the map are within 0.5% of those on the ground.
inline constexpr double kMaxBoxSide = 1'000'000;

/// Degrees on WGS 84. A box whose east is less than its west crosses the antimeridian.
struct GeoBox {
  double west = 0;
  double south = 0;
  double east = 0;
  double north = 0;

  /// Degrees of longitude.
  double span() const { return east >= west ? east - west : east - west + 360; }
  /// Longitude and latitude.
  Point centre() const;
  /// Metres on the ground, across and along the middle.
  Point size() const;
  bool contains(Point lonLat) const;

  bool operator==(const GeoBox&) const = default;
};

/// The same meridian, within 180 degrees of `centre`.
double wrapLongitude(double longitude, double centre = 0);

/// The metres in a degree of longitude and in one of latitude.
Point metresPerDegree(double latitude);

/// The box with these edges, where `east` is not less than `west` and either may lie beyond 180.
GeoBox boxBetween(double west, double south, double east, double north);

/// The box of this size in metres.
GeoBox boxAround(Point centre, Point size);

/// The smallest box that holds both.
GeoBox unite(const GeoBox& one, const GeoBox& other);
std::optional<GeoBox> intersect(const GeoBox& one, const GeoBox& other);

enum class BoxFault { None, OffTheEarth, Empty, SwappedLatitudes, SwappedLongitudes, TooLarge };
BoxFault faultOf(const GeoBox& box);

/// Throws UsageError, saying which, for a box that is off the Earth, empty, swapped or too large.
void requireValid(const GeoBox& box);

/// "W,S,E,N", as --bbox takes it.
std::string toText(const GeoBox& box);

}  // namespace talweg

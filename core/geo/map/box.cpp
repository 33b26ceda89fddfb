#include "core/geo/map/box.h"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "core/io/error.h"

namespace talweg {

Point GeoBox::centre() const {
  return {wrapLongitude(west + span() / 2), (south + north) / 2};
}

Point GeoBox::size() const {
  const Point degree = metresPerDegree((south + north) / 2);
  return {span() * degree.x, (north - south) * degree.y};
}

bool GeoBox::contains(Point lonLat) const {
  return lonLat.y >= south && lonLat.y <= north && std::abs(wrapLongitude(lonLat.x - centre().x)) <= span() / 2;
}

double wrapLongitude(double longitude, double centre) {
  return std::abs(longitude - centre) <= 180 ? longitude : centre + std::remainder(longitude - centre, 360.0);
}

Point metresPerDegree(double latitude) {
  // The ellipsoid's radii of curvature: a / w across the meridian and a (1 - e^2) / w^3 along it.
  constexpr double kRadius = 6378137;
  constexpr double kEccentricitySquared = 6.69437999014e-3;
  constexpr double kDegree = std::numbers::pi / 180;
  const double sine = std::sin(latitude * kDegree);
  const double w = std::sqrt(1 - kEccentricitySquared * sine * sine);
  return Point{std::cos(latitude * kDegree) / w, (1 - kEccentricitySquared) / (w * w * w)} * (kRadius * kDegree);
}

GeoBox boxBetween(double west, double south, double east, double north) {
  south = std::max(south, -90.0);
  north = std::min(north, 90.0);
  if (east - west >= 360) return {-180, south, 180, north};
  return {wrapLongitude(west), south, wrapLongitude(east), north};
}

GeoBox boxAround(Point centre, Point size) {
  const Point degree = metresPerDegree(centre.y);
  const Point half{size.x / degree.x / 2, size.y / degree.y / 2};
  return boxBetween(centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y);
}

GeoBox unite(const GeoBox& one, const GeoBox& other) {
  const double west = wrapLongitude(other.centre().x, one.west + one.span() / 2) - other.span() / 2;
  return boxBetween(std::min(one.west, west), std::min(one.south, other.south),
                    std::max(one.west + one.span(), west + other.span()), std::max(one.north, other.north));
}

std::optional<GeoBox> intersect(const GeoBox& one, const GeoBox& other) {
  const double otherWest = wrapLongitude(other.centre().x, one.west + one.span() / 2) - other.span() / 2;
  double west = std::max(one.west, otherWest);
  double east = std::min(one.west + one.span(), otherWest + other.span());
  if (one.span() >= 360 || other.span() >= 360) {
    const GeoBox& narrower = one.span() < other.span() ? one : other;
    west = narrower.west;
    east = west + narrower.span();
  }
  const double south = std::max(one.south, other.south);
  const double north = std::min(one.north, other.north);
  if (west >= east || south >= north) return std::nullopt;
  return boxBetween(west, south, east, north);
}

BoxFault faultOf(const GeoBox& box) {
  const bool onEarth =
      std::abs(box.west) <= 180 && std::abs(box.east) <= 180 && std::abs(box.south) <= 90 && std::abs(box.north) <= 90;
  if (!onEarth) return BoxFault::OffTheEarth;
  if (box.south > box.north) return BoxFault::SwappedLatitudes;
  if (box.west > box.east && box.span() > 180) return BoxFault::SwappedLongitudes;
  const Point size = box.size();
  if (size.x < 1 || size.y < 1) return BoxFault::Empty;
  return std::max(size.x, size.y) > kMaxBoxSide + 1 ? BoxFault::TooLarge : BoxFault::None;
}

void requireValid(const GeoBox& box) {
  const auto fail = [&box](const std::string& cause) { throw UsageError("the box " + toText(box) + " " + cause); };
  switch (faultOf(box)) {
    case BoxFault::None:
      return;
    case BoxFault::OffTheEarth:
      return fail(
          "is off the Earth: the order is west, south, east, north, with longitudes to 180 and latitudes to 90");
    case BoxFault::Empty:
      return fail("is empty: it has no width or no height");
    case BoxFault::SwappedLatitudes:
      return fail("has south and north swapped: the order is west, south, east, north");
    case BoxFault::SwappedLongitudes:
      return fail("has west and east swapped: the order is west, south, east, north");
    case BoxFault::TooLarge:
      return fail(fmt::format("is too large: {:.0f} x {:.0f} km, and the limit is {:.0f} km a side",
                              box.size().x / 1000, box.size().y / 1000, kMaxBoxSide / 1000));
  }
}

std::string toText(const GeoBox& box) {
  const auto rounded = [](double degrees) { return std::round(degrees * 1e5) / 1e5 + 0.0; };
  return fmt::format("{},{},{},{}", rounded(box.west), rounded(box.south), rounded(box.east), rounded(box.north));
}

}  // namespace talweg

#include "core/geo/ground/overlay.h"

#include <fmt/core.h>

#include <algorithm>

namespace talweg {

Frame overlayGrid(const Frame& grid, double dataCell) {
  const int most = std::max(1, kMaxOverlaySide / std::max(grid.width, grid.height));
  return grid.refined(static_cast<int>(std::clamp(std::round(grid.cell() / dataCell), 1.0, 1.0 * most)));
}

Frame overlayFrame(const RasterFile& file, const Frame& grid) {
  const Frame& own = file.frame();
  if (!file.isPlaced()) {
    Frame stretched{grid.crs, grid.transform, own.width, own.height};
    stretched.transform[1] *= 1.0 * grid.width / own.width;
    stretched.transform[5] *= 1.0 * grid.height / own.height;
    return stretched;
  }
  if (own.crs.empty() != grid.crs.empty())
    throw FileError(file.name(), "cannot be aligned with the heights: only one of the two has a coordinate system");
  return own;
}

Error outsideData(const GeoBox& box, std::string_view what, const GeoBox& covered) {
  const bool turned = std::abs(box.west) <= 90 && intersect({box.south, box.west, box.north, box.east}, covered);
  return Error(
      fmt::format("the box {} is outside the {}, which covers {}{}", toText(box), what, toText(covered),
                  turned ? "; latitude and longitude seem swapped: the order is west, south, east, north" : ""));
}

Error outsideData(const Frame& grid, std::string_view what, std::span<const Frame> data) {
  if (grid.crs.empty() || data.empty()) return Error(fmt::format("the map is outside the {}", what));
  return outsideData(grid.box(), what, boxOf(data));
}

void warnOfPartialCover(const Field& values, std::string_view what, std::vector<std::string>& warnings) {
  const double share =
      static_cast<double>(std::count_if(values.begin(), values.end(), [](float value) { return !std::isnan(value); })) /
      values.size();
  if (share < 0.99) warnings.push_back(fmt::format("the {} covers only {:.1f}% of the map", what, 100 * share));
}

}  // namespace talweg

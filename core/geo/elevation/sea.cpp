#include "core/geo/elevation/sea.h"

#include <algorithm>

#include "core/geo/map/areas.h"

namespace talweg {
namespace {

/// Dry basins look just like a sea floor in the heights, so they are known by their place.
struct Basin {
  GeoBox box;
  float floor;  ///< what is much deeper than this is sea all the same
};

constexpr std::array<Basin, 17> kBasins{{
    {{35.1, 30.4, 35.8, 33.0}, -800},      // Dead Sea and Jordan
    {{-116.5, 32.0, -114.9, 33.9}, -120},  // Salton Sink and Laguna Salada
    {{-117.3, 35.8, -116.5, 36.8}, -120},  // Death Valley
    {{24.3, 28.5, 29.3, 30.6}, -180},      // Qattara and Siwa
    {{30.0, 28.9, 31.1, 30.6}, -100},      // Faiyum and Wadi El Natrun
    {{44.5, 36.4, 59.0, 50.3}, -1100},     // Caspian, Karagiye and Sarygamysh
    {{88.3, 42.3, 90.3, 43.1}, -200},      // Turpan
    {{39.9, 13.0, 41.1, 14.6}, -170},      // Danakil
    {{42.25, 11.55, 42.48, 11.8}, -200},   // Lake Assal
    {{5.8, 33.7, 8.3, 34.6}, -70},         // Chott Melrhir
    {{136.5, -29.6, 139.0, -27.5}, -40},   // Lake Eyre
    {{-72.0, 18.35, -71.3, 18.65}, -80},   // Lake Enriquillo
    {{-68.7, -49.8, -68.1, -49.4}, -140},  // Laguna del Carbon
    {{-13.1, 27.4, -12.7, 27.9}, -80},     // Sebkha Tah
    {{6.2, 50.7, 6.8, 51.2}, -400},        // Rhenish open-cast mines
    {{3.3, 51.0, 9.5, 54.0}, -12},         // polders of the Low Countries
    {{-0.5, 52.2, 0.6, 52.8}, -12},        // the Fens
}};

constexpr float kShallowestSeaFloor = -8;
constexpr float kBelowAllLand = -450;
constexpr float kHighestSwell = 10;

bool isFlatZero(const Field& heights, int index) {
  const int x = index % heights.width();
  const int y = index / heights.width();
  for (int dy = -1; dy <= 1; ++dy)
    for (int dx = -1; dx <= 1; ++dx)
      if (heights.clamped(x + dx, y + dy) != 0) return false;
  return true;
}

/// What an area at or below sea level is like.
struct Lowland {
  double zeros = 0;  ///< the share of its cells at exactly 0
  double flat = 0;   ///< the share amid such cells
  float depth = 0;   ///< the height that a fiftieth of it lies below
  Point middle;

  Lowland(const Field& heights, const Area& area) {
    std::vector<float> known;
    for (const int index : area.cells) {
      if (std::isnan(heights[index])) continue;
      known.push_back(heights[index]);
      const int row = index / heights.width();
      middle = middle + Point{index % heights.width() + 0.5, row + 0.5};
      if (heights[index] != 0) continue;
      ++zeros;
      flat += static_cast<double>(isFlatZero(heights, index));
    }
    if (known.empty()) return;
    const auto count = static_cast<double>(known.size());
    const auto deep = known.begin() + static_cast<std::ptrdiff_t>(known.size() / 50);
    std::nth_element(known.begin(), deep, known.end());
    depth = *deep;
    zeros /= count;
    flat /= count;
    middle = middle / count;
  }
};

bool isDryBasin(const Lowland& lowland, const Frame& frame) {
  if (frame.crs.empty()) return false;
  const Point place = Projector(frame.crs, Crs::wgs84())(frame.toMap(lowland.middle));
  return std::any_of(kBasins.begin(), kBasins.end(),
                     [&](const Basin& basin) { return basin.box.contains(place) && lowland.depth > basin.floor; });
}

/// Unedited radar shows the sea as noise around 0, whose crests are no islands.
void drownSwell(const Field& heights, Mask& sea) {
  forEachArea(markWhere(sea, [](std::uint8_t wet) { return wet == 0; }), [&](const Area& island) {
    const auto stands = [&heights](int index) { return heights[index] > kHighestSwell; };
    if (std::count_if(island.cells.begin(), island.cells.end(), stands) > std::ssize(island.cells) / 50) return;
    for (const int index : island.cells) sea[index] = 1;
  });
}

}  // namespace

Mask findSea(const Field& heights, const Frame& frame) {
  if (std::none_of(heights.begin(), heights.end(), [](float height) { return height <= 0; })) return {};
  Mask sea(heights.width(), heights.height());
  bool noisy = false;
  forEachArea(markWhere(heights, [](float height) { return !(height > 0); }), [&](const Area& area) {
    if (area.cells.size() < 9) return;
    const Lowland lowland(heights, area);
    const bool level = lowland.flat > (area.atEdge ? 0.02 : 0.3);  // most surveys set the sea to exactly 0
    const bool rough = !level && lowland.zeros > 0.1 && area.cells.size() >= 1000;
    const bool open = area.atEdge || (!frame.crs.empty() && lowland.depth < kBelowAllLand);
    // Otherwise the sea has a floor. Beside a level sea, only real depth tells that floor from polders.
    const float shallowest = level ? -50 : (frame.crs.empty() ? 0 : kShallowestSeaFloor);
    const bool whole = open && (rough || lowland.depth < shallowest) && !isDryBasin(lowland, frame);
    noisy = noisy || (whole && rough);
    if (!whole && !level) return;
    for (const int index : area.cells) sea[index] = static_cast<std::uint8_t>(whole || !(heights[index] < 0));
  });
  if (noisy) drownSwell(heights, sea);
  return std::find(sea.begin(), sea.end(), 1) != sea.end() ? sea : Mask();
}

}  // namespace talweg

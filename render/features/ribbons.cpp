#include "render/features/ribbons.h"

#include <algorithm>
#include <cmath>

namespace talweg::render {
namespace {

/// Elevation data rarely shows the gap under a short bridge, so its deck rises by this much.
constexpr double kBridgeRise = 4;
constexpr double kBridgeRamp = 0.15;

Point leftOf(Point from, Point to) {
  const Point step = to - from;
  return Point{step.y, -step.x} / step.length();
}

void raiseDeck(std::vector<Station>& stations) {
  std::vector<double> along = {0};
  for (std::size_t index = 1; index < stations.size(); ++index)
    along.push_back(along.back() + (stations[index].place - stations[index - 1].place).length());
  const float first = stations.front().height;
  const float last = stations.back().height;
  for (std::size_t index = 0; index < stations.size(); ++index) {
    Station& station = stations[index];
    station.height = std::max<float>(station.height, first + (last - first) * along[index] / along.back());
    station.lift = std::min(kBridgeRise, kBridgeRamp * std::min(along[index], along.back() - along[index]));
  }
}

}  // namespace

std::vector<Station> stationsAlong(const Stroke& stroke, const Relief& relief) {
  const double spacing = stroke.bridge ? std::min(8.0, relief.cell) : 0.6 * relief.cell;
  std::vector<Station> stations;
  for (const Point point : stroke.points) {
    const Point from = stations.empty() ? point : stations.back().place;
    const double length = (point - from).length();
    if (!stations.empty() && length < 1e-3 * relief.cell) continue;
    const int steps = std::clamp(static_cast<int>(std::ceil(length / spacing)), 1, 10000);
    for (int step = 1; step <= steps; ++step) {
      const Point place = from + (point - from) * (static_cast<double>(step) / steps);
      stations.push_back({.place = place, .height = relief.surfaceAt(place)});
    }
  }
  if (stations.size() < 2) return {};

  for (std::size_t index = 0; index < stations.size(); ++index) {
    const std::size_t before = std::max<std::size_t>(index, 1) - 1;
    const std::size_t after = std::min(index, stations.size() - 2);
    const Point mean = (leftOf(stations[before].place, stations[before + 1].place) +
                        leftOf(stations[after].place, stations[after + 1].place)) /
                       2;
    stations[index].left = mean / std::max(mean.dot(mean), 0.5);  // a mitre, cut short in a hairpin
  }
  if (stroke.bridge) raiseDeck(stations);
  return stations;
}

void addRibbon(const Stroke& stroke, const std::vector<Station>& stations, const Relief& relief,
               FeatureBatches& batches) {
  FeatureBatch& batch =
      batches.at(relief, stations[stations.size() / 2].place, stroke.prominence, stroke.water ? 0 : 1);
  const float halfWidth = stroke.width / 2;
  const osg::Vec4ub colour(stroke.colour.red, stroke.colour.green, stroke.colour.blue, 255);
  for (const Station& station : stations) {
    for (const double side : {1.0, -1.0}) {
      const Point aside = station.left * side;
      const float climb =
          stroke.bridge ? 0 : (relief.surfaceAt(station.place + aside * halfWidth) - station.height) / halfWidth;
      batch.vertices.push_back({osg::Vec4f(station.place.x, -station.place.y, station.height, station.lift),
                                osg::Vec3f(aside.x, -aside.y, climb),
                                {halfWidth, stroke.prominence, stroke.water ? 1.0F : 0.0F},
                                colour});
    }
    if (&station == &stations.front()) continue;
    const auto first = static_cast<std::uint32_t>(batch.vertices.size() - 4);
    for (const std::uint32_t corner : {0, 1, 3, 0, 3, 2}) batch.indices.push_back(first + corner);
  }
}

}  // namespace talweg::render

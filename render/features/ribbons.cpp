#include "render/features/ribbons.h"

#include <algorithm>
#include <cmath>
#include <utility>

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

Paving pavingOf(RoadClass kind) {
  return kind <= RoadClass::Tertiary ? Paving::Marked : kind < RoadClass::Track ? Paving::Asphalt : Paving::Gravel;
}

/// How much the ribbon rises for each metre from its middle to an edge. Water at a known level is flat, and a graded
/// road tilts only to stay above the hillside.
float climbOf(const Stroke& stroke, const Station& station, Point aside, const Relief& relief) {
  const bool graded = !stroke.levels.empty();
  if (stroke.bridge || (graded && stroke.water)) return 0;
  const float climb =
      (relief.surfaceAt(station.place + aside * station.halfWidth) - station.height) / station.halfWidth;
  return graded ? std::max(climb, 0.0F) : climb;
}

}  // namespace

std::vector<Station> stationsAlong(const Stroke& stroke, const Relief& relief) {
  const double spacing = stroke.bridge ? std::min(8 * relief.worldScale, relief.cell) : 0.6 * relief.cell;
  std::vector<Station> stations;
  for (std::size_t index = 0; index < stroke.points.size(); ++index) {
    const Point point = stroke.points[index];
    const Point from = stations.empty() ? point : stations.back().place;
    const double length = (point - from).length();
    if (!stations.empty() && length < 1e-3 * relief.cell) continue;
    const int steps = std::clamp(static_cast<int>(std::ceil(length / spacing)), 1, 10000);
    for (int step = 1; step <= steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      const auto between = [&](const std::vector<float>& values) {
        return std::lerp(values[std::max<std::size_t>(index, 1) - 1], values[index], static_cast<float>(share));
      };
      const Point place = from + (point - from) * share;
      const float ground = relief.surfaceAt(place);
      stations.push_back(
          {.place = place,
           .height = stroke.levels.empty() ? ground : std::max(ground, between(stroke.levels)),
           .halfWidth = std::max(stroke.widths.empty() ? stroke.width : between(stroke.widths), 1e-3F) / 2});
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
  if (stroke.bridge && stroke.levels.empty()) raiseDeck(stations);
  return stations;
}

void addRibbon(const Stroke& stroke, const std::vector<Station>& stations, const Relief& relief,
               FeatureBatches& batches) {
  FeatureBatch& batch = batches.at(relief, stations[stations.size() / 2].place, stroke.prominence);
  const osg::Vec4ub colour(stroke.colour.red, stroke.colour.green, stroke.colour.blue,
                           static_cast<std::uint8_t>(pavingOf(stroke.roadClass)));
  double along = 0;
  Point last = stations.front().place;
  for (const Station& station : stations) {
    along += (station.place - std::exchange(last, station.place)).length();
    const float prominence = stroke.prominence * 2 * station.halfWidth / stroke.width;
    batch.prominence = std::max(batch.prominence, prominence);
    for (const double side : {1.0, -1.0}) {
      const Point aside = station.left * side;
      batch.vertices.push_back({osg::Vec4f(station.place.x, -station.place.y, station.height, station.lift),
                                osg::Vec3f(aside.x, -aside.y, climbOf(stroke, station, aside, relief)),
                                osg::Vec4f(station.halfWidth, prominence, side, along), colour});
    }
    if (&station == &stations.front()) continue;
    const auto first = static_cast<std::uint32_t>(batch.vertices.size() - 4);
    for (const std::uint32_t corner : {0, 1, 3, 0, 3, 2}) batch.indices.push_back(first + corner);
  }
}

}  // namespace talweg::render

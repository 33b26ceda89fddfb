#include "core/geo/map/frame.h"

#include <algorithm>

#include "core/io/error.h"

namespace talweg {

void Bounds::add(Point point) {
  if (!isFinite(point)) return;
  low = {std::min(low.x, point.x), std::min(low.y, point.y)};
  high = {std::max(high.x, point.x), std::max(high.y, point.y)};
}

Frame Frame::upright(Crs crs, Point northWest, double cell, int width, int height) {
  return {std::move(crs), {northWest.x, cell, 0, northWest.y, 0, -cell}, width, height};
}

Point Frame::toMap(Point cell) const {
  const auto& t = transform;
  return {t[0] + cell.x * t[1] + cell.y * t[2], t[3] + cell.x * t[4] + cell.y * t[5]};
}

Point Frame::toCell(Point onMap) const {
  const auto& t = transform;
  const Point offset = onMap - Point{t[0], t[3]};
  return Point{offset.x * t[5] - offset.y * t[2], offset.y * t[1] - offset.x * t[4]} / (t[1] * t[5] - t[2] * t[4]);
}

bool Frame::isUprightAndSquare() const {
  const auto& t = transform;
  return t[1] > 0 && t[2] == 0 && t[4] == 0 && std::abs(t[1] + t[5]) <= 1e-6 * t[1];
}

Frame Frame::refined(int factor) const {
  Frame finer{crs, transform, width * factor, height * factor};
  for (const int index : {1, 2, 4, 5}) finer.transform[index] /= factor;
  return finer;
}

std::vector<Point> Frame::samples() const {
  constexpr int kSteps = 16;
  std::vector<Point> points;
  for (int row = 0; row <= kSteps; ++row)
    for (int column = 0; column <= kSteps; ++column)
      points.push_back(toMap({1.0 * width * column / kSteps, 1.0 * height * row / kSteps}));
  return points;
}

GeoBox Frame::box() const {
  std::vector<Point> points = samples();
  const bool inDegrees = std::abs(crs.period() - 360) < 1e-6;  // its datum is too near WGS 84 to matter here
  if (!inDegrees) Projector(crs, Crs::wgs84()).apply(points);
  const Point middle = points[points.size() / 2];
  Bounds bounds;
  for (const Point point : points) bounds.add({inDegrees ? point.x : wrapLongitude(point.x, middle.x), point.y});
  if (bounds.empty() || bounds.low.y > 90 || bounds.high.y < -90) throw Error("its coordinates are not on the Earth");
  return boxBetween(bounds.low.x, bounds.low.y, bounds.high.x, bounds.high.y);
}

double Frame::groundCell() const {
  const double step = std::hypot(transform[2], transform[5]);
  if (crs.isGeographic()) return step * 360 / crs.period() * metresPerDegree(45).y;
  if (!crs.isMercator()) return step * crs.unit();
  return box().size().y / height;
}

GeoBox boxOf(std::span<const Frame> frames) {
  GeoBox box = frames.front().box();
  for (const Frame& frame : frames.subspan(1)) box = unite(box, frame.box());
  return box;
}

}  // namespace talweg

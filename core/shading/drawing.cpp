#include "core/shading/drawing.h"

#include <cmath>
#include <map>

#include "core/shading/tint.h"

namespace talweg {
namespace {

Point onGrid(Point place, Point scale) {
  return {place.x * scale.x, place.y * scale.y};
}

/// The first cell whose centre is not before `position`, or `count` if there is none.
int firstCellFrom(double position, int count) {
  return static_cast<int>(std::clamp(std::ceil(position - 0.5), 0.0, static_cast<double>(count)));
}

void blend(Rgb& pixel, Rgb colour, float share) {
  pixel = Tint::of(pixel).towards(colour, share).rgb();
}

}  // namespace

void fillPolygon(const Polygon& polygon, Point scale, int width, int height,
                 const std::function<void(int y, int from, int to)>& span) {
  std::vector<std::pair<int, int>> crossings;  // row and column
  const auto addRing = [&](const Polyline& ring) {
    for (std::size_t index = 0; index < ring.size(); ++index) {
      Point top = onGrid(ring[index], scale);
      Point bottom = onGrid(ring[(index + 1) % ring.size()], scale);
      if (top.y > bottom.y) std::swap(top, bottom);
      for (int y = firstCellFrom(top.y, height); y < firstCellFrom(bottom.y, height); ++y)
        crossings.emplace_back(
            y, firstCellFrom(top.x + (bottom.x - top.x) * (y + 0.5 - top.y) / (bottom.y - top.y), width));
    }
  };
  addRing(polygon.outer);
  for (const Polyline& hole : polygon.holes) addRing(hole);
  std::sort(crossings.begin(), crossings.end());
  for (std::size_t index = 1; index < crossings.size(); index += 2)
    span(crossings[index].first, crossings[index - 1].second, crossings[index].second);
}

void drawLine(Picture& picture, const Polyline& points, Point scale, double width, Rgb colour,
              const std::function<float(int x, int y)>& opacityAt) {
  const double reach = width / 2 + 0.5;
  std::vector<std::pair<int, float>> touched;  // a pixel where segments meet is still painted once
  for (std::size_t index = 1; index < points.size(); ++index) {
    const Point from = onGrid(points[index - 1], scale);
    const Point to = onGrid(points[index], scale);
    const Point along = to - from;
    const double squaredLength = std::max(along.dot(along), 1e-12);
    const int right = firstCellFrom(std::max(from.x, to.x) + reach, picture.width());
    const int bottom = firstCellFrom(std::max(from.y, to.y) + reach, picture.height());
    for (int y = firstCellFrom(std::min(from.y, to.y) - reach, picture.height()); y < bottom; ++y) {
      for (int x = firstCellFrom(std::min(from.x, to.x) - reach, picture.width()); x < right; ++x) {
        const Point offset = Point{x + 0.5, y + 0.5} - from;
        const double inside =
            reach - (offset - along * std::clamp(offset.dot(along) / squaredLength, 0.0, 1.0)).length();
        if (inside > 0) touched.emplace_back(y * picture.width() + x, std::min(inside, 1.0));
      }
    }
  }
  std::sort(touched.begin(), touched.end());
  for (std::size_t index = 0; index < touched.size(); ++index) {
    const int pixel = touched[index].first;
    if (index + 1 < touched.size() && touched[index + 1].first == pixel) continue;
    blend(picture[pixel], colour, touched[index].second * opacityAt(pixel % picture.width(), pixel / picture.width()));
  }
}

void drawPolygon(Picture& picture, const Polygon& polygon, Point scale, Rgb colour) {
  constexpr int kSamples = 4;  // along a pixel's side
  std::map<int, int> covered;
  fillPolygon(polygon, scale * kSamples, picture.width() * kSamples, picture.height() * kSamples,
              [&](int y, int from, int to) {
                for (int x = from; x < to; ++x) ++covered[y / kSamples * picture.width() + x / kSamples];
              });
  for (const auto& [pixel, samples] : covered)
    blend(picture[pixel], colour, static_cast<float>(samples) / (kSamples * kSamples));
}

}  // namespace talweg

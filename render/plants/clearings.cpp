#include "render/plants/clearings.h"

#include "core/shading/strokes.h"

namespace talweg::render {
namespace {

/// In the portrayed metres.
constexpr double kSquareSide = 128;

}  // namespace

Clearings::Clearings(const Terrain& terrain) : scale_(terrain.worldScale) {
  for (const Stroke& stroke : strokesOf(terrain))
    for (std::size_t index = 1; index < stroke.points.size(); ++index)
      add(stroke.points[index - 1], stroke.points[index],
          (stroke.widths.empty() ? stroke.width : stroke.widths[index]) / 2);
  for (const Building& building : terrain.features.buildings) {
    for (const Polygon& part : building.parts) {
      if (part.outer.empty()) continue;
      Point low = part.outer.front();
      Point high = low;
      for (const Point corner : part.outer) {
        low = {std::min(low.x, corner.x), std::min(low.y, corner.y)};
        high = {std::max(high.x, corner.x), std::max(high.y, corner.y)};
      }
      add((low + high) / 2, (low + high) / 2, 0.45 * (high - low).length());
    }
  }
  std::sort(capsules_.begin(), capsules_.end(),
            [](const Capsule& one, const Capsule& other) { return one.square < other.square; });
}

std::int64_t Clearings::squareAt(Point place) const {
  const Point square = place / (kSquareSide * scale_);
  return std::llround(square.y) * (1LL << 32U) + std::llround(square.x);
}

/// A long one is added in pieces, so that each comes near only a few squares.
void Clearings::add(Point from, Point to, double radius) {
  const double side = kSquareSide * scale_;
  const double reach = radius + kWidestMargin * scale_;
  const int pieces = 1 + static_cast<int>((to - from).length() / side);
  for (int piece = 0; piece < pieces; ++piece) {
    const Point start = from + (to - from) * (1.0 * piece / pieces);
    const Point end = from + (to - from) * ((piece + 1.0) / pieces);
    const auto first = [&](double one, double other) { return std::lround((std::min(one, other) - reach) / side); };
    const auto last = [&](double one, double other) { return std::lround((std::max(one, other) + reach) / side); };
    for (auto row = first(start.y, end.y); row <= last(start.y, end.y); ++row)
      for (auto column = first(start.x, end.x); column <= last(start.x, end.x); ++column)
        capsules_.push_back({squareAt({column * side, row * side}), start, end, radius});
  }
}

bool Clearings::comeWithin(Point place, double margin) const {
  const std::int64_t square = squareAt(place);
  auto capsule = std::lower_bound(capsules_.begin(), capsules_.end(), square,
                                  [](const Capsule& one, std::int64_t wanted) { return one.square < wanted; });
  for (; capsule != capsules_.end() && capsule->square == square; ++capsule) {
    const Point along = capsule->to - capsule->from;
    const Point offset = place - capsule->from;
    const double share = std::clamp(offset.dot(along) / std::max(along.dot(along), 1e-12), 0.0, 1.0);
    if ((offset - along * share).length() < capsule->radius + margin) return true;
  }
  return false;
}

}  // namespace talweg::render

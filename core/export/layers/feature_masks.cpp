#include "core/export/layers/feature_masks.h"

namespace talweg {
namespace {

/// All sums are in cells of the whole grid, so that they round alike in every window.
class MaskPainter {
 public:
  MaskPainter(const Window& window, double cell) : mask(window.width, window.height), window_(window), cell_(cell) {}

  /// `widths` has one for each point, or is empty.
  void line(const Polyline& points, float width, const std::vector<float>& widths = {}) {
    const auto reachAt = [&](std::size_t index) {
      return std::max((widths.size() == points.size() ? widths[index] : width) / cell_, 1.0) / 2 + 0.5;
    };
    for (std::size_t index = 1; index < points.size(); ++index)
      segment(inCells(points[index - 1]), inCells(points[index]), reachAt(index - 1), reachAt(index));
  }

  void polygon(const Polygon& shape) {
    if (shape.outer.size() < 2) return;
    Point middle;
    double north = HUGE_VAL;
    double south = -HUGE_VAL;
    for (std::size_t index = 1; index < shape.outer.size(); ++index) {
      const Point point = inCells(shape.outer[index]);
      middle = middle + point / (shape.outer.size() - 1.0);
      north = std::min(north, point.y);
      south = std::max(south, point.y);
    }
    if (south < window_.top - 1 || north > window_.bottom()) return;
    bool marked = false;
    for (int y = static_cast<int>(std::ceil(north)); y <= south; ++y) {
      crossings_.clear();
      cross(shape.outer, y);
      for (const Polyline& hole : shape.holes) cross(hole, y);
      std::sort(crossings_.begin(), crossings_.end());
      for (std::size_t index = 1; index < crossings_.size(); index += 2) {
        const int first = static_cast<int>(std::ceil(crossings_[index - 1]));
        const int end = static_cast<int>(std::ceil(crossings_[index]));
        marked = marked || first < end;
        fill({first, y, end - first, 1});
      }
    }
    if (!marked) fill({static_cast<int>(std::lround(middle.x)), static_cast<int>(std::lround(middle.y)), 1, 1});
  }

  Mask mask;

 private:
  /// A cell's centre has whole coordinates.
  Point inCells(Point metres) const { return metres / cell_ - Point{0.5, 0.5}; }

  void fill(const Window& run) {
    const Window inside = run.within(window_);
    if (!inside.empty()) std::fill_n(&mask(inside.left - window_.left, inside.top - window_.top), inside.width, 255);
  }

  void cross(const Polyline& ring, int y) {
    for (std::size_t index = 1; index < ring.size(); ++index) {
      const Point from = inCells(ring[index - 1]);
      const Point to = inCells(ring[index]);
      if ((from.y <= y) != (to.y <= y)) crossings_.push_back(from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y));
    }
  }

  /// The mask fades over the last cell of the reach.
  void segment(Point from, Point to, double firstReach, double lastReach) {
    const double reach = std::max(firstReach, lastReach);
    const Point along = to - from;
    const double squared = std::max(along.dot(along), 1e-18);
    const double north = std::max(std::ceil(std::min(from.y, to.y) - reach), 1.0 * window_.top);
    const double south = std::min(std::max(from.y, to.y) + reach, window_.bottom() - 1.0);
    if (!(north <= south)) return;
    for (int y = static_cast<int>(north); y <= south; ++y) {
      // Only the stretch that comes within reach of this row, or a long diagonal would cost its whole box.
      const auto xAt = [&](double row, double level) {
        return from.x + along.x * (along.y == 0 ? level : std::clamp((row - from.y) / along.y, 0.0, 1.0));
      };
      const double one = xAt(y - reach, 0);
      const double other = xAt(y + reach, 1);
      const double west = std::max(std::ceil(std::min(one, other) - reach), 1.0 * window_.left);
      const double east = std::min(std::max(one, other) + reach, window_.right() - 1.0);
      if (!(west <= east)) continue;
      for (int x = static_cast<int>(west); x <= east; ++x) {
        const Point offset = Point{1.0 * x, 1.0 * y} - from;
        const double share = std::clamp(offset.dot(along) / squared, 0.0, 1.0);
        const double inside = std::lerp(firstReach, lastReach, share) - (offset - along * share).length();
        std::uint8_t& value = mask(x - window_.left, y - window_.top);
        value = std::max(value, static_cast<std::uint8_t>(std::lrint(255 * std::clamp(inside, 0.0, 1.0))));
      }
    }
  }

  Window window_;
  double cell_;
  std::vector<double> crossings_;
};

}  // namespace

Mask waterMaskOf(const Terrain& part, const Features& features, const Window& window) {
  MaskPainter painter(window, part.cell);
  for (int index = 0; index < part.waterLevel.size(); ++index)
    painter.mask[index] = part.waterLevel[index] != kDry ? 255 : 0;
  for (const Waterway& river : features.waterways)
    if (!river.tunnel) painter.line(river.points, river.width, river.widths);
  return std::move(painter.mask);
}

Mask roadMaskOf(const Features& features, const Window& window, double cell) {
  MaskPainter painter(window, cell);
  for (const Road& road : features.roads)
    if (!road.tunnel) painter.line(road.points, road.width);
  return std::move(painter.mask);
}

Mask buildingMaskOf(const Features& features, const Window& window, double cell) {
  MaskPainter painter(window, cell);
  for (const Building& building : features.buildings)
    for (const Polygon& part : building.parts) painter.polygon(part);
  return std::move(painter.mask);
}

}  // namespace talweg

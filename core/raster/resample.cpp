#include "core/raster/resample.h"

#include <numbers>

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"

namespace talweg {
namespace {

double kernelRadius(Kernel kernel) {
  return kernel == Kernel::Linear ? 1 : kernel == Kernel::Lanczos ? 3 : 2;
}

double kernelWeight(Kernel kernel, double distance) {
  const double t = std::abs(distance);
  if (t >= kernelRadius(kernel)) return 0;
  switch (kernel) {
    case Kernel::Linear:
      return 1 - t;
    case Kernel::Cubic:
      return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((-0.5 * t + 2.5) * t - 4) * t + 2;
    case Kernel::Spline:
      return t < 1 ? (0.5 * t - 1) * t * t + 2.0 / 3 : (2 - t) * (2 - t) * (2 - t) / 6;
    case Kernel::Lanczos:
      break;
  }
  const double angle = std::numbers::pi * t;
  return t < 1e-9 ? 1 : 3 * std::sin(angle) * std::sin(angle / 3) / (angle * angle);
}

/// For each new cell along one axis, `count` old cells and their weights.
struct Taps {
  int count = 0;
  std::vector<int> cells;
  std::vector<float> weights;

  Taps(int oldSize, int newSize, double corner, double cell, bool joined, Kernel kernel) {
    const double stretch = std::max(cell, 1.0);
    const double reach = kernelRadius(kernel) * stretch;
    count = static_cast<int>(std::ceil(2 * reach));
    for (int index = 0; index < newSize; ++index) {
      const double centre = corner + (index + 0.5) * cell - 0.5;
      const int first = static_cast<int>(std::floor(centre - reach)) + 1;
      double total = 0;
      for (int old = first; old < first + count; ++old) {
        cells.push_back(cellFor(old, oldSize, joined));
        total += weights.emplace_back(kernelWeight(kernel, (old - centre) / stretch));
      }
      for (float& weight : std::span(weights).last(count)) weight = static_cast<float>(weight / total);
    }
  }

  /// Returns the old cells that are used, and makes `cells` count among those. A window needs few of them.
  std::vector<int> renumber(int oldSize) {
    std::vector<int> used;
    std::vector<int> numbers(oldSize, -1);
    for (int& cell : cells) {
      if (numbers[cell] < 0) {
        numbers[cell] = static_cast<int>(used.size());
        used.push_back(cell);
      }
      cell = numbers[cell];
    }
    return used;
  }
};

}  // namespace

Field resample(const Field& source, const Sampling& sampling, Kernel kernel) {
  const Point corner{std::round(sampling.corner.x), std::round(sampling.corner.y)};
  const Point cell = sampling.cellSize();
  const Joins joins = sampling.joins;
  if (kernel != Kernel::Spline && (cell - Point{1, 1}).length() < 1e-9 && (corner - sampling.corner).length() < 1e-6)
    return tabulate(sampling.width, sampling.height, [&](int x, int y) {
      return source(cellFor(static_cast<int>(corner.x) + x, source.width(), joins.across),
                    cellFor(static_cast<int>(corner.y) + y, source.height(), joins.down));
    });

  const Taps across(source.width(), sampling.width, sampling.corner.x, cell.x, joins.across, kernel);
  Taps down(source.height(), sampling.height, sampling.corner.y, cell.y, joins.down, kernel);
  const std::vector<int> used = down.renumber(source.height());
  const Field rows = tabulate(sampling.width, static_cast<int>(used.size()), [&](int x, int y) {
    const float* row = source.row(used[y]);
    float sum = 0;
    for (int tap = x * across.count; tap < (x + 1) * across.count; ++tap)
      sum += across.weights[tap] * row[across.cells[tap]];
    return sum;
  });
  Field result(sampling.width, sampling.height);
  parallelFor(sampling.height, [&](int y) {
    for (int tap = y * down.count; tap < (y + 1) * down.count; ++tap)
      addScaled(result.row(y), rows.row(down.cells[tap]), down.weights[tap], sampling.width);
  });
  return result;
}

Field enlarge(const Field& source, int factor, Kernel kernel) {
  return resample(source, {source.width() * factor, source.height() * factor, {}, 1.0 / factor}, kernel);
}

Field shrink(const Field& source, int factor) {
  return tabulate(source.width() / factor, source.height() / factor, [&](int x, int y) {
    float sum = 0;
    for (int down = 0; down < factor; ++down)
      for (int across = 0; across < factor; ++across) sum += source(x * factor + across, y * factor + down);
    return sum / static_cast<float>(factor * factor);
  });
}

float sampleAt(const Field& field, Point position) {
  const double x = std::clamp(position.x - 0.5, 0.0, field.width() - 1.0);
  const double y = std::clamp(position.y - 0.5, 0.0, field.height() - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const auto along = [&](int row) {
    return std::lerp(field.clamped(left, row), field.clamped(left + 1, row), static_cast<float>(x - left));
  };
  return std::lerp(along(top), along(top + 1), static_cast<float>(y - top));
}

}  // namespace talweg

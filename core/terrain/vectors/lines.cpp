#include "core/terrain/vectors/lines.h"

namespace talweg {

double lengthOf(const Polyline& line) {
  double length = 0;
  for (std::size_t index = 1; index < line.size(); ++index) length += (line[index] - line[index - 1]).length();
  return length;
}

Point directionAt(const Polyline& line, std::size_t index) {
  return unit(line[std::min(index + 1, line.size() - 1)] - line[index > 0 ? index - 1 : 0]);
}

Polyline evenlySpaced(const Polyline& line, double spacing) {
  const double length = lengthOf(line);
  const auto steps = static_cast<std::size_t>(std::max(std::round(length / spacing), 1.0));
  const double step = length / static_cast<double>(steps);
  Polyline even{line.front()};
  double ahead = step;
  for (std::size_t index = 1; index < line.size(); ++index) {
    const double run = (line[index] - line[index - 1]).length();
    for (; ahead < run && even.size() < steps; ahead += step)
      even.push_back(mix(line[index - 1], line[index], ahead / run));
    ahead -= run;
  }
  even.push_back(line.back());
  return even;
}

Polyline densified(const Polyline& line, double spacing) {
  Polyline dense{line.front()};
  for (std::size_t index = 1; index < line.size(); ++index) {
    const auto parts = static_cast<int>(std::ceil((line[index] - line[index - 1]).length() / spacing));
    for (int part = 1; part < parts; ++part) dense.push_back(mix(line[index - 1], line[index], 1.0 * part / parts));
    dense.push_back(line[index]);
  }
  return dense;
}

std::vector<Passage> passagesOf(const Polyline& line, double cell, std::size_t first, std::size_t last) {
  const auto whole = [](double position) { return static_cast<int>(std::floor(position)); };
  std::vector<Passage> passages;
  Point from = line[first] / cell;
  int x = whole(from.x);
  int y = whole(from.y);
  auto entered = static_cast<double>(first);
  for (std::size_t index = first; index < last; ++index) {
    const Point to = line[index + 1] / cell;
    const int lastX = whole(to.x);
    const int lastY = whole(to.y);
    while (x != lastX || y != lastY) {
      const double across = x == lastX ? 2 : (x + (lastX > x ? 1 : 0) - from.x) / (to.x - from.x);
      const double down = y == lastY ? 2 : (y + (lastY > y ? 1 : 0) - from.y) / (to.y - from.y);
      const double left = static_cast<double>(index) + std::min(across, down);
      passages.push_back({x, y, (entered + left) / 2});
      entered = left;
      if (across < down)
        x += lastX > x ? 1 : -1;
      else
        y += lastY > y ? 1 : -1;
    }
    from = to;
  }
  passages.push_back({x, y, (entered + static_cast<double>(last)) / 2});
  return passages;
}

}  // namespace talweg

#include "core/sketch/towns.h"

namespace talweg {

std::optional<std::size_t> townNear(const Sketch& sketch, Point point, double reach) {
  std::optional<std::size_t> nearest;
  for (std::size_t index = 0; index < sketch.towns.size(); ++index) {
    const double distance = (sketch.towns[index].position - point).length();
    if (distance > reach) continue;
    reach = distance;
    nearest = index;
  }
  return nearest;
}

void addTownWithin(Sketch& sketch, SketchTown town, Point shift) {
  town.position = town.position + shift;
  const Point extent = sketch.extent();
  if (town.position.x < 0 || town.position.y < 0 || town.position.x > extent.x || town.position.y > extent.y) return;
  if (const auto same = townNear(sketch, town.position, 1e-6))
    sketch.towns[*same] = town;
  else
    sketch.towns.push_back(town);
}

}  // namespace talweg

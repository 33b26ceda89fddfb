#include "render/scene/legend.h"

#include <cmath>

#include "render/prepared_terrain.h"

namespace talweg::render {

double contourInterval(const PreparedTerrain& prepared) {
  constexpr double kMostContours = 36;
  const double least = std::max((prepared.tiles.highest() - prepared.tiles.lowest()) / kMostContours, 0.01);
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5})
    if (factor * power >= least) return factor * power;
  return 10 * power;
}

}  // namespace talweg::render

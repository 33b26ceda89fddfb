#include "core/raster/joined.h"

#include "core/raster/regions.h"

namespace talweg {

Mask connectedOverJoins(Mask seeds, const Mask& within, Joins joins) {
  const int width = within.width();
  const int height = within.height();
  for (bool crossed = true; crossed;) {
    seeds = connectedTo(seeds, within);
    crossed = false;
    const auto spreadFrom = [&](int x, int y) {
      for (int side = 0; side < 9 && seeds(x, y) != 0; ++side) {
        const int cell =
            cellFor(y + side / 3 - 1, height, joins.down) * width + cellFor(x + side % 3 - 1, width, joins.across);
        if (within[cell] == 0 || seeds[cell] != 0) continue;
        seeds[cell] = 1;
        crossed = true;
      }
    };
    for (int y = 0; joins.across && y < height; ++y)
      for (const int x : {0, width - 1}) spreadFrom(x, y);
    for (int x = 0; joins.down && x < width; ++x)
      for (const int y : {0, height - 1}) spreadFrom(x, y);
  }
  return seeds;
}

}  // namespace talweg

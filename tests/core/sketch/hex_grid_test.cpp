#include "core/sketch/hex_grid.h"

#include <catch2/catch.hpp>

using namespace talweg;

TEST_CASE("each neighbour is one unit and one step away, across its own edge") {
  const HexIndex hex{GENERATE(-3, 0, 4), GENERATE(-3, -2, 0, 5)};
  const auto corners = hexCorners(hex);
  const auto neighbours = hexNeighbours(hex);
  for (std::size_t side = 0; side < 6; ++side) {
    CHECK((hexCentre(neighbours[side]) - hexCentre(hex)).length() == Approx(1));
    CHECK(hexDistance(hex, neighbours[side]) == 1);
    const Point outward = (corners[side] + corners[(side + 1) % 6]) / 2 - hexCentre(hex);
    CHECK(hexAt(hexCentre(hex) + outward * 0.99) == hex);
    CHECK(hexAt(hexCentre(hex) + outward * 1.01) == neighbours[side]);
    CHECK(hexAt(hexCentre(hex) + (corners[side] - hexCentre(hex)) * 0.99) == hex);
  }
}

#include <catch2/catch.hpp>
#include <numbers>
#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/terrain/erosion/thermal.h"
#include "core/terrain/hydrology/flow.h"
#include "core/terrain/hydrology/settle.h"

using namespace talweg;

namespace {

Field bumps(std::uint64_t seed, bool terraced) {
  return combine([=](float value) { return terraced ? std::round(20 + 2 * value) : 20 + 2 * value; },
                 smoothNoise(seed, {37, 45}, 2));
}

/// Planchon and Darboux's fill: flood all, then let it run off.
Field fillByDraining(const Field& ground) {
  Field water = tabulate(ground.width(), ground.height(), [&](int x, int y) {
    return ground.contains(x - 1, y - 1) && ground.contains(x + 1, y + 1) ? 1e6F : ground(x, y);
  });
  for (Field before; before != water;) {
    before = water;
    for (int y = 1; y < ground.height() - 1; ++y)
      for (int x = 1; x < ground.width() - 1; ++x)
        for (int side = 0; side < 9; ++side)
          water(x, y) = std::max(ground(x, y), std::min(water(x, y), water(x + side % 3 - 1, y + side / 3 - 1)));
  }
  return water;
}

}  // namespace

TEST_CASE("water runs down a gutter and gathers all of it") {
  const Field gutter = tabulate(11, 20, [](int x, int y) { return 100.0F + 10 * std::abs(x - 5) - y; });
  CHECK(drainedCells(routeFlow(gutter))(5, 19) == 9 * 18 + 1);
}

TEST_CASE("filling by the flow is the exact fill, flats and all") {
  const Field ground = bumps(GENERATE(range(0, 8)), GENERATE(false, true));
  const Flow flow = routeFlow(ground);
  CHECK(std::ssize(flow.downstream) == ground.size());
  CHECK(filled(ground, flow) == fillByDraining(ground));
  CHECK(filled(ground, flow) != ground);
}

TEST_CASE("breached or settled land holds no water") {
  Field ground = bumps(GENERATE(range(0, 8)), GENERATE(false, true));
  const Field cut = breached(ground, routeFlow(ground));
  CHECK(fillByDraining(cut) == cut);
  settle(ground, Field(ground.width(), ground.height(), 1), {}, {});
  CHECK(fillByDraining(ground) == ground);
}

TEST_CASE("a steep cone relaxes to the talus angle, stays round and keeps its mass") {
  Field cone =
      tabulate(101, 101, [](int x, int y) { return std::max(0.0F, 600 - 30 * std::hypot(x - 50.0F, y - 50.0F)); });
  const double mass = std::accumulate(cone.begin(), cone.end(), 0.0);
  erodeThermally(cone, 10, {35, 3000});
  CHECK(std::accumulate(cone.begin(), cone.end(), 0.0) == Approx(mass).epsilon(1e-4));
  const Field slopes = slopeOf(cone, 10);
  CHECK(slopes(70, 50) == Approx(std::tan(35 * std::numbers::pi / 180)).epsilon(0.03));
  CHECK(cone(70, 50) == Approx(cone(62, 66)).epsilon(0.01));
}

TEST_CASE("a pit at the end of a valley that winds through many rows spills over its one pass") {
  // The floor runs south, north and south again, and falls all the way. Only the far end's wall has a notch.
  Field heights(7, 600, 9000);
  float floor = 5000;
  for (int leg = 0; leg < 3; ++leg) {
    for (int step = 1; step < 599; ++step) heights(1 + 2 * leg, leg == 1 ? 599 - step : step) = --floor;
    if (leg < 2) heights(2 + 2 * leg, leg == 0 ? 598 : 1) = --floor;
  }
  heights(5, 599) = 4000;
  const Field full = filled(heights, routeFlow(heights));
  for (int cell = 0; cell < heights.size(); ++cell) REQUIRE(full[cell] == std::max(heights[cell], 4000.0F));
}

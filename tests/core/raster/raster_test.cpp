#include <catch2/catch.hpp>
#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/raster/orientation.h"
#include "core/raster/regions.h"

using namespace talweg;

TEST_CASE("a blurred spike keeps its mass and has the blur's variance") {
  Field spike(41, 41);
  spike(20, 20) = 1;
  const Field spread = blur(spike, 3);
  const Field moments =
      tabulate(41, 41, [&](int x, int y) { return spread(x, y) * static_cast<float>((x - 20) * (x - 20)); });
  CHECK(std::accumulate(spread.begin(), spread.end(), 0.0) == Approx(1));
  CHECK(std::accumulate(moments.begin(), moments.end(), 0.0) == Approx(9).epsilon(0.03));
}

TEST_CASE("every kernel keeps a plane where it is, enlarging or shrinking") {
  const Kernel kernel = GENERATE(Kernel::Linear, Kernel::Cubic, Kernel::Lanczos, Kernel::Spline);
  const double cell = GENERATE(0.3, 1.0, 2.0);
  const Field plane = tabulate(64, 64, [](int x, int y) { return 2 * (x + 0.5F) - (y + 0.5F); });
  const Field result = resample(plane, {8, 8, {20.25, 17}, cell}, kernel);
  for (int at = 0; at < 8; ++at)
    CHECK(result(at, 3) == Approx(2 * (20.25 + (at + 0.5) * cell) - (17 + 3.5 * cell)).margin(0.07));
}

TEST_CASE("noise has variance 1, and two windows agree where they overlap") {
  const Field whole = smoothNoise(7, {400, 400, {-100, -100}}, 4);
  CHECK(std::inner_product(whole.begin(), whole.end(), whole.begin(), 0.0) / whole.size() == Approx(1).epsilon(0.08));
  const Field part = smoothNoise(7, {10, 10, {-3, 50}}, 4);
  for (int at = 0; at < 10; ++at) CHECK(part(at, at) == Approx(whole(97 + at, 150 + at)).margin(1e-5));
}

TEST_CASE("an orientation is undone by its inverse and by fromOriginal") {
  const Orientation turn{GENERATE(range(0U, Orientation::kCount))};
  const std::pair<int, int> moved = turn.toOriginal(2, 5);
  CHECK(turn.inverse().toOriginal(moved.first, moved.second) == std::pair{2, 5});
  CHECK(turn.fromOriginal(moved.first, moved.second) == std::pair{2, 5});
}

TEST_CASE("distances and connections agree with brute force on random masks") {
  const std::uint64_t seed = GENERATE(range(0, 6));
  const auto randomMask = [seed](int part, float share) {
    return tabulate(
        23, 17, [=](int x, int y) -> std::uint8_t { return uniformFrom(hashAt(subSeed(seed, part), x, y)) < share; });
  };
  const Mask seeds = randomMask(0, 0.02F);
  const Mask within = randomMask(1, 0.4F);
  const Field distances = distanceTo(seeds, 9);
  Mask reached =
      combine([](std::uint8_t one, std::uint8_t other) -> std::uint8_t { return one & other; }, seeds, within);
  for (int round = 0; round < reached.size(); ++round)
    for (int cell = 0; cell < reached.size(); ++cell)
      for (int side = 0; side < 9 && within[cell] > reached[cell]; ++side)
        reached[cell] = reached.clamped(cell % 23 + side % 3 - 1, cell / 23 + side / 3 - 1);
  CHECK(connectedTo(seeds, within) == reached);
  for (int cell = 0; cell < seeds.size(); cell += 7) {
    double nearest = 9;
    for (int other = 0; other < seeds.size(); ++other)
      if (seeds[other] != 0) nearest = std::min(nearest, std::hypot(cell % 23 - other % 23, cell / 23 - other / 23));
    CHECK(distances[cell] == Approx(nearest));
  }
}

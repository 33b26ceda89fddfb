#include "core/training/schedule.h"

#include <catch2/catch.hpp>

#include "core/raster/field_math.h"
#include "core/training/regions.h"

using namespace talweg;

TEST_CASE("learning stops by itself once the loss stalls, and not while it falls") {
  const bool stalls = GENERATE(false, true);
  const TrainingBudget budget{1e6};
  Schedule schedule;
  for (; schedule.step < 20'000 && schedule.done(budget) < 1; schedule.step += 200)
    schedule.noteLoss(stalls ? 1 : 1e4F / static_cast<float>(1000 + schedule.step));
  CHECK((schedule.done(budget) == 1) == stalls);
  CHECK((schedule.pace(budget) < 0.1F) == stalls);
}

TEST_CASE("water and flat fill are not land to learn from") {
  const Field heights = tabulate(40, 20, [](int x, int y) { return x < 20 ? 300.0F : 300.0F + x + y; });
  Mask water(40, 20);
  water(35, 5) = 1;
  const Mask land = findLand(heights, water);
  CHECK(land(5, 10) == 0);
  CHECK(land(35, 5) == 0);
  CHECK(land(30, 10) == 1);
}

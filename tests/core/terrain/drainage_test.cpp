#include <catch2/catch.hpp>
#include <numbers>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/noise.h"
#include "core/terrain/drainage/grain.h"
#include "core/terrain/drainage/patch_description.h"
#include "core/terrain/drainage/ruggedness_fit.h"

using namespace talweg;

TEST_CASE("a dam across a straight valley is lowered, whichever way the valley runs, and the valley keeps its depth") {
  const double angle = GENERATE(0, 20, 45, 90, 150) * std::numbers::pi / 180;
  const auto ground = [angle](int x, int y) {
    const double across = (x - 32) * std::cos(angle) + (y - 32) * std::sin(angle);
    return static_cast<float>(-100 * std::cos(2 * std::numbers::pi * across / 10));
  };
  const auto dam = [](int x, int y) { return 60 * std::exp(-((x - 32) * (x - 32) + (y - 32) * (y - 32)) / 8.0F); };
  const Field whole = withLongValleys(tabulate(64, 64, ground), Mask(64, 64));
  const Field mended =
      withLongValleys(tabulate(64, 64, [&](int x, int y) { return ground(x, y) + dam(x, y); }), Mask(64, 64));
  CHECK(whole(32, 32) == Approx(-100).margin(2));
  CHECK(mended(32, 32) - whole(32, 32) < 52);
}

TEST_CASE("the fit finds how a style's ruggedness follows from its coarse land") {
  Style style;
  const Sampling window{200, 200};
  const Field heights = combine([](float broad, float fine, float size) { return 200 * broad + 30 * fine * size; },
                                smoothNoise(1, window, 12), smoothNoise(2, window, 1.5), smoothNoise(3, window, 30));
  const auto run = static_cast<float>(style.cell * kCoarseStep);
  const auto rule = [run](float slope, float bend) { return 0.02F + 0.9F * slope + 2 * bend / run; };
  style.exemplars.push_back({heights, combine(rule, slopeOf(heights, run), bendOf(heights))});
  const RuggednessFit fit = fitRuggedness(style);
  CHECK(fit.floor == Approx(0.02).margin(0.001));
  CHECK(fit.perSlope == Approx(0.9).margin(0.02));
  CHECK(fit.perBend == Approx(2).margin(0.05));
}

TEST_CASE("the search's dot product ranks patches as their distance does") {
  const auto noise = [](int seed) { return smoothNoise(seed, {90, 90}, 7); };
  const Field outline = noise(1);
  const Setting setting{noise(2), noise(3), noise(4), noise(5)};
  const float weight = GENERATE(0.0F, 0.4F, 1.0F);
  const PatchDescription wanted = describePatch(outline, setting, {0, 30, 30});
  const auto scorePlusHalfDistance = [&](const PatchChoice& place) {
    const PatchDescription patch = describePatch(outline, setting, place);
    float sum = wanted.squaredDistance(patch, weight) / 2;
    for (int term = 0; term < PatchDescription::kTerms; ++term)
      sum += wanted.asQuery(weight).terms[term] * patch.asEntry().terms[term];
    return sum;
  };
  CHECK(scorePlusHalfDistance({0, 60, 41, {5}}) == Approx(scorePlusHalfDistance({0, 44, 66, {2}})).epsilon(1e-3));
}

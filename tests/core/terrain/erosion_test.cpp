#include "core/terrain/erosion/erosion.h"

#include <catch2/catch.hpp>
#include <numbers>
#include <numeric>

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/ground_noise.h"
#include "core/terrain/erosion/masks.h"
#include "core/terrain/erosion/thermal.h"
#include "tests/support/hills.h"

using namespace talweg;
using namespace talweg::test;

namespace {

double massOf(const Field& heights) {
  return std::accumulate(heights.begin(), heights.end(), 0.0);
}

double degreesOf(double slope) {
  return std::atan(slope) * 180 / std::numbers::pi;
}

/// 60 degrees steep and 400 m high, in the middle of 1200 m.
Field steepCone(double cell, double shape = 1) {
  return tabulate(static_cast<int>(1200 / cell), static_cast<int>(1200 / cell / shape), [=](int x, int y) {
    const double radius = std::hypot((x + 0.5) * cell - 600, (y + 0.5) * cell * shape - 600);
    return static_cast<float>(std::max(400 - std::numbers::sqrt3 * radius, 0.0));
  });
}

Terrain eroded(Terrain land, const ErosionSettings& settings, double nativeCell) {
  const Project project{.landscape = {.erosion = settings}};
  erode(land, {&project, {{land.heights.width(), land.heights.height(), land.cell}}, {}, nativeCell});
  return land;
}

}  // namespace

TEST_CASE("a cone relaxes to the talus angle in every direction, whatever the cell", "[erosion]") {
  const double cell = GENERATE(20.0, 5.0);
  const double shape = GENERATE(1.0, 1.5);
  Field cone = steepCone(cell, shape);
  const double mass = massOf(cone);
  erodeThermally(cone, cell, {35, 3000, 1, 20 / cell, 64, shape});
  CHECK(massOf(cone) == Approx(mass).epsilon(1e-4));
  for (int degrees = 0; degrees < 360; degrees += 15) {
    const double angle = degrees * std::numbers::pi / 180;
    const auto heightAt = [&](double radius) {
      return sampleAt(cone, {(600 + radius * std::cos(angle)) / cell, (600 + radius * std::sin(angle)) / cell / shape});
    };
    CHECK(degreesOf((heightAt(80) - heightAt(240)) / 160) == Approx(35).margin(1));
    CHECK(heightAt(160) == Approx(sampleAt(cone, {760 / cell, 600 / cell / shape})).margin(3));
  }
}

TEST_CASE("the same iterations give the same slopes in finer cells, long before the ground is at rest", "[erosion]") {
  const auto flankAt = [](double cell) {
    const Field cone = eroded({steepCone(cell), cell}, {true, 30, 1, 30, 0}, 20).heights;
    return degreesOf((sampleAt(cone, Point{660, 600} / cell) - sampleAt(cone, Point{800, 600} / cell)) / 140);
  };
  const double native = flankAt(20);
  CHECK((native > 40 && native < 57));
  CHECK(flankAt(GENERATE(12.0, 5.0)) == Approx(native).margin(1));
}

TEST_CASE("strength slows the slide, and sediment is what the foot gained", "[erosion]") {
  const Terrain cone{steepCone(20), 20};
  const Terrain fast = eroded(cone, {true, 35, 1, 20}, 20);
  const Terrain slow = eroded(cone, {true, 35, 0.25, 20}, 20);
  CHECK(fast.heights(30, 30) < slow.heights(30, 30));
  CHECK(slow.heights(30, 30) < cone.heights(30, 30));
  CHECK(fast.sediment(30, 30) == 0);
  CHECK(fast.sediment(42, 30) > 1);
  CHECK(fast.sediment(42, 30) == fast.heights(42, 30) - cone.heights(42, 30));
  CHECK(eroded(cone, {true, 35, 0, 20}, 20).heights == cone.heights);
  CHECK(eroded(cone, {false, 35, 1, 20}, 60).heights == cone.heights);
  CHECK(eroded(cone, {true, 70, 1, 20}, 20).heights == cone.heights);
}

TEST_CASE("gullies run down a slope, end in fans, and are only cut in fine cells", "[erosion]") {
  // It falls to the south, steeply and then ever more gently.
  const Terrain ramp{tabulate(200, 160, [](int, int y) { return 400 * std::exp(-y / 45.0F); }), 10};
  const ErosionSettings settings{true, 80, 1, 4, 1};
  CHECK(eroded(ramp, settings, 10).heights == ramp.heights);
  const Terrain cut = eroded(ramp, settings, 50);
  const Field change = combine(std::minus<>(), cut.heights, ramp.heights);
  double across = 0;
  double down = 0;
  for (int y = 5; y < 40; ++y)
    for (int x = 0; x < 200; ++x) {
      across += std::abs(gradientAt(change, x, y).east);
      down += std::abs(gradientAt(change, x, y).south);
    }
  CHECK(across > 2 * down);
  CHECK(*std::min_element(change.begin(), change.end()) < -5);
  CHECK(massOf(crop(cut.sediment, 0, 0, 200, 30)) == 0);
  CHECK(massOf(crop(cut.sediment, 0, 60, 200, 60)) > 100);
}

TEST_CASE("erosion keeps the mass, and a part of a terrain erodes as the whole does", "[erosion]") {
  const int seed = GENERATE(range(0, 6));
  const double cell = std::array{90.0, 37.0, 9.0}[seed % 3];
  const Project project{.seed = 1U * seed, .landscape = {.erosion = {true, 25.0 + 4 * seed, 1, 1 + seed, 1}}};
  const LandScene scene{&project, {{300, 280, cell}}, {}, 90};
  const Terrain before = hills(seed, 300, 280, cell);
  Terrain whole = before;
  erode(whole, scene);
  CHECK(whole.heights != before.heights);
  CHECK(massOf(whole.heights) == Approx(massOf(before.heights)).epsilon(1e-6));

  const Window wanted{141 + seed, 130, 9, 7};
  const Window window = wanted.grown(erosionReach(scene, cell));
  REQUIRE(window.within({0, 0, 300, 280}) == window);
  Terrain part = partOf(before, window);
  erode(part, scene);
  CHECK(within(part.heights, window, wanted) == within(whole.heights, {}, wanted));
  CHECK(within(part.sediment, window, wanted) == within(whole.sediment, {}, wanted));
}

TEST_CASE("land that is shrunk for a game erodes alike and has the same masks", "[erosion]") {
  const Terrain full = eroded(hills(3, 90, 80, 30), {true, 30}, 90);
  const Terrain small = eroded(shrunk(hills(3, 90, 80, 30), 0.125), {true, 30}, 90 * 0.125);
  CHECK(shrunk(full, 0.125).heights == small.heights);
  for (const MaskKind kind : kMaskKinds) CHECK(maskOf(small, kind) == maskOf(full, kind));
}

TEST_CASE("masks have fixed scales and tell a valley from a ridge", "[erosion]") {
  const auto gutter = [](int x, int y) {
    return 2000 + 100.0F * std::min(std::abs(x - 40), 40 - std::abs(x - 40)) - y;
  };
  Terrain land{tabulate(81, 100, gutter), 100};
  CHECK(maskOf(land, MaskKind::Slope)(50, 50) == Approx(0.5).margin(1e-3));
  CHECK(maskOf(land, MaskKind::Curvature)(50, 50) == Approx(0.5));
  CHECK(maskOf(land, MaskKind::Curvature)(40, 50) < 0.1);
  CHECK(maskOf(land, MaskKind::Curvature)(60, 50) > 0.9);
  CHECK(maskOf(land, MaskKind::Occlusion)(60, 50) == Approx(1).margin(0.01));
  CHECK(maskOf(land, MaskKind::Occlusion)(40, 50) == Approx(0.5).margin(0.02));
  CHECK(maskOf(land, MaskKind::Wetness)(40, 50) > 0.9);
  CHECK(maskOf(land, MaskKind::Wetness)(55, 50) < 0.25);
  CHECK(maskOf(land, MaskKind::Flow)(40, 50) == Approx(std::log10(40 * 50) / 5).margin(0.01));
  land.sediment = Field(81, 100, 1);
  CHECK(maskOf(land, MaskKind::Sediment)(3, 3) == 0.5);

  const Terrain whole = hills(1, 100, 90, 50);
  const Window wanted{40, 41, 20, 10};
  const Window window = wanted.grown(kMaskReach);
  for (const MaskKind kind : kMaskKinds)
    CHECK(within(maskOf(partOf(whole, window), kind), window, wanted) == within(maskOf(whole, kind), {}, wanted));
}

TEST_CASE("noise has variance 1, and finer cells only add to it", "[erosion]") {
  const Field fine = fractalNoise(7, {{-200, -200, 400, 400}, 10}, {160});
  CHECK(std::inner_product(fine.begin(), fine.end(), fine.begin(), 0.0) / fine.size() == Approx(1).margin(0.15));
  const Field coarse = fractalNoise(7, {{-100, -100, 200, 200}, 20}, {160});
  const Field mean = shrink(fine, 2);
  CHECK(std::inner_product(mean.begin(), mean.end(), coarse.begin(), 0.0) / mean.size() > 0.8);
}

#include "core/training/fit.h"

#include <catch2/catch.hpp>

#include "core/raster/field_math.h"
#include "core/terrain/drainage/ruggedness_fit.h"

using namespace talweg;

namespace {

constexpr int kFittedSide = 576;
constexpr double kFittedCell = 90;

/// The style of one region whose height is a function of metres east and south.
template <typename Height>
Style styleOfLand(const Height& heightAt) {
  const Field heights = tabulate(kFittedSide, kFittedSide, [&](int x, int y) {
    return static_cast<float>(heightAt(x * kFittedCell, y * kFittedCell));
  });
  const Mask all(kFittedSide, kFittedSide, 1);
  return fitStyle({{{"made", heights, all, all}}, kFittedCell});
}

/// Parallel ridges, 1080 m apart, whose flanks have a slope of about 1.
double ridgesAt(double east) {
  return std::abs(std::fmod(east, 1080) - 540);
}

double plainsShare(const Style& style) {
  return style.relief(HexClass::Plains).ruggedness / style.relief(HexClass::Mountains).ruggedness;
}

}  // namespace

TEST_CASE("a style's plains are as gentle as its region allows, within bounds") {
  const Style withPlain = styleOfLand([](double x, double y) { return ridgesAt(x) * (y < 26000 ? 0.2 : 0.004); });
  const Style withDowns = styleOfLand([](double x, double y) { return ridgesAt(x) * (y < 26000 ? 0.2 : 0.05); });
  const Style allHilly = styleOfLand([](double x, double) { return ridgesAt(x) * 0.2; });
  const Style allSteep = styleOfLand([](double x, double) { return ridgesAt(x) * 0.5; });
  CHECK(plainsShare(withPlain) == Approx(0.17));
  CHECK(plainsShare(withDowns) == Approx(0.25).margin(0.01));
  CHECK(plainsShare(allHilly) == Approx(0.35));
  CHECK(allSteep.relief(HexClass::Plains).ruggedness == Approx(0.1));
}

TEST_CASE("a shield is far higher for its slopes than ridges are, and the classes of both rise in order") {
  const bool shield = GENERATE(false, true);
  const Style style = styleOfLand(
      [shield](double x, double y) { return 0.1 * (shield ? 37000 - std::hypot(x - 26000, y - 26000) : ridgesAt(x)); });
  const ClassRelief& mountains = style.relief(HexClass::Mountains);
  const double cellsToClimb = mountains.height / (mountains.ruggedness * kFittedCell);
  CHECK(cellsToClimb == Approx(shield ? 100 : 22));

  ClassRelief below;
  for (const HexClass kind : {HexClass::Coast, HexClass::Plains, HexClass::Hills, HexClass::Mountains}) {
    CHECK(style.relief(kind).height > 1.5F * below.height);
    CHECK(style.relief(kind).ruggedness > 1.3F * below.ruggedness);
    below = style.relief(kind);
  }
}

TEST_CASE("relief is skewed up where ranges stand on a plain, and down where gorges cut a plateau") {
  const auto range = [](double x) { return std::max(500 - std::abs(std::fmod(x, 5400) - 2700), 0.0); };
  const auto skewOf = [&](double sign) {
    return fitRuggedness(styleOfLand([&](double x, double y) { return 1000 + 0.001 * y + sign * range(x); })).skew;
  };
  CHECK(skewOf(1) > 1.2F);
  CHECK(skewOf(-1) == Approx(-skewOf(1)).margin(0.01));
}

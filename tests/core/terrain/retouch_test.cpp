#include "core/terrain/retouch.h"

#include <catch2/catch.hpp>

#include "core/sketch/templates.h"
#include "core/style/style_library.h"

using namespace talweg;

namespace {

Terrain firstPreview(const Project& project) {
  Terrain first;
  std::stop_source stop;
  const auto keep = [&](Terrain preview) {
    if (stop.request_stop()) first = std::move(preview);
  };
  CHECK_THROWS_AS(generate(project, findStyles(project), {}, {{}, stop.get_token()}, keep), Cancelled);
  return first;
}

double squaredDifference(const Terrain& one, const Terrain& other) {
  double sum = 0;
  for (int cell = 0; cell < one.heights.size(); ++cell) sum += std::pow(one.heights[cell] - other.heights[cell], 2);
  return sum;
}

}  // namespace

TEST_CASE("a retouched preview shows most of an edit, and leaves the rest of the map alone") {
  const Project old{sketchFromTemplate(MapTemplate::Continent, 24, 24, 1)};
  const Terrain before = firstPreview(old);
  Project project = old;
  const HexClass kind = GENERATE(HexClass::Ocean, HexClass::Mountains);
  for (int column = 6; column < 12; ++column) project.sketch[{column, 15}].kind = kind;

  const Terrain retouched = retouch(before, old, project, findStyles(project), {}).value_or(before);
  const Terrain truth = firstPreview(project);
  CHECK(squaredDifference(retouched, truth) < 0.5 * squaredDifference(before, truth));
  CHECK(std::equal(before.heights.begin(), before.heights.begin() + before.heights.size() / 3,
                   retouched.heights.begin()));

  project.seed = 1;
  CHECK_FALSE(retouch(before, old, project, findStyles(project), {}).has_value());
}

#include "tests/support/cover_scores.h"

#include <functional>

#include "core/terrain/cover/climate.h"
#include "core/terrain/cover/cover.h"
#include "core/terrain/cover/learn.h"
#include "core/terrain/cover/mapped.h"
#include "core/terrain/hydrology/flow.h"

namespace talweg::test {
namespace {

CoverScore scoreAgainst(const Raster<CoverClass>& truth, const std::function<CoverClass(int)>& guessAt) {
  ClassCounts all{};
  ClassCounts right{};
  double cells = 0;
  for (int cell = 0; cell < truth.size(); ++cell) {
    if (truth[cell] == CoverClass::Unknown) continue;
    ++cells;
    ++all[static_cast<std::size_t>(truth[cell])];
    right[static_cast<std::size_t>(truth[cell])] += guessAt(cell) == truth[cell] ? 1 : 0;
  }
  CoverScore score;
  int classes = 0;
  for (std::size_t index = 0; index < all.size(); ++index) {
    score.cells += right[index] / cells;
    if (all[index] < cells / 50) continue;
    ++classes;
    score.classes += 1.0 * right[index] / all[index];
  }
  score.classes /= classes;
  return score;
}

}  // namespace

void coverPlace(Terrain& place, const Style* style, const CoverSettings& settings) {
  Project project{.landscape = untouchedLandscape()};
  project.landscape.cover = settings;
  LandScene scene{&project, {{place.heights.width(), place.heights.height(), place.cell}}, {}, place.cell};
  if (style != nullptr) scene.styles.push_back({style, {}});
  place.drainedArea = drainedCells(routeFlow(place.heights));
  for (float& area : place.drainedArea) area *= static_cast<float>(place.cell * place.cell);
  coverLand(place, place.features, scene);
}

CoverClass dominant(const CoverWeights& weights) {
  return coverOfLayer(std::max_element(weights.begin(), weights.end()) - weights.begin());
}

HeldOutScores scoreHeldOutCover(const Terrain& place) {
  Terrain bare{.heights = place.heights, .cell = place.cell, .georeference = place.georeference};
  Terrain shown = bare;
  Raster<CoverClass> truth = shown.coverClasses = knownCover(place, place.features);
  ClassCounts counts{};
  for (int y = 0; y < truth.height(); ++y)
    for (int x = 0; x < truth.width(); ++x) {
      const bool heldOut = y * 4 / truth.height() % 2 == 1;
      if (heldOut) shown.coverClasses(x, y) = CoverClass::Unknown;
      if (!heldOut || truth(x, y) >= CoverClass::Water) truth(x, y) = CoverClass::Unknown;
      ++counts[static_cast<std::size_t>(truth(x, y))];
    }
  Style style;
  style.landscape = learnGround({&shown}, style.cell);

  const auto guessed = [&bare](int cell) { return dominant(bare.cover[cell]); };
  const auto commonest = static_cast<CoverClass>(std::max_element(counts.begin() + 1, counts.end()) - counts.begin());
  HeldOutScores scores{truth.size() - counts[0]};
  scores.commonest = scoreAgainst(truth, [commonest](int) { return commonest; });
  coverPlace(bare, &style);
  scores.learned = scoreAgainst(truth, guessed);
  coverPlace(bare, nullptr, withLinesOf(bare, {}));
  scores.rules = scoreAgainst(truth, guessed);
  return scores;
}

}  // namespace talweg::test

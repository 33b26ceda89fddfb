#include "core/sketch/templates.h"

#include "core/raster/noise.h"
#include "core/sketch/lines.h"
#include "core/sketch/resize.h"
#include "core/sketch/sculpt.h"
#include "core/sketch/template_recipes.h"

namespace talweg {
namespace {

bool isOutermost(const Sketch& sketch, HexIndex hex) {
  return hex.column == 0 || hex.row == 0 || hex.column == sketch.columns() - 1 || hex.row == sketch.rows() - 1;
}

int countBeside(const Sketch& sketch, HexIndex hex, HexClass kind) {
  return static_cast<int>(std::ranges::count_if(
      hexNeighbours(hex), [&](HexIndex beside) { return sketch.contains(beside) && sketch[beside].kind == kind; }));
}

/// From the highest score to the lowest.
HexSet rankedBy(const Sketch& sketch, const HexSet& hexes, const templates::Score& score) {
  std::vector<std::pair<double, HexIndex>> scored;
  for (const HexIndex hex : hexes) {
    const Point centre = hexCentre(hex);
    scored.emplace_back(score({2 * centre.x / sketch.extent().x - 1, 2 * centre.y / sketch.extent().y - 1}), hex);
  }
  std::stable_sort(scored.begin(), scored.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  HexSet ranked(scored.size());
  std::transform(scored.begin(), scored.end(), ranked.begin(), [](const auto& pair) { return pair.second; });
  return ranked;
}

HexSet firstShare(const HexSet& hexes, double count) {
  return {hexes.begin(), hexes.begin() + std::min<std::ptrdiff_t>(std::ssize(hexes), std::lround(count))};
}

/// Ocean that does not reach the map's edge becomes lake.
void closeInlandSeas(Sketch& sketch, const HexSet& all) {
  for (const HexIndex hex : all)
    if (sketch[hex].kind == HexClass::Ocean) sketch[hex].kind = HexClass::Lake;
  for (const HexIndex hex : all)
    if (sketch[hex].kind == HexClass::Lake && isOutermost(sketch, hex))
      paintHexes(sketch, connectedHexes(sketch, hex), HexClass::Ocean);
}

/// Mountains step down through hills, and lowland meets the sea as coast.
void gradeSlopes(Sketch& sketch, const HexSet& land) {
  for (const HexIndex hex : land)
    if (sketch[hex].kind == HexClass::Mountains && countBeside(sketch, hex, HexClass::Ocean) > 1)
      sketch[hex].kind = HexClass::Hills;
  for (const HexIndex hex : land) {
    if (sketch[hex].kind != HexClass::Plains) continue;
    if (countBeside(sketch, hex, HexClass::Mountains) > 0)
      sketch[hex].kind = HexClass::Hills;
    else if (countBeside(sketch, hex, HexClass::Ocean) > 0)
      sketch[hex].kind = HexClass::Coast;
  }
}

/// On plains at the foot of the hills, well away from other water.
void addLake(Sketch& sketch, const HexSet& land, std::uint64_t seed) {
  HexSet sites;
  for (const HexIndex hex : land) {
    if (sketch[hex].kind != HexClass::Plains || countBeside(sketch, hex, HexClass::Hills) == 0) continue;
    const HexSet around = hexesWithin(sketch, hex, 3);
    const auto isDry = [&](HexIndex near) {
      return sketch[near].kind != HexClass::Ocean && sketch[near].kind != HexClass::Lake;
    };
    if (std::ranges::count_if(around, isDry) == 37) sites.push_back(hex);
  }
  if (sites.empty()) return;
  HexIndex hex = sites[seed % sites.size()];
  for (std::size_t step = 0; step < 2 + land.size() / 150; ++step) {
    sketch[hex].kind = HexClass::Lake;
    const HexIndex next = hexNeighbours(hex)[subSeed(seed, step) % 6];
    if (sketch.contains(next) && (sketch[next].kind == HexClass::Plains || sketch[next].kind == HexClass::Lake) &&
        countBeside(sketch, next, HexClass::Coast) == 0)
      hex = next;
  }
}

void addRiver(Sketch& sketch, const std::vector<Point>& places) {
  std::vector<Point> course;
  for (const Point place : places) {
    course.push_back({(place.x + 1) / 2 * sketch.extent().x, (place.y + 1) / 2 * sketch.extent().y});
    const HexIndex hex = hexAt(course.back());
    if (sketch.contains(hex) && sketch[hex].kind == HexClass::Ocean) break;
  }
  addLineWithin(sketch, {LineKind::River, simplifyLine(course)});
}

}  // namespace

Sketch sketchFromTemplate(MapTemplate kind, int columns, int rows, std::uint64_t seed) {
  Sketch sketch = filledSketch(columns, rows);
  if (kind == MapTemplate::Blank) return sketch;
  const templates::Recipe recipe = templates::recipeFor(kind, subSeed(seed, static_cast<std::uint64_t>(kind)));
  const HexSet all = hexesInRectangle(sketch, {}, sketch.extent());

  HexSet land = all;
  if (recipe.ringedBySea && std::min(columns, rows) > 2)
    std::erase_if(land, [&](HexIndex hex) { return isOutermost(sketch, hex); });
  land = firstShare(rankedBy(sketch, land, recipe.land), std::max(1.0, recipe.landShare * sketch.hexes.size()));
  land = rankedBy(sketch, land, recipe.upland);
  const auto count = static_cast<double>(land.size());
  paintHexes(sketch, land, HexClass::Plains);
  paintHexes(sketch, firstShare(land, (recipe.mountainShare + recipe.hillShare) * count), HexClass::Hills);
  paintHexes(sketch, firstShare(land, recipe.mountainShare * count), HexClass::Mountains);

  closeInlandSeas(sketch, all);
  gradeSlopes(sketch, land);
  for (int lake = 0; lake < recipe.lakes; ++lake) addLake(sketch, land, subSeed(seed, kMapTemplateCount + lake));
  addRiver(sketch, recipe.river);
  return sketch;
}

}  // namespace talweg

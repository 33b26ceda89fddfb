#include "core/methods/pixel_rnn/grey_sketch.h"

#include "core/methods/pixel_rnn/marks.h"
#include "core/raster/field_math.h"

namespace talweg::methods {
namespace {

constexpr int kSamplesInPixel = 4;
constexpr float kSketchedSeaFloor = -150;
/// The share of a first-level pixel that a village, a town and a city cover.
constexpr std::array kTownShares{0.15F, 0.4F, 0.8F};

float sketchedHeight(const Hex& hex, const Style& style) {
  if (hex.kind == HexClass::Ocean) return kSketchedSeaFloor;
  return hex.height.value_or(style.relief(hex.kind == HexClass::Lake ? HexClass::Plains : hex.kind).height);
}

}  // namespace

MapRasters greySketchOf(const Sketch& sketch, const Style& style, const Sampling& grid) {
  const Field samples = tabulate(grid.width * kSamplesInPixel, grid.height * kSamplesInPixel, [&](int x, int y) {
    const HexIndex hex = hexAt(grid.corner + Point{x + 0.5, y + 0.5} * (grid.cell / kSamplesInPixel));
    return sketchedHeight(sketch.hexes.clamped(hex.column, hex.row), style);
  });
  MapRasters greys{shrink(samples, kSamplesInPixel), 0, std::vector<Field>(kMarkCount)};
  const auto marksOfTheme = [&](Theme theme) -> Field& {
    Field& marks = greys.marks[static_cast<std::size_t>(theme) - 1];
    if (marks.empty()) marks = Field(grid.width, grid.height);
    return marks;
  };
  for (const SketchLine& line : sketch.lines) {
    if (line.kind == LineKind::Ridge) continue;
    Polyline points = line.points;
    for (Point& point : points) point = point - grid.corner;
    markLine(marksOfTheme(line.kind == LineKind::Road ? Theme::Roads : Theme::Rivers), points, grid.cell,
             1.0F / kSpans[0]);
  }
  for (const SketchTown& town : sketch.towns) {
    const Point at = (town.position - grid.corner) / grid.cell;
    Field& built = marksOfTheme(Theme::Buildings);
    if (built.contains(static_cast<int>(at.x), static_cast<int>(at.y)))
      built(static_cast<int>(at.x), static_cast<int>(at.y)) = kTownShares.at(static_cast<std::size_t>(town.size));
  }
  return greys;
}

}  // namespace talweg::methods

#include "core/terrain/layout/layout.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/layout/hex_values.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

/// In hexes. The kernel reaches no further than a hex's six neighbours, from anywhere inside it.
constexpr float kKernelRadius = 1.15F;
constexpr double kRidgeReach = 0.7;
constexpr float kFlankRuggedness = 2.2F;
constexpr double kFlankBlur = 8;  // style cells

/// How far a position is moved before its hexes are looked up, in hexes, so that their borders wander.
Field warpOf(const Layout& layout, std::uint64_t seed) {
  const double hex = layout.frame.hexCells;
  return combine([](float broad, float fine) { return softLimit(0.12F * broad + 0.05F * fine, 0.3F); },
                 smoothNoise(subSeed(seed, 0), layout.grid, 0.8 * hex),
                 smoothNoise(subSeed(seed, 1), layout.grid, 0.3 * hex));
}

void interpolateCell(const HexValues& values, Point position, int cell, Layout& layout) {
  const HexIndex home = hexAt(position);
  const std::array<HexIndex, 6> ring = hexNeighbours(home);
  std::array<std::pair<const HexValue*, float>, 7> parts{};
  float total = 0;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const HexIndex hex = index < ring.size() ? ring[index] : home;
    const Point offset = hexCentre(hex) - position;
    const float near = std::max(1 - static_cast<float>(offset.dot(offset)) / (kKernelRadius * kKernelRadius), 0.0F);
    parts[index] = {&values[hex], near * near * near};
    total += parts[index].second;
  }
  for (const auto& [value, weight] : parts) {
    const float share = weight / total;
    layout.height[cell] += share * value->rootHeight;
    layout.ruggedness[cell] += share * value->rootRuggedness;
    layout.byClass[cell] += value->classRuggedness ? share : 0;
    layout.seaDepth[cell] += share * value->seaDepth;
    layout.shore[cell] += value->sea ? -share : share;
    if (values.hasLakes()) layout.lake[cell] += value->lake ? share : -share;
    layout.styles[value->style].weight[cell] += share;
  }
  layout.height[cell] *= layout.height[cell];
  layout.ruggedness[cell] *= layout.ruggedness[cell];
}

/// A drawn ridge stands on a range of its own, so that the valleys lead away from it.
void raiseRanges(const Project& project, const ClassRelief& mountains, Layout& layout) {
  Field nearness;
  const double reach = std::min(kRidgeReach * layout.frame.hexCells, 64.0) / layout.grid.cell;
  for (const SketchLine& line : project.sketch.lines) {
    if (line.kind != LineKind::Ridge) continue;
    if (nearness.empty()) nearness = Field(layout.grid.width, layout.grid.height);
    for (const Point point : naturalPath(line, layout.frame, kCoarseStep, seedFor(project.seed, SeedUse::Lines)))
      forCellsNear(nearness.width(), nearness.height(), toGrid(layout.grid, point), reach,
                   [&](int cell, float distance) {
                     nearness[cell] = std::max(nearness[cell], smoothStep(static_cast<float>(reach), 0, distance));
                   });
  }
  for (int cell = 0; cell < nearness.size(); ++cell) {
    layout.height[cell] += 0.2F * nearness[cell] * mountains.height;
    layout.ruggedness[cell] = std::max(layout.ruggedness[cell], 0.7F * nearness[cell] * mountains.ruggedness);
  }
}

/// A flank that is steep for its ruggedness would be a bare ramp. Real ones are cut by valleys.
void roughenFlanks(const ClassRelief& mountains, Layout& layout) {
  const Field land =
      combine([](float height, float shore) { return height * std::max(shore, 0.0F); }, layout.height, layout.shore);
  const Field tilt =
      blur(slopeOf(land, layout.frame.cell * layout.grid.cell), static_cast<float>(kFlankBlur / layout.grid.cell));
  const auto roughened = [&](float slope, float flank, float share) {
    const float wanted = softLimit(kFlankRuggedness * flank, 1.5F * mountains.ruggedness);
    return std::lerp(slope, std::sqrt(std::sqrt(slope * slope * slope * slope + wanted * wanted * wanted * wanted)),
                     share);
  };
  layout.ruggedness = combine(roughened, layout.ruggedness, tilt, layout.byClass);
}

}  // namespace

Layout layOut(const Project& project, const StyleSet& styles, const Frame& frame, double step) {
  const HexValues values(project, styles, frame);
  Layout layout{frame, frame.level(step)};
  const Field zeros(layout.grid.width, layout.grid.height);
  layout.height = layout.ruggedness = layout.byClass = layout.seaDepth = layout.shore = zeros;
  if (values.hasLakes()) layout.lake = zeros;
  for (const Style* style : values.styles()) layout.styles.push_back({style, zeros});

  const Field east = warpOf(layout, seedFor(project.seed, SeedUse::WarpEast));
  const Field south = warpOf(layout, seedFor(project.seed, SeedUse::WarpSouth));
  parallelFor(zeros.height(), [&](int y) {
    for (int x = 0; x < zeros.width(); ++x)
      interpolateCell(values, cellCentre(layout.grid, x, y) / frame.hexCells + Point{east(x, y), south(x, y)},
                      y * zeros.width() + x, layout);
  });
  const ClassRelief& mountains = styles.at(project.style)->relief(HexClass::Mountains);
  raiseRanges(project, mountains, layout);
  roughenFlanks(mountains, layout);
  return layout;
}

}  // namespace talweg

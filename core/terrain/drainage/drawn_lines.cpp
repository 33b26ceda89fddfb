#include "core/terrain/drainage/drawn_lines.h"

#include "core/raster/field_math.h"
#include "core/terrain/drainage/river_plan.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"

namespace talweg {
namespace {

/// In coarse cells.
constexpr double kCrestSight = 4;
constexpr double kWidestSlope = 14;
constexpr float kLeastValley = 2.5F;

/// In a grid's own cells, and metres.
constexpr double kBankRadius = 2.6;
constexpr float kBankHeight = 0.25F;

std::size_t cellUnder(const Field& field, Point position) {
  return &field.clamped(static_cast<int>(position.x), static_cast<int>(position.y)) - field.data();
}

/// A rise of the land between coarse cells, which is never so gentle that a valley side would not end.
float coarseRise(const Layout& layout, Point position) {
  return std::max(sampleAt(layout.ruggedness, position), 0.05F) * static_cast<float>(layout.frame.cell * kCoarseStep);
}

/// Calls `visit(position, bed)` at least twice in each cell of the grid that the course crosses.
template <typename Visit>
void walk(const Course& course, const Sampling& grid, const Visit& visit) {
  for (std::size_t index = 0; index < course.size(); ++index) {
    const CoursePoint& from = course[index];
    const CoursePoint& to = course[std::min(index + 1, course.size() - 1)];
    const int parts = 1 + static_cast<int>(2 * (to.position - from.position).length() / grid.cell);
    for (int part = 0; part < parts; ++part) {
      const float share = static_cast<float>(part) / static_cast<float>(parts);
      visit(toGrid(grid, from.position + (to.position - from.position) * share), std::lerp(from.bed, to.bed, share));
    }
  }
}

}  // namespace

void raiseRidges(const Layout& layout, const Project& project, Field& heights) {
  const Field before = heights;
  for (const SketchLine& line : project.sketch.lines) {
    if (line.kind != LineKind::Ridge) continue;
    for (const Point point :
         naturalPath(line, layout.frame, kCoarseStep / 2.0, seedFor(project.seed, SeedUse::Lines))) {
      const Point position = toGrid(layout.grid, point);
      const float inland = smoothStep(0, 0.9F, sampleAt(layout.shore, position));
      const float rise = coarseRise(layout, position);
      float crest = 0;
      forCellsNear(heights.width(), heights.height(), position, 2 * kCrestSight, [&](int cell, float distance) {
        crest = std::max(crest, before[cell] - rise * std::max(distance - static_cast<float>(kCrestSight), 0.0F));
      });
      crest = inland * (crest + rise);
      forCellsNear(heights.width(), heights.height(), position, kWidestSlope, [&](int cell, float distance) {
        // The land keeps part of its own relief on the flanks, and more of it further down.
        const float lift = crest - 0.8F * rise * distance - before[cell];
        if (before[cell] > 0)
          heights[cell] =
              std::max(heights[cell], before[cell] + lift * (1 - distance / static_cast<float>(kWidestSlope)));
      });
    }
  }
}

std::vector<Course> carveRivers(const Layout& layout, const Project& project, const Field& lakeLevel, Field& heights) {
  std::vector<Course> rivers = planRivers(layout, project, lakeLevel, heights);
  const Field before = heights;
  for (const Course& river : rivers)
    walk(river, layout.grid, [&](Point position, float bed) {
      const float depth = std::max(sampleAt(before, position) - bed, 0.0F);
      const auto radius = std::min<float>(kLeastValley + 1.3F * depth / coarseRise(layout, position), kWidestSlope);
      forCellsNear(heights.width(), heights.height(), position, radius, [&](int cell, float distance) {
        const float far = distance / radius;
        if (before[cell] > bed)
          heights[cell] = std::min(heights[cell], std::lerp(bed, before[cell], far * (1 + far - far * far)));
      });
    });
  holdRivers(rivers, layout.grid, heights);
  return rivers;
}

void holdRivers(const std::vector<Course>& rivers, const Sampling& grid, Field& heights) {
  const auto forEachPoint = [&](const auto& visit) {
    for (const Course& river : rivers)
      walk(river, grid, [&](Point position, float bed) {
        if (heights.contains(static_cast<int>(std::floor(position.x)), static_cast<int>(std::floor(position.y))))
          visit(position, bed);
      });
  };
  forEachPoint([&](Point position, float bed) {
    forCellsNear(heights.width(), heights.height(), position, kBankRadius, [&](int cell, float) {
      if (heights[cell] > 0) heights[cell] = std::max(heights[cell], bed + kBankHeight);
    });
  });
  forEachPoint([&](Point position, float bed) {
    float& height = heights[static_cast<int>(cellUnder(heights, position))];
    height = std::min(height, bed);
  });
}

}  // namespace talweg

#include "core/terrain/retouch.h"

#include "core/raster/field_math.h"
#include "core/sketch/lines.h"
#include "core/terrain/world/generation.h"

namespace talweg {
namespace {

/// In hexes from a change: where the new ground begins to fade into the old, and where it has.
constexpr float kFadeStart = 1.3F;
constexpr float kFadeEnd = 2.2F;
/// In style cells, as in Framing: a frame's unit, and its margin round the grid.
constexpr int kRetouchUnit = 16;
constexpr double kMostRetouchedShare = 0.5;

bool shapesGround(const SketchLine& line) {
  return line.kind != LineKind::Road;
}

bool differsInSketchAlone(Project old, const Project& project) {
  const bool sameSize = old.sketch.extent() == project.sketch.extent();
  old.sketch = project.sketch;
  old.landscape = project.landscape;  // previews come before it
  return sameSize && old == project;
}

/// The centres of the hexes that differ, and points along the lines that only one sketch has.
std::vector<Point> changesBetween(const Sketch& old, const Sketch& sketch) {
  std::vector<Point> changes;
  for (int row = 0; row < sketch.rows(); ++row)
    for (int column = 0; column < sketch.columns(); ++column)
      if (old[{column, row}] != sketch[{column, row}]) changes.push_back(hexCentre({column, row}));
  const auto addOwnLines = [&changes](const Sketch& one, const Sketch& other) {
    for (const SketchLine& line : one.lines) {
      if (!shapesGround(line) || std::count(other.lines.begin(), other.lines.end(), line) > 0) continue;
      for (std::size_t index = 1; index < line.points.size(); ++index) {
        const Point along = line.points[index] - line.points[index - 1];
        const int steps = 1 + static_cast<int>(along.length());
        for (int step = 0; step <= steps; ++step) changes.push_back(line.points[index - 1] + along * step / steps);
      }
    }
  };
  addOwnLines(old, sketch);
  addOwnLines(sketch, old);
  return changes;
}

/// The cells within `reach` of a point, all in the grid's cells.
Window cellsAround(Point centre, double reach) {
  const int side = 2 * static_cast<int>(reach) + 3;
  return {static_cast<int>(std::floor(centre.x - reach)), static_cast<int>(std::floor(centre.y - reach)), side, side};
}

Window boundsOf(const std::vector<Point>& points, double reach) {
  Window bounds = cellsAround(points.front(), reach);
  for (const Point point : points) {
    const Window more = cellsAround(point, reach);
    const int left = std::min(bounds.left, more.left);
    const int top = std::min(bounds.top, more.top);
    bounds = {left, top, std::max(bounds.right(), more.right()) - left, std::max(bounds.bottom(), more.bottom()) - top};
  }
  return bounds;
}

/// The new ground's share in each cell of the window.
Field sharesAround(const std::vector<Point>& changes, const Window& window, double cellsPerHex) {
  Field shares(window.width, window.height);
  for (const Point change : changes) {
    const Window near = cellsAround(change, kFadeEnd * cellsPerHex).within(window);
    for (int y = near.top; y < near.bottom(); ++y)
      for (int x = near.left; x < near.right(); ++x) {
        const Point away = (Point{x + 0.5, y + 0.5} - change) / cellsPerHex;
        float& share = shares(x - window.left, y - window.top);
        share = std::max(share, smoothStep(kFadeEnd, kFadeStart, static_cast<float>(std::sqrt(away.dot(away)))));
      }
  }
  return shares;
}

/// Land does not depend on where its frame ends, except through the water that would have come from beyond.
Framing framingOf(Framing framing, Target target, const Window& window) {
  Placement& placement = target.placement;
  placement.origin = placement.origin - Point{1.0 * window.left, 1.0 * window.top} * placement.grid.cell;
  framing.asked = placement.grid = {window.width, window.height, placement.grid.cell};
  target.grid = windowOf(target.grid, window);
  framing.output = framing.plan = target;

  Frame& frame = framing.frame;
  const auto units = [](double cells) { return kRetouchUnit * static_cast<int>(std::floor(cells / kRetouchUnit)); };
  const Point first = target.grid.corner;
  const Point last = first + Point{1.0 * window.width, 1.0 * window.height} * target.grid.cell;
  const Window cells = Window{units(first.x), units(first.y), units(last.x) - units(first.x) + kRetouchUnit,
                              units(last.y) - units(first.y) + kRetouchUnit}
                           .grown(kRetouchUnit)
                           .within({frame.left, frame.top, frame.width, frame.height});
  std::tie(frame.left, frame.top, frame.width, frame.height) =
      std::tie(cells.left, cells.top, cells.width, cells.height);
  return framing;
}

/// A line outside a frame would be drawn along its edge.
Project withLinesIn(Project project, const Frame& frame) {
  const Point half = Point{0.5 * frame.width, 0.5 * frame.height} / frame.hexCells;
  const Point middle = Point{1.0 * frame.left, 1.0 * frame.top} / frame.hexCells + half;
  std::erase_if(project.sketch.lines,
                [&](const SketchLine& line) { return distanceToLine(line.points, middle) > half.length(); });
  return project;
}

void blendInto(Terrain& land, const Terrain& part, const Window& window, const Field& shares) {
  for (int y = 0; y < window.height; ++y)
    for (int x = 0; x < window.width; ++x) {
      const int cell = (window.top + y) * land.heights.width() + window.left + x;
      const float share = shares(x, y);
      if (share == 0) continue;
      const float height = land.heights[cell] = std::lerp(land.heights[cell], part.heights(x, y), share);
      const float level = share > 0.5F ? part.waterLevel(x, y) : land.waterLevel[cell];
      land.waterLevel[cell] = height <= 0 ? 0 : level > height ? level : kDry;
      if (share <= 0.5F || land.cover.empty()) continue;
      land.cover[cell] = part.cover(x, y);
      land.groundColour[cell] = part.groundColour(x, y);
    }
}

}  // namespace

std::optional<Terrain> retouch(const Terrain& before, const Project& old, const Project& project,
                               const StyleSet& styles, const GridRequest& request, const Progress& progress) {
  if (project.wrap != Wrap::None || !differsInSketchAlone(old, project)) return std::nullopt;
  const Framing whole(project, *styles.at(project.style), request);
  const Target target = whole.output.coarsened(whole.firstStep);
  if (whole.padded || target.grid.width != before.heights.width() || target.grid.height != before.heights.height())
    return std::nullopt;

  std::vector<Point> changes = changesBetween(old.sketch, project.sketch);
  if (changes.empty()) return before;
  for (Point& change : changes) change = target.placement.toTerrain(change) / before.cell;
  const double cellsPerHex = target.placement.hexSize / before.cell;
  const Window window = boundsOf(changes, kFadeEnd * cellsPerHex).within(target.all());
  if (std::min(window.width, window.height) < 2 ||
      1.0 * window.width * window.height > kMostRetouchedShare * before.heights.size())
    return std::nullopt;

  const Framing framing = framingOf(whole, target, window);
  const Generation asked(withLinesIn(project, framing.frame), styles, request, {.cover = !before.cover.empty()});
  Terrain land = before;
  blendInto(land, Generation(asked, framing).terrain(progress, {}), window, sharesAround(changes, window, cellsPerHex));
  return land;
}

}  // namespace talweg

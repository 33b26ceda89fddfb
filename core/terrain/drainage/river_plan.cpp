#include "core/terrain/drainage/river_plan.h"

#include "core/terrain/hydrology/flow.h"
#include "core/terrain/layout/paths.h"
#include "core/terrain/seeds.h"
#include "core/terrain/terrain.h"

namespace talweg {
namespace {

/// The bed lies below the lowest land within this many coarse cells.
constexpr double kValleySight = 1.5;
/// An end this near to water or to a river, in hexes, is meant to reach it.
constexpr double kMouthReach = 0.4;
/// Metres. The least fall from one point to the next, and the mouth's height above its water.
constexpr float kLeastFall = 0.01F;
constexpr float kMouthHeight = 0.1F;
constexpr std::ptrdiff_t kPointsInWater = 6;

class Planner {
 public:
  Planner(const Layout& layout, const Field& lakeLevel, const Field& heights)
      : layout_(layout), heights_(heights), water_(heights.width(), heights.height(), kDry), beds_(water_) {
    for (int cell = 0; cell < heights.size(); ++cell)
      water_[cell] = heights[cell] <= 0 ? 0 : lakeLevel.empty() ? kDry : lakeLevel[cell];
    flow_ = routeFlow(heights, seaOf(heights));
  }

  /// Lower for an end that is more likely the mouth: at the sea, at a lake or river, off the map, or just low.
  std::pair<int, float> rankAsMouth(Point end, const Point& extent) const {
    float level = std::numeric_limits<float>::max();
    const Point position = toGrid(layout_.grid, end);
    forCellsNear(heights_.width(), heights_.height(), position, mouthReach(), [&](int cell, float) {
      if (baseLevel(cell) != kDry) level = std::min(level, baseLevel(cell));
    });
    const float height = sampleAt(layout_.height, position);
    const Point onSketch = end / layout_.frame.hexCells;
    const bool atEdge = std::min({onSketch.x, onSketch.y, extent.x - onSketch.x, extent.y - onSketch.y}) < kMouthReach;
    if (level == 0) return {0, height};
    return level < std::numeric_limits<float>::max() ? std::pair{1, level} : std::pair{2, atEdge ? height / 2 : height};
  }

  /// Adds one course for each stretch of dry land along the path.
  void add(std::vector<Point> path) {
    leadOn(path);
    for (auto begin = path.begin(); begin != path.end();) {
      const auto wet = [this](Point point) { return water_[cellAt(point)] != kDry; };
      const auto first = std::find_if_not(begin, path.end(), wet);
      if (first == path.end()) break;
      const auto last = std::find_if(first, path.end(), wet);
      const float source = first == path.begin() ? kDry : water_[cellAt(*(first - 1))];
      // The mouth runs on into the water, whose shore is not yet known exactly.
      begin = std::find_if_not(last, last + std::min(kPointsInWater, path.end() - last), wet);
      addCourse({first, begin}, source, std::max(baseLevel(cellAt(last == path.end() ? path.back() : *last)), 0.0F));
    }
  }

  std::vector<Course> takeCourses() { return std::move(courses_); }

 private:
  double mouthReach() const { return std::clamp(kMouthReach * layout_.frame.hexCells / layout_.grid.cell, 2.0, 16.0); }
  float baseLevel(int cell) const { return water_[cell] != kDry ? water_[cell] : beds_[cell]; }
  Point centreOf(int cell) const { return cellCentre(layout_.grid, cell % heights_.width(), cell / heights_.width()); }
  int cellAt(Point point) const {
    const Point position = toGrid(layout_.grid, point);
    return static_cast<int>(&heights_.clamped(static_cast<int>(position.x), static_cast<int>(position.y)) -
                            heights_.data());
  }

  /// Goes straight to water that is near, and otherwise the way that the land drains.
  void leadOn(std::vector<Point>& path) const {
    int cell = cellAt(path.back());
    std::vector<Point> onward{path.back()};
    int nearest = -1;
    float least = std::numeric_limits<float>::max();
    forCellsNear(heights_.width(), heights_.height(), toGrid(layout_.grid, path.back()), mouthReach(),
                 [&](int other, float distance) {
                   if (baseLevel(other) == kDry || distance >= least) return;
                   least = distance;
                   nearest = other;
                 });
    if (nearest >= 0) {
      const int parts = 1 + static_cast<int>(least);
      for (int part = 1; part <= parts; ++part)
        onward.push_back(path.back() + (centreOf(nearest) - path.back()) * part / parts);
      cell = nearest;
    }
    while (baseLevel(cell) == kDry && !flow_.isOutlet(cell)) onward.push_back(centreOf(cell = flow_.receiver[cell]));
    smoothPath(onward, 2);
    if (water_[cell] != kDry && onward.size() > 2) onward.push_back(onward.back() * 2 - onward[onward.size() - 2]);
    path.insert(path.end(), onward.begin() + 1, onward.end());
  }

  void addCourse(const std::vector<Point>& points, float sourceLevel, float mouthLevel) {
    Course course;
    float bed = sourceLevel > 0 ? sourceLevel : std::numeric_limits<float>::max();
    for (const Point point : points) {
      const auto left = static_cast<float>(points.size() - course.size());
      bed -= 0.3F * (bed - mouthLevel) / left;  // it keeps falling across level land
      forCellsNear(
          heights_.width(), heights_.height(), toGrid(layout_.grid, point), kValleySight,
          [&](int cell, float) { bed = std::min(bed, std::max(heights_[cell], water_[cell]) - kMouthHeight); });
      bed = std::max(bed, mouthLevel + kMouthHeight + kLeastFall * left);
      course.push_back({point, bed});
    }
    for (const CoursePoint& point : course) beds_[cellAt(point.position)] = point.bed;
    courses_.push_back(std::move(course));
  }

  const Layout& layout_;
  const Field& heights_;
  Field water_;  ///< the level of the sea or a lake, or kDry
  Field beds_;   ///< of the courses so far, or kDry
  Flow flow_;
  std::vector<Course> courses_;
};

}  // namespace

std::vector<Course> planRivers(const Layout& layout, const Project& project, const Field& lakeLevel,
                               const Field& heights) {
  std::vector<std::vector<Point>> paths;
  for (const SketchLine& line : project.sketch.lines)
    if (line.kind == LineKind::River && line.points.size() > 1)
      paths.push_back(naturalPath(line, layout.frame, kCoarseStep / 2.0, seedFor(project.seed, SeedUse::Lines)));
  if (paths.empty()) return {};

  // The river with the surest mouth comes first, so that a main stream is there for its tributaries to join.
  Planner planner(layout, lakeLevel, heights);
  const auto rank = [&](Point end) { return planner.rankAsMouth(end, project.sketch.extent()); };
  while (!paths.empty()) {
    for (std::vector<Point>& path : paths)
      if (rank(path.front()) < rank(path.back())) std::reverse(path.begin(), path.end());
    const auto next = std::min_element(paths.begin(), paths.end(), [&](const auto& one, const auto& other) {
      return rank(one.back()) < rank(other.back());
    });
    planner.add(std::move(*next));
    paths.erase(next);
  }
  return planner.takeCourses();
}

}  // namespace talweg

#include "core/terrain/towns/alignment.h"

#include "core/terrain/towns/hairpins.h"
#include "core/terrain/vectors/lines.h"

namespace talweg {
namespace {

/// Metres. Levels are floats, so the grade of a shorter segment would be rounding.
constexpr double kShortestSegment = 2;

/// Moves each point to its place in `moved`, but not into water.
void moveOnLand(const Lattice& lattice, const Polyline& moved, Polyline& line) {
  for (std::size_t index = 1; index + 1 < line.size(); ++index)
    if (lattice.isDry(lattice.nodeAt(moved[index])) || !lattice.isDry(lattice.nodeAt(line[index])))
      line[index] = moved[index];
}

/// Round the back of each gully and spur, where the ground is at the level of an even climb.
void followContours(const Lattice& lattice, Polyline& line) {
  std::vector<double> levels;
  for (const Point point : line) levels.push_back(lattice.tract.heightAt(point));
  relax(levels, 16);
  Polyline moved = line;
  for (std::size_t index = 1; index + 1 < line.size(); ++index) {
    const Point side = rightOf(directionAt(line, index));
    const double slope = std::abs(lattice.tract.gradientAt(line[index], lattice.spacing() / 2).dot(side));
    const double reach = lattice.spacing() * std::min(1.5 * slope, 0.5);
    moved[index] =
        line[index] + side * (ontoContour(lattice, line[index], levels[index], reach) - line[index]).dot(side);
  }
  relax(moved, 1);
  moveOnLand(lattice, moved, line);
}

}  // namespace

void alignRoad(const Lattice& lattice, double grade, RoadLeg& leg) {
  Polyline line = evenlySpaced(leg.points, lattice.spacing() / 2);
  for (int round = 0; round < 4; ++round) {
    Polyline smooth = line;
    relax(smooth, 2);
    moveOnLand(lattice, smooth, line);
  }
  for (int round = 0; round < 2 && !leg.drawn; ++round) followContours(lattice, line);
  line = evenlySpaced(line, lattice.spacing() / 4);
  relax(line, 3);
  line = withHairpins(lattice, line, grade);
  relax(line, 1);

  leg.points = {line.front()};
  for (std::size_t index = 1; index + 1 < line.size(); ++index) {
    const Point point = lattice.tract.inside(line[index], lattice.spacing() / 100);
    if (std::min((point - leg.points.back()).length(), (point - line.back()).length()) >= kShortestSegment)
      leg.points.push_back(point);
  }
  leg.points.push_back(line.back());
}

}  // namespace talweg

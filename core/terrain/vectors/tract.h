#pragma once

#include <functional>

#include "core/raster/joins.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// Metres: the usual hex, for which the densities of rivers and towns are stated.
inline constexpr double kUsualHex = kDefaultHexCells * 90.0;

/// A whole terrain as the planners see it. Positions may lie beyond an edge that is joined, so that lines run on
/// unbroken until cutAtSeams().
class Tract {
 public:
  Tract(const Terrain& terrain, const LandScene& landScene);

  const Terrain& land;
  const LandScene& scene;
  const Joins joins;
  const Point extent;
  /// The ground, or the water on it.
  const Field surface;

  bool isReal() const { return land.style.empty(); }
  /// Whether the user's lines and towns have a place on it.
  bool hasSketch() const { return !scene.project->sketch.hexes.empty() && scene.placement.hexSize > 0; }

  /// The nearest cell.
  int cellAt(int x, int y) const {
    return cellFor(y, surface.height(), joins.down) * surface.width() + cellFor(x, surface.width(), joins.across);
  }
  int cellAt(Point place) const {
    return cellAt(static_cast<int>(std::floor(place.x / land.cell)), static_cast<int>(std::floor(place.y / land.cell)));
  }
  Point centreOf(int cell) const {
    const int row = cell / surface.width();
    return Point{cell % surface.width() + 0.5, row + 0.5} * land.cell;
  }
  bool isWet(int cell) const { return !land.waterLevel.empty() && land.waterLevel[cell] != kDry; }
  bool isWet(Point place) const { return isWet(cellAt(place)); }
  /// Whether all is dry in the square that reaches `reach` each way.
  bool isDryAround(Point place, double reach) const;

  /// Whether it is a flat of generated land that lies only just above the sea or a nearby lake. The generator makes
  /// those of hollows that the water did not reach, and on another grid it may.
  bool isFloodProne(Point place) const;

  /// Of the surface, bilinear.
  float heightAt(Point place) const;
  /// Uphill, as rise over run, between the points `reach` to each side.
  Point gradientAt(Point place, double reach) const;

  /// The nearest place that is `margin` from the edges that are not joined.
  Point inside(Point place, double margin) const;
  /// Of all the positions that stand for `place`, the nearest to `other`.
  Point nextTo(Point place, Point other) const;
  /// What to take from a position to bring it onto the map.
  Point lapOf(Point place) const;

  /// A value of the styles, mixed as they are at a place. A real place with no style gives null to `valueOf`.
  double blend(Point place, const std::function<double(const Style*)>& valueOf) const;

 private:
  /// The box around the water of one level.
  struct Pool {
    float level;
    Point first;
    Point last;
  };

  std::vector<Pool> pools_;
};

}  // namespace talweg

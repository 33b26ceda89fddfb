#pragma once

#include <memory>

#include "core/jobs/progress.h"
#include "core/raster/joins.h"
#include "core/terrain/landscape/scene.h"
#include "core/terrain/terrain_source.h"

namespace talweg {

/// The stages that follow erosion, for one grid.
class Landscape {
 public:
  enum class Carving : std::uint8_t {
    None,
    Carve,
    /// For land that must drain: beds that were planned on another grid can leave hollows beside them.
    CarveAndFill,
  };

  /// `owner` keeps alive what the scene points to. The features lie on the scene's grid.
  Landscape(std::shared_ptr<const void> owner, LandScene scene, Features features, Carving carving);

  const LandScene& scene() const { return scene_; }
  const Features& features() const { return features_; }
  Joins joins() const { return {scene_.placement.period.width > 0, scene_.placement.period.height > 0}; }
  bool fills() const { return carving_ == Carving::CarveAndFill; }
  /// The range, widened to hold every bed that carve() makes.
  HeightRange withBeds(HeightRange range) const;

  /// Mends features that were planned on another grid. `land` is whole and not yet carved.
  void fitTo(const Terrain& land);
  /// `joins` are those of `land`, which a window has none of.
  void carve(Terrain& land, Joins joins, const Progress& progress) const;
  /// How many cells around a window's own coverWindow() should be shown.
  int coverMargin() const;
  void coverWindow(Terrain& land, const Progress& progress) const;
  void coverWhole(Terrain& land, const Progress& progress) const;

 private:
  const Features& nearFeatures() const { return joins().any() ? withNeighbours_ : features_; }

  std::shared_ptr<const void> owner_;
  LandScene scene_;
  Features features_;
  Features withNeighbours_;
  Carving carving_;
};

/// On a map that wraps, over how many cells to either side one end's cover fades into the other's.
inline constexpr int kCoverJoinFade = 24;

/// The square metres that drain through each cell of a whole terrain, as its heights stand.
Field drainedAreaOf(const Terrain& land, Joins joins = {});

/// The cells at which water has reached the sea.
Mask seaCellsOf(const Terrain& land);

}  // namespace talweg

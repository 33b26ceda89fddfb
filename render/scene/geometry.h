#pragma once

#include <map>
#include <optional>
#include <osg/Geometry>
#include <osg/Group>

#include "render/plants/plants.h"

namespace talweg::render {

/// One terrain's meshes as OpenSceneGraph draws them. Each is made when it first comes into sight.
class TerrainGeometry {
 public:
  explicit TerrainGeometry(const PreparedTerrain& prepared) : prepared_(prepared) {}

  /// Adds what the view sees to the groups, nearest first.
  void addTiles(const View& view, Detail detail, osg::Group& ground, osg::Group& walls);
  /// Leaves out the batches whose prominence is under `leastPixels`.
  void addFeatures(const FeatureBatches& batches, const View& view, double leastPixels, osg::Group& group);
  void addPlants(const View& view, osg::Group& group);

 private:
  struct Tile {
    osg::ref_ptr<osg::Geometry> ground;
    osg::ref_ptr<osg::Geometry> walls;  ///< null inside the map
    bool inSight = false;
  };

  osg::DrawElements* trianglesFor(const Stitching& stitching);

  const PreparedTerrain& prepared_;
  std::map<TileKey, Tile> tiles_;
  std::map<Stitching, osg::ref_ptr<osg::DrawElements>> triangles_;
  std::map<const FeatureBatch*, osg::ref_ptr<osg::Geometry>> features_;
  std::optional<Clearings> clearings_;
  std::map<Plot, osg::ref_ptr<osg::Geometry>> plots_;  ///< null where nothing grows
};

/// One triangle that covers the picture, in clip space.
osg::ref_ptr<osg::Geometry> wholePicture();

}  // namespace talweg::render

#pragma once

#include <map>
#include <memory>
#include <osg/Group>
#include <osg/Program>

#include "render/renderer.h"
#include "render/scene/geometry.h"

namespace talweg::render {

/// The scene graph: the layers below, drawn in their order. The eye is its origin.
class Scene {
 public:
  Scene();

  osg::Node* root() const { return root_; }
  /// Fills the graph with what the view sees.
  void arrange(const std::shared_ptr<const PreparedTerrain>& prepared, const View& view, Quality quality, Point shift);
  /// Throws NoOpenGlError if the driver refused a shader that has been drawn with.
  void checkShaders(osg::State& state) const;

 private:
  osg::Group* addLayer();
  void useProgram(osg::Group& layer, const std::string& vertex, const std::string& fragment,
                  const std::string& defines = {});
  void load(const std::shared_ptr<const PreparedTerrain>& prepared);
  void relight(double exaggeration);
  void setUniforms(const View& view);

  // The textures read these two in place.
  std::shared_ptr<const PreparedTerrain> prepared_;
  TexelMap relit_;
  double litExaggeration_ = 0;
  std::unique_ptr<TerrainGeometry> geometry_;
  std::map<std::string, osg::ref_ptr<osg::Program>> programs_;

  osg::ref_ptr<osg::Group> root_ = new osg::Group;
  osg::Group* ground_ = addLayer();
  osg::Group* walls_ = addLayer();
  osg::Group* sky_ = addLayer();
  osg::Group* banks_ = addLayer();
  osg::Group* rivers_ = addLayer();
  osg::Group* roads_ = addLayer();
  osg::Group* shadows_ = addLayer();
  osg::Group* solids_ = addLayer();
  osg::Group* plants_ = addLayer();
  osg::Group* wireframe_ = addLayer();
};

/// Metres ahead of the eye at which the sea or the floor meets the sky. All of the map is nearer.
double horizonDistance(const PreparedTerrain& prepared, const View& view);

}  // namespace talweg::render

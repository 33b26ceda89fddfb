#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <osg/Vec3f>
#include <osg/Vec4f>
#include <osg/Vec4ub>
#include <vector>

#include "core/jobs/progress.h"
#include "core/shading/relief.h"
#include "core/shading/strokes.h"
#include "render/camera/view.h"

namespace talweg::render {

struct FeatureVertex {
  /// x, y and z in world space without exaggeration, and in w a height above that which is never exaggerated.
  osg::Vec4f position;
  /// For a solid, its normal. For a ribbon, the step from its middle line to a metre aside, along the ground.
  osg::Vec3f direction;
  /// For a ribbon: half its width, its prominence (see Stroke), and 1 if it ends at a shore.
  osg::Vec3f measures;
  osg::Vec4ub colour;
};

/// Triangles that lie near each other and come into sight at about the same distance.
struct FeatureBatch {
  std::vector<FeatureVertex> vertices;
  std::vector<std::uint32_t> indices;
  Box bounds;
  float tallest = 0;     ///< the largest w
  float prominence = 0;  ///< metres; the batch is left out while this is under kFaintestStroke pixels
};

/// Batches by layer, size and place, in the order of drawing.
class FeatureBatches {
 public:
  /// The batch for a thing at `place`.
  FeatureBatch& at(const Relief& relief, Point place, float prominence, int layer = 0);
  /// Works out the bounds, once all is added.
  void finish();

  auto begin() const { return batches_.begin(); }
  auto end() const { return batches_.end(); }

 private:
  std::map<std::array<int, 4>, FeatureBatch> batches_;
};

struct FeatureMeshes {
  FeatureBatches ribbons;  ///< rivers and roads
  FeatureBatches solids;   ///< buildings and bridges
};

FeatureMeshes buildFeatureMeshes(const std::vector<Stroke>& strokes, const std::vector<Building>& buildings,
                                 const Relief& relief, const Progress& progress);

}  // namespace talweg::render

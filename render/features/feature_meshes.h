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
  /// For a ribbon: half its width, its prominence (see Stroke), its side as 1 or -1, and the metres along it.
  /// For a solid: 0, its Finish, and the portrayed metres across and up the face.
  /// For a plant: half its width, its Sprite, and its corner, from -1 to 1 across and from 0 to 1 up.
  osg::Vec4f measures;
  /// A road's alpha is its Paving.
  osg::Vec4ub colour;
};

/// What shows on a solid or a road from close by. The shaders know these numbers.
enum class Finish : std::uint8_t { Plain, Wall, Roof, Deck, Parapet };
enum class Paving : std::uint8_t { Gravel = 0, Asphalt = 128, Marked = 255 };

/// Triangles that lie near each other and come into sight at about the same distance.
struct FeatureBatch {
  std::vector<FeatureVertex> vertices;
  std::vector<std::uint32_t> indices;
  Box bounds;
  float tallest = 0;     ///< the largest w
  float prominence = 0;  ///< metres; the batch is left out while this is under kFaintestStroke pixels
};

/// Batches by size and place, in the order of drawing.
class FeatureBatches {
 public:
  /// The batch for a thing at `place`.
  FeatureBatch& at(const Relief& relief, Point place, float prominence);
  /// Works out the bounds, once all is added.
  void finish();

  auto begin() const { return batches_.begin(); }
  auto end() const { return batches_.end(); }

 private:
  std::map<std::array<int, 3>, FeatureBatch> batches_;
};

struct FeatureMeshes {
  FeatureBatches banks;  ///< under rivers and roads that lie above the ground
  FeatureBatches rivers;
  FeatureBatches roads;
  FeatureBatches shadows;  ///< of buildings
  FeatureBatches solids;   ///< buildings and bridges
};

FeatureMeshes buildFeatureMeshes(const std::vector<Stroke>& strokes, const std::vector<Building>& buildings,
                                 const Relief& relief, const Progress& progress);

}  // namespace talweg::render

#pragma once

#include <vector>

#include "render/features/feature_meshes.h"

namespace talweg::render {

/// A point of a river or a road.
struct Station {
  Point place;
  Point left;        ///< the step to a metre left of the line; longer in a bend
  float height = 0;  ///< of its surface
  float lift = 0;    ///< above that, never exaggerated
  float halfWidth = 0;
};

/// The stroke's points, with more between them so that it follows the ground. They lie at its levels, or on the ground
/// where cells too coarse for its bed stand higher. A bridge with no levels spans from end to end.
std::vector<Station> stationsAlong(const Stroke& stroke, const Relief& relief);

void addRibbon(const Stroke& stroke, const std::vector<Station>& stations, const Relief& relief,
               FeatureBatches& batches);

}  // namespace talweg::render

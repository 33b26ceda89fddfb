#pragma once

#include <vector>

#include "core/terrain/terrain.h"

namespace talweg {

/// A stroke whose prominence is fewer pixels than this is not drawn.
inline constexpr float kFaintestStroke = 0.12F;

/// A river or a road as it is drawn. It is never thinner than about a pixel; it fades instead.
struct Stroke {
  Polyline points;
  Rgb colour;
  float width = 0;  ///< metres
  /// Metres. It is opaque while this is a pixel or more, so what matters on a map stays in sight from further away.
  float prominence = 0;
  bool water = false;
  bool bridge = false;
  RoadClass roadClass = RoadClass::Minor;
  /// The surface's height and width at each point. Without them it lies on the ground, and is `width` wide.
  std::vector<float> levels;
  std::vector<float> widths;
};

/// Rivers and then roads, without tunnels.
std::vector<Stroke> strokesOf(const Terrain& terrain);

}  // namespace talweg

#include "core/terrain/hydrology/carve.h"

#include "core/terrain/layout/paths.h"

namespace talweg {
namespace {

/// A cut's sides are about this many rises steep.
constexpr float kCutSteepness = 0.6F;

}  // namespace

Field carved(const Field& ground, const Field& bed, const Field& rise) {
  Field result = ground;
  for (int cell = 0; cell < ground.size(); ++cell) {
    const float depth = ground[cell] - bed[cell];
    if (depth <= 0) continue;
    const float radius = std::min<float>(1 + depth / (kCutSteepness * rise[cell]), kCarvedReach);
    const int row = cell / ground.width();
    forCellsNear(ground.width(), ground.height(), {cell % ground.width() + 0.5, row + 0.5}, radius,
                 [&](int other, float distance) {
                   const float near = 1 - distance / radius;
                   const float lowered = ground[other] - depth * near * std::sqrt(near);
                   result[other] = std::min(result[other], std::max(lowered, bed[cell]));
                 });
  }
  return result;
}

}  // namespace talweg

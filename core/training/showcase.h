#pragma once

#include "core/terrain/surface/network.h"
#include "core/training/regions.h"

namespace talweg {

/// Lit from the north-west. Gentle land is steepened so that it shows.
Picture greyHillshade(const Field& heights, double cell, float meanSlope);

/// A rugged square of the training land, to show how well a network makes it again from its large forms.
class Showcase {
 public:
  explicit Showcase(const TrainingData& data);

  Picture real() const;
  Picture madeBy(const SurfaceNetwork& network) const;

 private:
  Field heights_;
  double cell_;
  float slope_ = 0;
};

}  // namespace talweg

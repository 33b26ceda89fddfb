#pragma once

#include "core/methods/pixel_rnn/facts.h"

namespace talweg::methods {

/// Runs the cascade. Sketches are at the first level: one pixel for kSpans[0] cells.
class Drawing {
 public:
  Drawing(Learner& learner, PixelFacts facts, bool paper, std::uint64_t seed, Progress progress = {});

  /// The themes must be drawn in their order. Heights are in metres, and marks are 0 or 1.
  Field draw(Theme theme, const Field& sketch);
  /// All four, or only the heights if no map was learned. A mark with no sketch gets one from the heights.
  MapRasters drawAll(const MapRasters& sketches);

 private:
  Field drawLevel(Theme theme, std::size_t level, Field guide);
  Field sharpened(Theme theme, const Field& blurry);

  Learner& learner_;
  PixelFacts facts_;
  bool paper_;
  std::uint64_t seed_;
  Progress progress_;
  /// For each level, the themes so far.
  std::array<std::vector<Field>, kSpans.size()> earlier_;
};

/// The first level's guide. The paper's networks see it only through their wide contexts.
Field firstGuide(const Field& sketch);

}  // namespace talweg::methods

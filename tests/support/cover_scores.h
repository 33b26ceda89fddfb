#pragma once

#include "core/project/landscape_settings.h"
#include "core/style/style.h"
#include "core/terrain/terrain.h"

namespace talweg::test {

/// Covers a real place as the Cover stage would. `style` may be null.
void coverPlace(Terrain& place, const Style* style, const CoverSettings& settings = {});

CoverClass dominant(const CoverWeights& weights);

struct CoverScore {
  double cells = 0;    ///< the share that is right
  double classes = 0;  ///< the mean of that share over the classes that have a fiftieth of the cells or more
};

struct HeldOutScores {
  int cells = 0;
  CoverScore learned;
  CoverScore rules;
  CoverScore commonest;  ///< of the held-out cells themselves
};

/// Cuts a place into four strips from north to south, learns from the first and the third, and judges the finished
/// cover of the other two where the truth is known and is neither water nor built up.
HeldOutScores scoreHeldOutCover(const Terrain& place);

}  // namespace talweg::test

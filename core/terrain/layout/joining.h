#pragma once

#include "core/terrain/layout/layout.h"

// A map that wraps is laid out and drained on a frame that overlaps itself at both ends. The two versions of the
// overlap are blended, and one period is kept. All of this does nothing on a frame that does not wrap.
namespace talweg {

/// The part of a grid that lies in the first period. Its ends join.
Sampling onePeriod(const Frame& frame, const Sampling& grid);

/// One period of a field on `grid`, in which each end fades into the other over `fade` style cells to either side.
Field folded(const Field& field, const Frame& frame, const Sampling& grid, double fade);

/// Makes the layout repeat.
void joinEnds(Layout& layout);

/// Makes heights on the layout's grid repeat. Broad forms are blended over a wide band and fine ones over a narrow
/// one (Burt and Adelson 1983), so that neither a step nor a blurred strip shows.
void joinEnds(const Layout& layout, Field& heights);

/// Crops a layout that repeats.
void keepOnePeriod(Layout& layout);

}  // namespace talweg

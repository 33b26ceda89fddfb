#pragma once

#include "core/raster/joins.h"
#include "core/raster/window.h"
#include "core/terrain/terrain.h"

namespace talweg {

/// The rasters of a terrain or of a level, or of a window of either. Those that are not empty have one size.
struct Sheet {
  Terrain land;
  /// In a level that was drained, as in Runoff. Its `drainedArea` then counts cells.
  Mask outflow;
};

/// A window of a terrain's rasters, with no features. Mapped cover and colour that have finer cells are left out.
Terrain cutOut(const Terrain& land, const Window& window, Joins joins = {});
Sheet cutOut(const Sheet& sheet, const Window& window, Joins joins = {});

/// How a piece fades in over what was laid before it: from `begin` to `end`, in the target's columns or rows.
struct FadeIn {
  bool downwards = false;
  int begin = 0;
  int end = 0;
};

/// Lays a piece, which covers `place`, into a target of `width` x `height` cells. What sticks out is dropped. The
/// target may be empty at first. Where both hold the same, that stays bit for bit.
void layInto(Sheet& target, int width, int height, const Sheet& piece, const Window& place, const FadeIn& fade = {});

}  // namespace talweg

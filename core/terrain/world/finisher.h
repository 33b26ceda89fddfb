#pragma once

#include "core/terrain/drainage/drainage.h"
#include "core/terrain/surface/sea.h"
#include "core/terrain/surface/surface.h"
#include "core/terrain/world/layer.h"

namespace talweg {

/// Gives a level's land, on any grid or window, its sea, its lakes and its last settling. All is in the style's metres.
class Finisher {
 public:
  /// How many cells around a window's own it should be shown, so that they drain as they would on the whole.
  static constexpr int kMargin = 56;

  /// With `padded`, the sea goes on beyond the frame, as far as that grid does.
  Finisher(const Layout& layout, const Drainage& drainage, std::uint64_t seed, const Sampling* padded = nullptr);

  /// The window of a level that resampled() reads for a grid, and that of a coarser level which drained() reads.
  static Window neededOf(const Layer& layer, const Sampling& grid);

  Field resampled(const Layer& level, const Sampling& grid, Kernel kernel) const;

  /// With sea and lakes, but not drained.
  Sheet flooded(Field heights, const Sampling& grid) const;

  /// Land on a whole grid, in which every hollow is filled or cut open. `other` is the same land on another grid, whose
  /// sea and lakes stay, or null.
  Sheet drained(Field heights, const Sampling& grid, const Layer* other) const;

  /// The same in a window. The coarser level says what flows in.
  Sheet drainedWindow(Field heights, const Sampling& window, const Layer& coarser) const;

  void holdDrawnRivers(Field& heights, const Sampling& grid) const { holdRivers(drainage_.rivers, grid, heights); }

 private:
  Field flood(Field& heights, const Sampling& grid, const Level* water, bool cutOff) const;
  Field riseOn(const Sampling& grid) const;

  const Layout& layout_;
  const Drainage& drainage_;
  bool padded_;
  Sea sea_;
};

}  // namespace talweg

#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Gives the sea a floor, and the coast its last shape.
class Sea {
 public:
  /// `coarse` is the land on the layout's grid. The floor is made on `floorGrid`, which may reach further out to sea.
  Sea(const Layout& layout, const Field& coarse, std::uint64_t seed, const Sampling& floorGrid);

  /// Afterwards the sea is exactly the cells at or below 0. Hollows that it cannot reach are land, and no islet
  /// stands where only ocean was painted. `known` is 1 where a coarser level surely has land, -1 where it surely has
  /// sea, and else 0. If it is empty, the painted hexes say.
  void shape(Field& heights, const Sampling& grid, const Field& known = {}) const;

 private:
  const Layout& layout_;
  Sampling floorGrid_;
  Field depth_;
};

}  // namespace talweg

#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Gives the sea a floor, and the coast its last shape.
class Sea {
 public:
  /// `coarse` is the land on the layout's grid. The floor is made on `floorGrid`, which may reach further out to sea.
  Sea(const Layout& layout, const Field& coarse, std::uint64_t seed, const Sampling& floorGrid);

  /// Afterwards the sea is exactly the cells at or below 0. Hollows that it cannot reach are land, and no islet
  /// stands where only ocean was painted. `known`, unless it is empty, is 1 where another grid
  /// surely has land, -1 where it surely has sea, and else 0. A neck that opens or closes here does not change those.
  void shape(Field& heights, const Sampling& grid, const Field& known = {}) const;

 private:
  const Layout& layout_;
  Sampling floorGrid_;
  Field depth_;
};

}  // namespace talweg

#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Gives the sea a floor, and the coast its last shape.
class Sea {
 public:
  /// `coarse` is the land on the layout's grid.
  Sea(const Layout& layout, const Field& coarse, std::uint64_t seed);

  /// Afterwards the sea is exactly the cells at or below 0. Hollows that it cannot reach are land, and no islet
  /// stands where only ocean was painted.
  void shape(Field& heights, const Sampling& grid) const;

 private:
  const Layout& layout_;
  Field depth_;
};

}  // namespace talweg

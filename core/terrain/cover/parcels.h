#pragma once

#include <array>
#include <cstdint>
#include <limits>

#include "core/raster/point.h"

namespace talweg {

struct Parcel {
  float use = 0;   ///< from -1 for pasture to 1 for ploughland
  float crop = 0;  ///< from 0 for green to 1 for ripe
  /// Metres to the nearest hedge.
  float hedge = 0;
};

/// An endless pattern of fields: districts, each ploughed in a direction of its own, and cut into strips and parcels.
/// For one thread. It is fastest when asked for places that lie side by side.
class Parcels {
 public:
  explicit Parcels(std::uint64_t seed) : seed_(seed) {}

  Parcel at(Point metres);

 private:
  struct District {
    float east = 0;  ///< of its centre, from the square's corner
    float south = 0;
    float cosine = 0;
    float sine = 0;
    float perDepth = 0;
    std::uint32_t key = 0;
  };

  void enterSquare(int column, int row);

  std::uint64_t seed_;
  int column_ = std::numeric_limits<int>::min();
  int row_ = 0;
  /// Those at the corners of the square that was last asked about.
  std::array<District, 4> districts_{};
};

}  // namespace talweg

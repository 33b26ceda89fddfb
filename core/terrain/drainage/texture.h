#pragma once

#include <vector>

#include "core/raster/raster.h"

namespace talweg {

/// How much relief some land has at each wavelength, and whether its ridges or its valleys are the sharper, from place
/// to place. These can be given back to the land after it has been reshaped (after Heeger and Bergen 1995).
class Texture {
 public:
  explicit Texture(const Field& heights);

  Field imposedOn(const Field& heights) const;

  struct Moments {
    Field spread;
    Field skewness;
  };

 private:
  std::vector<Moments> bands_;
  Field broad_;
};

}  // namespace talweg

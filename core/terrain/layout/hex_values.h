#pragma once

#include "core/project/project.h"
#include "core/style/style.h"
#include "core/terrain/layout/frame.h"

namespace talweg {

/// What the layout interpolates. Heights and slopes are interpolated as square roots, which keeps a range's foot
/// concave and its roughness out of the plain beside it.
struct HexValue {
  float rootHeight = 0;
  float rootRuggedness = 0;
  float seaDepth = 0;
  /// Whether the style chose the ruggedness, and the layout may raise it on a steep flank. Never on a shield.
  bool classRuggedness = true;
  bool sea = true;
  bool lake = false;
  int style = 0;
};

/// A value for every hex of the endless grid.
class HexValues {
 public:
  HexValues(const Project& project, const StyleSet& styles, const Frame& frame);

  const HexValue& operator[](HexIndex hex) const {
    const auto along = [](int index, int size, bool joined) {
      return (joined ? wrapped(index, size - 2 * kBorder) : index) + kBorder;
    };
    return values_.clamped(along(hex.column, values_.width(), joins_.across),
                           along(hex.row, values_.height(), joins_.down));
  }
  const std::vector<const Style*>& styles() const { return styles_; }
  bool hasLakes() const { return hasLakes_; }

 private:
  /// Even, so that rows keep their shift.
  static constexpr int kBorder = 2;

  void carryLandUnderWater();
  void sharpen();

  Raster<HexValue> values_;
  Joins joins_;
  std::vector<const Style*> styles_;
  bool hasLakes_ = false;
};

}  // namespace talweg

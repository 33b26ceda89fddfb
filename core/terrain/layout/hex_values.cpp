#include "core/terrain/layout/hex_values.h"

#include "core/raster/field_math.h"

namespace talweg {
namespace {

constexpr float kLeastHeight = 2;
constexpr float kLeastRuggedness = 0.004F;
constexpr float kMostRuggedness = 1.5F;
constexpr float kSeaShare = 0.7F;
constexpr float kNoHeightYet = -1;

/// Interpolation blurs each hex into its neighbours. This much unsharp masking gives it back its mean.
constexpr float kSharpening = 0.55F;

/// Mountains that are this high for their slopes are shields: their slope is their flanks', and needs no valleys.
bool isShield(const Style& style) {
  const ClassRelief& mountains = style.relief(HexClass::Mountains);
  return mountains.height > 45 * mountains.ruggedness * style.cell;
}

}  // namespace

HexValues::HexValues(const Project& project, const StyleSet& styles, const Frame& frame)
    : values_(project.sketch.columns() + 2 * kBorder, project.sketch.rows() + 2 * kBorder),
      joins_{frame.periodAcross > 0, frame.periodDown > 0} {
  const Sketch& sketch = project.sketch;
  const Hex ocean;
  for (int row = -kBorder; row < sketch.rows() + kBorder; ++row)
    for (int column = -kBorder; column < sketch.columns() + kBorder; ++column) {
      const bool beyond = (frame.oceanEastAndWest && !sketch.contains({column, 0})) ||
                          (frame.oceanNorthAndSouth && !sketch.contains({0, row}));
      const Hex& hex = beyond ? ocean
                              : sketch.hexes(cellFor(column, sketch.columns(), joins_.across),
                                             cellFor(row, sketch.rows(), joins_.down));
      const std::string& name = hex.style.empty() ? project.style : hex.style;
      if (!styles.contains(name)) throw Error("the style " + name + " was not given");
      const Style& style = *styles.at(name);
      auto known = std::find(styles_.begin(), styles_.end(), &style);
      if (known == styles_.end()) known = styles_.insert(known, &style);

      // A style of another cell size is shrunk or enlarged to this one, slopes and all.
      const auto scale = static_cast<float>(frame.cell / style.cell);
      HexValue& value = values_(column + kBorder, row + kBorder);
      value.style = static_cast<int>(known - styles_.begin());
      value.sea = hex.kind == HexClass::Ocean;
      value.lake = hex.kind == HexClass::Lake;
      hasLakes_ |= value.lake;
      const ClassRelief& relief = style.relief(value.sea ? HexClass::Coast : hex.kind);
      const float height = value.sea || !hex.height ? scale * relief.height : *hex.height;
      const float floor = value.sea && hex.height ? *hex.height : scale * style.relief(HexClass::Ocean).height;
      value.rootHeight = value.lake && !hex.height ? kNoHeightYet : std::sqrt(std::max(height, kLeastHeight));
      value.rootRuggedness =
          std::sqrt(std::clamp(hex.ruggedness.value_or(relief.ruggedness), kLeastRuggedness, kMostRuggedness));
      value.classRuggedness = !hex.ruggedness && !value.sea && !value.lake && !isShield(style);
      value.seaDepth = std::max(-floor, kLeastHeight);
    }
  carryLandUnderWater();
  sharpen();
}

/// The sea takes after the land beside it, so that mountains stay rugged down to the shore. A lake lies a little
/// below its lowest neighbour.
void HexValues::carryLandUnderWater() {
  values_ = tabulate(values_.width(), values_.height(), [this](int column, int row) {
    HexValue value = values_(column, row);
    if (!value.sea && !value.lake) return value;
    float count = 0;
    float heights = 0;
    float slopes = 0;
    float lowest = std::numeric_limits<float>::max();
    for (const HexIndex next : hexNeighbours({column, row})) {
      const HexValue& other = values_.clamped(next.column, next.row);
      if (other.sea || other.lake) continue;
      count += 1;
      value.classRuggedness |= other.classRuggedness;
      heights += other.rootHeight;
      slopes += other.rootRuggedness;
      lowest = std::min(lowest, other.rootHeight);
    }
    if (count > 0) value.rootRuggedness = slopes / count;
    if (count > 0 && value.sea) value.rootHeight = kSeaShare * heights / count;
    if (count > 0 && value.rootHeight == kNoHeightYet) value.rootHeight = 0.9F * lowest;
    return value;
  });
  // Amid a wide lake there is no land to go by, so its shores' heights spread inwards.
  for (bool spreading = hasLakes_; spreading;) {
    spreading = false;
    for (int index = 0; index < values_.size(); ++index)
      for (const HexIndex next : hexNeighbours({index % values_.width(), index / values_.width()})) {
        const float other = values_.clamped(next.column, next.row).rootHeight;
        if (values_[index].rootHeight != kNoHeightYet || other == kNoHeightYet) continue;
        values_[index].rootHeight = other;
        spreading = true;
      }
  }
  for (HexValue& value : values_)
    if (value.rootHeight == kNoHeightYet)
      value.rootHeight = std::sqrt(styles_[value.style]->relief(HexClass::Lake).height);
}

void HexValues::sharpen() {
  values_ = tabulate(values_.width(), values_.height(), [this](int column, int row) {
    HexValue value = values_(column, row);
    for (float HexValue::*part : {&HexValue::rootHeight, &HexValue::rootRuggedness}) {
      float around = 0;
      for (const HexIndex next : hexNeighbours({column, row}))
        around += values_.clamped(next.column, next.row).*part / 6;
      value.*part = std::max(value.*part + kSharpening * (value.*part - around), 0.6F * value.*part);
    }
    return value;
  });
}

}  // namespace talweg

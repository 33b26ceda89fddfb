#include "core/export/engines/sizes.h"

#include <fmt/core.h>

#include <cmath>

namespace talweg {
namespace {

/// More components along a side make an Unreal landscape slow.
constexpr int kComfortableSteps = 32;
/// Shapes whose sides differ by less than this share count as one.
constexpr double kSameShape = 0.03;

bool sameSize(GridSize one, GridSize other) {
  return one.width == other.width && one.height == other.height;
}

bool covers(GridSize outer, GridSize inner) {
  return outer.width >= inner.width && outer.height >= inner.height;
}

double areaOf(GridSize size) {
  return 1.0 * size.width * size.height;
}

GridSize wholeOfSquares(const EnginePreset& preset, int side, GridSize tiles) {
  const int shared = preset.tiles == TileRule::SharedEdges ? 1 : 0;
  return {tiles.width * (side - shared) + shared, tiles.height * (side - shared) + shared};
}

std::vector<GridSize> wholesOfSquares(const EnginePreset& preset, const std::vector<int>& sides, GridSize tiles) {
  std::vector<GridSize> sizes;
  sizes.reserve(sides.size());
  for (const int side : sides) sizes.push_back(wholeOfSquares(preset, side, tiles));
  return sizes;
}

/// The legal side in this step that is nearest below or above, or else on the other side. 0 if there is none.
int sideInStep(const SizeRule& rule, int step, int side, int tiles, bool above) {
  const int unit = step * (rule.stepsInTiles ? tiles : 1);
  const int most = std::min({rule.mostSteps * step, rule.mostTileSide * tiles, kMaxSourceSide}) / unit;
  if (most < 1) return 0;
  return std::clamp((side - rule.extra + (above ? unit - 1 : 0)) / unit, 1, most) * unit + rule.extra;
}

GridSize sizeInStep(const SizeRule& rule, int step, GridSize size, GridSize tiles, bool above) {
  return {sideInStep(rule, step, size.width, tiles.width, above),
          sideInStep(rule, step, size.height, tiles.height, above)};
}

/// They include `size` if it is legal.
std::vector<GridSize> legalSizesAround(const EnginePreset& preset, GridSize size, GridSize tiles) {
  std::vector<GridSize> sizes = wholesOfSquares(preset, preset.sizes.squares, tiles);
  if (!sizes.empty()) return sizes;
  for (const int step : preset.sizes.steps)
    for (const bool above : {false, true})
      if (const GridSize near = sizeInStep(preset.sizes, step, size, tiles, above); areaOf(near) > 0)
        sizes.push_back(near);
  if (sizes.empty())
    throw UsageError(fmt::format("{} has no room for {} x {} tiles", preset.title, tiles.width, tiles.height));
  return sizes;
}

GridSize nearestInArea(const std::vector<GridSize>& sizes, GridSize size) {
  return *std::min_element(sizes.begin(), sizes.end(), [size](GridSize one, GridSize other) {
    return std::abs(areaOf(one) - areaOf(size)) < std::abs(areaOf(other) - areaOf(size));
  });
}

std::string sizeText(GridSize size) {
  return size.width == size.height ? std::to_string(size.width) : fmt::format("{}x{}", size.width, size.height);
}

/// "513 or 1025".
std::string neighboursText(const std::vector<GridSize>& sizes, GridSize size) {
  std::vector<GridSize> below;
  std::vector<GridSize> above;
  for (const GridSize other : sizes) {
    if (covers(size, other)) below.push_back(other);
    if (covers(other, size)) above.push_back(other);
  }
  if (below.empty() || above.empty())
    return sizeText(nearestInArea(!below.empty() ? below : !above.empty() ? above : sizes, size));
  return sizeText(nearestInArea(below, size)) + " or " + sizeText(nearestInArea(above, size));
}

/// The next legal side that the tiles divide with no padding. 0 if there is none.
int evenSide(const SizeRule& rule, int step, int side, int tiles) {
  int legal = sideInStep(rule, step, side, tiles, true);
  for (int tries = 0; tries < tiles && legal % tiles != 0; ++tries)
    legal = sideInStep(rule, step, legal + 1, tiles, true);
  return legal % tiles == 0 && legal >= side ? legal : 0;
}

}  // namespace

void requireLegalSize(const EnginePreset& preset, GridSize size, GridSize tiles) {
  const std::vector<GridSize> legal = legalSizesAround(preset, size, tiles);
  if (std::any_of(legal.begin(), legal.end(), [size](GridSize other) { return sameSize(size, other); })) return;
  const bool tiled = areaOf(tiles) > 1;
  std::string text =
      fmt::format("{} does not take a size of {}{}. Nearest legal: {}", preset.title, sizeText(size),
                  tiled ? fmt::format(" in {}x{} tiles", tiles.width, tiles.height) : "", neighboursText(legal, size));
  if (preset.sizes.steps.size() > 1 && !tiled) {
    const std::string usual = neighboursText(wholesOfSquares(preset, preset.usualSides, tiles), size);
    if (!text.ends_with(usual)) text += ". Nearest recommended: " + usual;
  }
  const bool tooLarge = std::none_of(legal.begin(), legal.end(), [size](GridSize one) { return covers(one, size); });
  if (tooLarge && preset.tiles != TileRule::NoTiles && preset.sizes.steps.size() == 1)
    text += ". More needs more tiles";
  throw UsageError(text);
}

GridSize legalSizeFor(const EnginePreset& preset, GridSize wanted, GridSize tiles, bool isCropped) {
  const SizeRule& rule = preset.sizes;
  const bool square = areaOf(tiles) == 1 && std::abs(wanted.width - wanted.height) < kSameShape * wanted.width;
  if (!rule.squares.empty() || (square && rule.steps.size() > 1 && wanted.width <= preset.usualSides.back())) {
    const std::vector<GridSize> sizes =
        wholesOfSquares(preset, rule.squares.empty() ? preset.usualSides : rule.squares, tiles);
    for (const GridSize size : sizes)
      if (isCropped ? size.width >= wanted.width || size.height >= wanted.height : covers(size, wanted)) return size;
    return sizes.back();
  }

  const int longest = rule.mostSteps * *std::max_element(rule.steps.begin(), rule.steps.end());
  const double shrink = std::min({1.0, 1.0 * std::min(longest, rule.mostTileSide * tiles.width) / wanted.width,
                                  1.0 * std::min(longest, rule.mostTileSide * tiles.height) / wanted.height});
  wanted = {static_cast<int>(wanted.width * shrink + 1e-6), static_cast<int>(wanted.height * shrink + 1e-6)};
  if (preset.tiles == TileRule::SharedEdges) return wanted;
  if (rule.steps.size() == 1 && !rule.stepsInTiles) return wanted;
  for (const int mostSteps : {kComfortableSteps, rule.mostSteps})
    for (const int step : rule.steps) {
      const GridSize size{evenSide(rule, step, wanted.width, tiles.width),
                          evenSide(rule, step, wanted.height, tiles.height)};
      if (areaOf(size) > 0 && std::max(size.width, size.height) / step <= mostSteps) return size;
    }
  return nearestInArea(legalSizesAround(preset, wanted, tiles), wanted);
}

std::vector<GridSize> usualSizes(const EnginePreset& preset, GridSize tiles, GridSize shape) {
  std::vector<GridSize> sizes;
  for (GridSize wanted : wholesOfSquares(preset, preset.usualSides, tiles)) {
    if (std::max(wanted.width, wanted.height) > kMaxSourceSide) break;
    const double across = 1.0 * wanted.width / shape.width;
    const double down = 1.0 * wanted.height / shape.height;
    if (preset.sizes.squares.empty() && std::abs(across / down - 1) > kSameShape) {
      const auto fitted = [&](int side) { return static_cast<int>(std::lround(side * std::min(across, down))); };
      wanted = {std::max(fitted(shape.width), 2), std::max(fitted(shape.height), 2)};
    }
    const GridSize size = legalSizeFor(preset, wanted, tiles, false);
    if (sizes.empty() || areaOf(size) > areaOf(sizes.back())) sizes.push_back(size);
  }
  return sizes;
}

int stepOf(const SizeRule& rule, GridSize size, GridSize tiles) {
  int largest = 0;
  for (const int step : rule.steps) {
    if (!sameSize(sizeInStep(rule, step, size, tiles, false), size)) continue;
    if (std::max(size.width, size.height) / step <= kComfortableSteps) return step;
    largest = std::max(largest, step);
  }
  return largest;
}

}  // namespace talweg

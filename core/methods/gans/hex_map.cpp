#include "core/methods/gans/hex_map.h"

#include "core/raster/noise.h"

namespace talweg::methods {

float roundToClass(float value, float chance) {
  const auto* above = std::upper_bound(kMapClasses.begin(), kMapClasses.end(), value);
  if (above == kMapClasses.begin()) return kMapClasses.front();
  if (above == kMapClasses.end()) return kMapClasses.back();
  const float below = *(above - 1);
  return below + chance * (*above - below) < value ? *above : below;
}

HexIndex hexOfPixel(int x, int y) {
  const int row = y >> 1;
  return {(x - (row & 1)) >> 1, row};
}

Field mapOfHexes(const Field& hexes, const Window& window) {
  Field map(window.width, window.height);
  for (int y = 0; y < window.height; ++y)
    for (int x = 0; x < window.width; ++x) {
      const HexIndex hex = hexOfPixel(window.left + x, window.top + y);
      map(x, y) = hexes.clamped(hex.column, hex.row);
    }
  return map;
}

Field mapOfHeights(const Field& values, int scale, std::uint64_t seed) {
  const Window pixels{0, 0, values.width() / scale, values.height() / scale};
  Field sums((pixels.width + 1) / 2, (pixels.height + 1) / 2);
  Field counts = sums;
  for (int y = 0; y < pixels.height * scale; ++y)
    for (int x = 0; x < pixels.width; ++x) {
      const HexIndex hex = hexOfPixel(x, y / scale);
      if (hex.column < 0) continue;
      for (int across = 0; across < scale; ++across) sums(hex.column, hex.row) += values(x * scale + across, y);
      counts(hex.column, hex.row) += static_cast<float>(scale);
    }
  for (int index = 0; index < sums.size(); ++index)
    sums[index] = roundToClass(sums[index] / std::max(counts[index], 1.0F), uniformFrom(subSeed(seed, index)));
  return mapOfHexes(sums, pixels);
}

}  // namespace talweg::methods

#include "core/sketch/foreign/lay_on_hexes.h"

#include <array>

namespace talweg::foreign {
namespace {

constexpr int kSpotsAcross = 5;
using Spots = std::array<Spot, kSpotsAcross * kSpotsAcross>;

Spot commonest(const Spots& spots) {
  Spot best;
  int most = 0;
  for (const Spot& candidate : spots) {
    int votes = 0;
    float sum = 0;
    for (const Spot& spot : spots) {
      if (spot.key != candidate.key) continue;
      ++votes;
      sum += spot.height;
    }
    if (votes > most) best = {candidate.key, sum / votes};
    most = std::max(most, votes);
    if (2 * most > std::ssize(spots)) break;
  }
  return best;
}

/// With its first row twice, so that even rows become odd ones.
template <typename T>
Raster<T> oneRowLower(const Raster<T>& rows) {
  if (rows.empty()) return rows;
  Raster<T> lowered(rows.width(), rows.height() + 1);
  for (int row = 0; row < lowered.height(); ++row)
    std::copy_n(rows.row(std::max(row - 1, 0)), rows.width(), lowered.row(row));
  return lowered;
}

}  // namespace

void sampleOntoHexes(ForeignMap& map, Point size, double columns, bool withHeights, const ForeignOptions& options,
                     const std::function<Spot(Point)>& spotAt) {
  const double tallness = size.y / size.x;
  const double wanted = options.columns ? *options.columns : std::min(columns, kDefaultSide / std::max(1.0, tallness));
  const auto side = [](double hexes) {
    return static_cast<int>(std::clamp<double>(std::round(hexes), 1, kMaxSketchSide));
  };
  const int width = side(std::min(wanted, kMaxSketchSide * kRowSpacing / tallness));
  const int height = side(width * tallness / kRowSpacing);
  map.keys = Raster<int>(width, height);
  map.heights = withHeights ? Field(width, height) : Field();
  map.resampled = true;

  const auto offset = [](int step) { return (step + 0.5) / kSpotsAcross - 0.5; };
  for (int row = 0; row < height; ++row) {
    for (int column = 0; column < width; ++column) {
      const double centre = hexCentre({column, row}).x;
      Spots spots;
      for (int index = 0; index < std::ssize(spots); ++index)
        spots[index] = spotAt({std::clamp((centre + offset(index % kSpotsAcross)) / width, 0.0, 1.0) * size.x,
                               (row + 0.5 + offset(index / kSpotsAcross)) / height * size.y});
      const Spot spot = commonest(spots);
      map.keys(column, row) = spot.key;
      if (withHeights) map.heights(column, row) = spot.height;
    }
  }
}

void layTiles(ForeignMap& map, const Raster<int>& keys, const Field& heights, TileLayout layout,
              const ForeignOptions& options) {
  const bool inRows = layout == TileLayout::OddRows || layout == TileLayout::EvenRows;
  const int even = layout == TileLayout::EvenRows || layout == TileLayout::EvenColumns ? 1 : 0;
  if (inRows && std::max(keys.width(), keys.height() + even) <= kMaxSketchSide) {
    map.keys = even == 1 ? oneRowLower(keys) : keys;
    map.heights = even == 1 ? oneRowLower(heights) : heights;
    return;
  }

  const bool squares = layout == TileLayout::Squares;
  const auto tileAt = [&](Point point) {
    if (squares) return HexIndex{static_cast<int>(point.x), static_cast<int>(point.y)};
    // Columns of hexes are rows with the axes swapped.
    const HexIndex hex = hexAt((inRows ? point : Point{point.y, point.x}) + Point{0, even * kRowSpacing});
    return inRows ? HexIndex{hex.column, hex.row - even} : HexIndex{hex.row - even, hex.column};
  };
  const Point size{keys.width() * (squares || inRows ? 1 : kRowSpacing), keys.height() * (inRows ? kRowSpacing : 1)};
  sampleOntoHexes(map, size, size.x, !heights.empty(), options, [&](Point point) {
    const HexIndex tile = tileAt(point);
    return Spot{keys.clamped(tile.column, tile.row), heights.empty() ? 0 : heights.clamped(tile.column, tile.row)};
  });
}

}  // namespace talweg::foreign

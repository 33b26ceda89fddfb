#include "ui/tools/outline.h"

namespace talweg::ui {

std::vector<Polyline> outlineOf(const HexSet& hexes) {
  if (hexes.empty()) return {};
  HexIndex low = hexes.front();
  HexIndex high = low;
  for (const HexIndex hex : hexes) {
    low = {std::min(low.column, hex.column), std::min(low.row, hex.row)};
    high = {std::max(high.column, hex.column), std::max(high.row, hex.row)};
  }
  // Bits 0 to 5 mark the sides that have been walked.
  constexpr unsigned kMember = 1U << 6U;
  Mask marks(high.column - low.column + 3, high.row - low.row + 3);
  const auto mark = [&](HexIndex hex) -> auto& {
    return marks(hex.column - low.column + 1, hex.row - low.row + 1);
  };
  for (const HexIndex hex : hexes) mark(hex) = kMember;

  std::vector<Polyline> rings;
  for (const HexIndex first : hexes) {
    const auto neighbours = hexNeighbours(first);
    for (unsigned firstSide = 0; firstSide < 6; ++firstSide) {
      if (mark(neighbours[firstSide]) != 0) continue;
      Polyline ring;
      HexIndex hex = first;
      for (unsigned side = firstSide; (mark(hex) & (1U << side)) == 0;) {
        mark(hex) |= 1U << side;
        ring.push_back(hexCorners(hex)[side]);
        const HexIndex ahead = hexNeighbours(hex)[(side + 1) % 6];
        const bool turnsOut = mark(ahead) != 0;
        if (turnsOut) hex = ahead;
        side = (side + (turnsOut ? 5 : 1)) % 6;
      }
      if (!ring.empty()) rings.push_back(std::move(ring));
    }
  }
  return rings;
}

}  // namespace talweg::ui

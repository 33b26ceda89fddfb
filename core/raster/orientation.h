#pragma once

#include <utility>

namespace talweg {

/// One of the eight ways to turn and mirror a square. 0 leaves it as it is.
struct Orientation {
  static constexpr unsigned kCount = 8;
  unsigned code = 0;

  /// Only the two quarter turns differ from their inverses.
  Orientation inverse() const { return {code == 5 ? 6 : code == 6 ? 5 : code}; }

  /// From an offset in the turned copy to the offset in the original.
  template <typename T>
  std::pair<T, T> toOriginal(T x, T y) const {
    if ((code & 1U) != 0) x = -x;
    if ((code & 2U) != 0) y = -y;
    return (code & 4U) != 0 ? std::pair{y, x} : std::pair{x, y};
  }

  /// From a vector in the original to that vector in the turned copy.
  template <typename T>
  std::pair<T, T> fromOriginal(T x, T y) const {
    if ((code & 4U) != 0) std::swap(x, y);
    return {(code & 1U) != 0 ? -x : x, (code & 2U) != 0 ? -y : y};
  }

  /// The original's cell for cell (x, y) of a turned square.
  std::pair<int, int> cellInOriginal(int x, int y, int side) const {
    const std::pair<int, int> offset = toOriginal(2 * x + 1 - side, 2 * y + 1 - side);
    return {(offset.first + side - 1) / 2, (offset.second + side - 1) / 2};
  }
};

}  // namespace talweg

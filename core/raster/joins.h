#pragma once

#include <algorithm>

namespace talweg {

/// Which of a grid's edges join the opposite one.
struct Joins {
  bool across = false;
  bool down = false;

  bool any() const { return across || down; }
  bool operator==(const Joins&) const = default;
};

/// In [0, period).
constexpr int wrapped(int index, int period) {
  return (index % period + period) % period;
}

/// The cell that stands for one which may lie beyond the ends: they either join or repeat.
constexpr int cellFor(int index, int size, bool joined) {
  if (index >= 0 && index < size) return index;
  return joined ? wrapped(index, size) : std::clamp(index, 0, size - 1);
}

}  // namespace talweg

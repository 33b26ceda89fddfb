#pragma once

#include <algorithm>

namespace talweg {

/// A rectangle of a grid's cells.
struct Window {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;

  int right() const { return left + width; }
  int bottom() const { return top + height; }
  bool empty() const { return width <= 0 || height <= 0; }
  Window grown(int margin) const { return {left - margin, top - margin, width + 2 * margin, height + 2 * margin}; }

  /// The cells that both have.
  Window within(const Window& other) const {
    const int west = std::max(left, other.left);
    const int north = std::max(top, other.top);
    return {west, north, std::max(std::min(right(), other.right()) - west, 0),
            std::max(std::min(bottom(), other.bottom()) - north, 0)};
  }

  bool operator==(const Window&) const = default;
};

}  // namespace talweg

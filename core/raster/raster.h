#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "core/io/error.h"
#include "core/raster/cell_allocator.h"

namespace talweg {

/// A grid of values, row by row from the north-west corner.
template <typename T>
class Raster {
 public:
  Raster() = default;
  Raster(int width, int height, const T& value = T{}) : Raster(unfilled(width, height)) {
    if (empty()) return;
    std::fill_n(data(), width, value);
    for (int y = 1; y < height; ++y) std::copy_n(data(), width, row(y));
  }
  /// A vector with an allocator of its own would copy cell by cell.
  Raster(const Raster& other) : width_(other.width_), height_(other.height_), cells_(other.cells_.size()) {
    std::copy(other.begin(), other.end(), begin());
  }
  Raster(Raster&&) noexcept = default;
  Raster& operator=(const Raster& other) {
    if (this != &other) *this = Raster(other);
    return *this;
  }
  Raster& operator=(Raster&&) noexcept = default;
  ~Raster() = default;

  /// For a caller that writes every cell before it reads one.
  static Raster unfilled(int width, int height) {
    if (width < 0 || height < 0 || std::int64_t{width} * height > std::numeric_limits<int>::max())
      throw Error("a raster of " + std::to_string(width) + " x " + std::to_string(height) + " cells is not possible");
    Raster raster;
    raster.width_ = width;
    raster.height_ = height;
    raster.cells_.resize(static_cast<std::size_t>(width) * height);
    return raster;
  }

  int width() const { return width_; }
  int height() const { return height_; }
  int size() const { return width_ * height_; }
  bool empty() const { return cells_.empty(); }
  bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < width_ && y < height_; }

  T& operator()(int x, int y) {
    assert(contains(x, y));
    return cells_[y * width_ + x];
  }
  const T& operator()(int x, int y) const {
    assert(contains(x, y));
    return cells_[y * width_ + x];
  }
  T& operator[](int index) { return cells_[index]; }
  const T& operator[](int index) const { return cells_[index]; }
  /// The nearest cell, for positions that may lie outside.
  const T& clamped(int x, int y) const { return (*this)(std::clamp(x, 0, width_ - 1), std::clamp(y, 0, height_ - 1)); }

  T* data() { return cells_.data(); }
  const T* data() const { return cells_.data(); }
  T* row(int y) { return data() + y * width_; }
  const T* row(int y) const { return data() + y * width_; }
  auto begin() { return cells_.begin(); }
  auto end() { return cells_.end(); }
  auto begin() const { return cells_.begin(); }
  auto end() const { return cells_.end(); }

  bool operator==(const Raster&) const = default;

 private:
  int width_ = 0;
  int height_ = 0;
  std::vector<T, CellAllocator<T>> cells_;
};

using Field = Raster<float>;
using Mask = Raster<std::uint8_t>;

struct Rgb {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  bool operator==(const Rgb&) const = default;
};

using Picture = Raster<Rgb>;

}  // namespace talweg

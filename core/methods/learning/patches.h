#pragma once

#include <functional>

#include "core/raster/orientation.h"
#include "core/raster/raster.h"
#include "core/raster/window.h"
#include "core/style/safetensors.h"

namespace talweg::methods {

/// A place as one method's networks see it.
struct Plate {
  std::string name;
  std::vector<Field> channels;
  Mask usable;
};

/// Counts a mask's marked cells in any window, in constant time (Crow 1984).
class Tally {
 public:
  explicit Tally(const Mask& mask);
  int count(const Window& window) const;
  double share(const Window& window) const { return 1.0 * count(window) / (window.width * window.height); }

 private:
  Raster<int> sums_;
};

struct PatchRules {
  int side = 0;
  /// Of Orientation's: 1 as they lie, 4 with mirror images, 8 with quarter turns too.
  unsigned orientations = Orientation::kCount;
  double leastUsable = 0.9;
  /// A further test, given a plate's index.
  std::function<bool(std::size_t, const Window&)> accepts;
};

/// The squares that every method learns from.
class Patches {
 public:
  struct Spot {
    int plate = 0;
    int left = 0;
    int top = 0;
  };

  Patches(std::vector<Plate> plates, const PatchRules& rules);

  bool empty() const { return spots_.empty(); }
  /// Throws Error if there are none. `cell` is in metres, and `needs` says what a square must be like.
  void require(double cell, const std::string& needs) const;

  const std::vector<Plate>& plates() const { return plates_; }
  Spot pick(std::uint64_t hash) const { return spots_[hash % spots_.size()]; }
  /// [count, channels, side, side]
  Tensor draw(std::uint64_t seed, int count) const;

 private:
  std::vector<Plate> plates_;
  int side_;
  unsigned orientations_;
  std::vector<Spot> spots_;
};

/// One image of [batch, channels, height, width].
Field planeOf(const Tensor& images, int index, int channel);

/// The middle `side` x `side` cells of each image.
Tensor middleOf(const Tensor& images, int side);

}  // namespace talweg::methods

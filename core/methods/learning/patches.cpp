#include "core/methods/learning/patches.h"

#include <fmt/core.h>

#include "core/raster/noise.h"

namespace talweg::methods {
namespace {

/// Beyond so many places for a square, they are set further apart.
constexpr double kMostSpots = 4e6;

}  // namespace

Tally::Tally(const Mask& mask) : sums_(mask.width() + 1, mask.height() + 1) {
  for (int y = 0; y < mask.height(); ++y)
    for (int x = 0; x < mask.width(); ++x)
      sums_(x + 1, y + 1) = (mask(x, y) != 0 ? 1 : 0) + sums_(x, y + 1) + sums_(x + 1, y) - sums_(x, y);
}

int Tally::count(const Window& window) const {
  return sums_(window.right(), window.bottom()) - sums_(window.left, window.bottom()) -
         sums_(window.right(), window.top) + sums_(window.left, window.top);
}

Patches::Patches(std::vector<Plate> plates, const PatchRules& rules)
    : plates_(std::move(plates)), side_(rules.side), orientations_(rules.orientations) {
  double cells = 0;
  for (const Plate& plate : plates_) cells += plate.usable.size();
  const int stride = 1 + static_cast<int>(std::sqrt(cells / kMostSpots));
  for (std::size_t index = 0; index < plates_.size(); ++index) {
    const Mask& usable = plates_[index].usable;
    const Tally tally(usable);
    for (int top = 0; top + side_ <= usable.height(); top += stride)
      for (int left = 0; left + side_ <= usable.width(); left += stride) {
        const Window window{left, top, side_, side_};
        if (tally.share(window) >= rules.leastUsable && (!rules.accepts || rules.accepts(index, window)))
          spots_.push_back({static_cast<int>(index), left, top});
      }
  }
}

void Patches::require(double cell, const std::string& needs) const {
  if (!empty()) return;
  std::string names;
  for (const Plate& plate : plates_) names += (names.empty() ? "" : ", ") + plate.name;
  throw Error(
      fmt::format("{0}: too little to learn from. This method needs a square of {1:.3g} x {1:.3g} km {2}. A "
                  "smaller cell needs less",
                  names, side_ * cell / 1000, needs));
}

Tensor Patches::draw(std::uint64_t seed, int count) const {
  Tensor batch{{count, static_cast<std::int64_t>(plates_.front().channels.size()), side_, side_}};
  batch.values.reserve(count * batch.shape[1] * side_ * side_);
  for (int index = 0; index < count; ++index) {
    const Spot spot = pick(hashAt(seed, index, 0));
    const Orientation turn{static_cast<unsigned>(hashAt(seed, index, 1) % orientations_)};
    for (const Field& channel : plates_[spot.plate].channels)
      for (int y = 0; y < side_; ++y)
        for (int x = 0; x < side_; ++x) {
          const auto [across, down] = turn.cellInOriginal(x, y, side_);
          batch.values.push_back(channel(spot.left + across, spot.top + down));
        }
  }
  return batch;
}

Field planeOf(const Tensor& images, int index, int channel) {
  Field plane(static_cast<int>(images.shape[3]), static_cast<int>(images.shape[2]));
  std::copy_n(images.values.begin() + (index * images.shape[1] + channel) * plane.size(), plane.size(), plane.begin());
  return plane;
}

Tensor middleOf(const Tensor& images, int side) {
  const std::int64_t whole = images.shape[3];
  const std::int64_t rim = (whole - side) / 2;
  Tensor middle{{images.shape[0], images.shape[1], side, side}};
  for (std::int64_t plane = 0; plane < images.shape[0] * images.shape[1]; ++plane)
    for (int y = 0; y < side; ++y) {
      const auto row = images.values.begin() + (plane * whole + rim + y) * whole + rim;
      middle.values.insert(middle.values.end(), row, row + side);
    }
  return middle;
}

}  // namespace talweg::methods

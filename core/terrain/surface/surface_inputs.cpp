#include "core/terrain/surface/surface_inputs.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/terrain/surface/network.h"

namespace talweg {
namespace {

constexpr float kLeastSlope = 0.002F;
constexpr float kLargestRiver = 1024;  // cells; beyond this, far-off edits must not matter

}  // namespace

SurfaceInputs::SurfaceInputs(Field heights, const Mask& sea, double cell, int level)
    : heights_(std::move(heights)),
      cell_(static_cast<float>(cell)),
      level_(level),
      rise_(blur(slopeOf(heights_, 1), 2.5F)),
      smooth_(blur(heights_, 3)),
      broad_(blur(smooth_, 6)),
      flow_(routeFlow(heights_, sea)),
      drained_(drainedCells(flow_)),
      breached_(breached(heights_, flow_)) {
  for (float& rise : rise_) rise += kLeastSlope * cell_;
}

void SurfaceInputs::describe(int x, int y, float* channels) const {
  const int cell = y * heights_.width() + x;
  const float height = heights_[cell];
  const float perRise = 1 / rise_[cell];
  const Gradient gradient = gradientAt(heights_, x, y);
  const float around =
      heights_.clamped(x - 1, y) + heights_.clamped(x + 1, y) + heights_.clamped(x, y - 1) + heights_.clamped(x, y + 1);
  const float river = std::log2(std::min(drained_[cell], kLargestRiver)) / 5;
  const int step = flow_.receiver[cell] - cell;
  const int south = step > 1 ? 1 : step < -1 ? -1 : 0;
  const float trunk = std::max(river - 0.6F, 0.0F);

  channels[kSlopeChannel] = gradient.east * perRise;
  channels[kSlopeChannel + 1] = gradient.south * perRise;
  channels[kRiverChannel] = trunk * static_cast<float>(step - south * heights_.width());
  channels[kRiverChannel + 1] = trunk * static_cast<float>(south);
  channels[4] = (around - 4 * height) * perRise;
  channels[5] = (height - smooth_[cell]) * perRise / 2;
  channels[6] = river - 0.4F;
  channels[7] = softLimit(3 * (height - breached_[cell]) * perRise, 3);  // a dam: the river runs in a gorge here
  channels[8] = std::log(rise_[cell] / cell_) / 2 + 1;
  channels[9] = level_ == 0 ? 1.0F : -1.0F;
  channels[10] = (height - broad_[cell]) * perRise / 4;
  for (int channel = 0; channel < kDescribedChannels; ++channel)
    channels[channel] = std::clamp(channels[channel], -6.0F, 6.0F);
}

void writeNoiseChannels(std::uint64_t hash, float* channels) {
  for (int channel = kDescribedChannels; channel < kInputChannels; ++channel, hash >>= 12U)
    channels[channel] = (static_cast<float>(hash & 0xFFFU) / 0xFFF - 0.5F) * 3.4641F;  // variance 1
}

}  // namespace talweg

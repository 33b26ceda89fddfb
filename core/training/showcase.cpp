#include "core/training/showcase.h"

#include "core/raster/field_math.h"
#include "core/raster/filters.h"
#include "core/raster/resample.h"
#include "core/style/style.h"
#include "core/terrain/surface/refine.h"

namespace talweg {
namespace {

constexpr int kShowcaseSide = 192;

}  // namespace

Picture greyHillshade(const Field& heights, double cell, float meanSlope) {
  const float gain = std::clamp(0.25F / std::max(meanSlope, 1e-3F), 1.0F, 6.0F) / static_cast<float>(cell);
  return tabulate(heights.width(), heights.height(), [&](int x, int y) {
    const Gradient rise = gradientAt(heights, x, y);
    const float east = gain * rise.east;
    const float south = gain * rise.south;
    const float light = (0.5F * (east + south) + 0.707F) / std::sqrt(east * east + south * south + 1);
    const auto grey = static_cast<std::uint8_t>(255 * std::clamp(light, 0.0F, 1.0F));
    return Rgb{grey, grey, grey};
  });
}

Showcase::Showcase(const TrainingData& data) : heights_(kShowcaseSide, kShowcaseSide), cell_(data.cell) {
  constexpr int kBlockSide = 32;
  constexpr int kBlocks = kShowcaseSide / kBlockSide;
  for (const TrainingRegion& region : data.regions) {
    const auto usable = [](float slope, std::uint8_t land, std::uint8_t measured) {
      return (land & measured) != 0 ? slope : 0;
    };
    const Field slopes =
        shrink(combine(usable, slopeOf(region.heights, cell_), region.land, region.measured), kBlockSide);
    for (int top = 0; top <= std::max(slopes.height() - kBlocks, 0) && !slopes.empty(); ++top)
      for (int left = 0; left <= std::max(slopes.width() - kBlocks, 0); ++left) {
        const float slope = shrink(crop(slopes, left, top, kBlocks, kBlocks), kBlocks)[0];
        if (slope <= slope_) continue;
        slope_ = slope;
        heights_ = crop(region.heights, left * kBlockSide, top * kBlockSide, kShowcaseSide, kShowcaseSide);
      }
  }
}

Picture Showcase::real() const {
  return greyHillshade(heights_, cell_, slope_);
}

Picture Showcase::madeBy(const SurfaceNetwork& network) const {
  Field land = shrink(heights_, 1 << kLearnedLevels);
  for (int level = kLearnedLevels - 1; level >= 0; --level) {
    const NetworkShare share{&network, Field(land.width(), land.height(), 1)};
    land = refine(SurfaceInputs(std::move(land), {}, cell_ * (2 << level), level), {share},
                  {static_cast<std::uint64_t>(level)});
  }
  return greyHillshade(land, cell_, slope_);
}

}  // namespace talweg

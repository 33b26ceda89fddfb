#pragma once

#include <vector>

#include "core/raster/raster.h"
#include "core/terrain/cover_class.h"

namespace talweg {

/// One of an engine's textures, which stands for one kind of cover or several.
struct SplatLayer {
  std::vector<int> covers;  ///< indices into CoverWeights

  const char* name() const { return kCoverNames[covers.front()]; }

  std::uint8_t weight(const CoverWeights& weights) const {
    int sum = 0;
    for (const int cover : covers) sum += weights[cover];
    return static_cast<std::uint8_t>(sum);
  }
};

/// Each kind of cover is in just one of the `count` layers, so their weights still total 255.
std::vector<SplatLayer> mergeCover(int count);

/// Terrain3D's control value: the two strongest layers and the second one's share.
std::uint32_t controlValue(const CoverWeights& weights, const std::vector<SplatLayer>& layers);

/// The colour by which Roblox knows the strongest layer's material.
Rgb robloxColourKey(const CoverWeights& weights, const std::vector<SplatLayer>& layers);

}  // namespace talweg

#include "core/export/layers/splat.h"

namespace talweg {
namespace {

/// In the order in which a layer is given up, with the one that it joins. Water goes first: engines draw it themselves,
/// and the terrain under it is a bed.
constexpr std::array<std::pair<CoverClass, CoverClass>, 9> kCoverMerges{{{CoverClass::Water, CoverClass::Sand},
                                                                         {CoverClass::Wetland, CoverClass::Grass},
                                                                         {CoverClass::Scrub, CoverClass::Grass},
                                                                         {CoverClass::Scree, CoverClass::Rock},
                                                                         {CoverClass::BuiltUp, CoverClass::Rock},
                                                                         {CoverClass::Farmland, CoverClass::Grass},
                                                                         {CoverClass::Forest, CoverClass::Grass},
                                                                         {CoverClass::Sand, CoverClass::Rock},
                                                                         {CoverClass::Snow, CoverClass::Rock}}};

/// Water gets its bed: the key for Water would make the ground itself of water, and leave the sea without a floor.
constexpr std::array<Rgb, kCoverLayers> kRobloxKeys{{
    {0x6A, 0x7F, 0x3F},  // grass: Grass
    {0x66, 0x5C, 0x3B},  // farmland: Ground
    {0x6A, 0x7F, 0x3F},  // scrub: Grass
    {0x73, 0x84, 0x4A},  // forest: LeafyGrass
    {0x66, 0x6C, 0x6F},  // rock: Rock
    {0x3F, 0x7F, 0x6B},  // scree: Slate
    {0x8F, 0x7E, 0x5F},  // sand: Sand
    {0xC3, 0xC7, 0xDA},  // snow: Snow
    {0x3A, 0x2E, 0x24},  // wetland: Mud
    {0x8F, 0x7E, 0x5F},  // water: Sand
    {0x94, 0x94, 0x8C},  // built-up: Pavement
}};

struct WeightedLayer {
  unsigned index = 0;
  unsigned weight = 0;
};

std::array<WeightedLayer, 2> strongestTwo(const CoverWeights& weights, const std::vector<SplatLayer>& layers) {
  std::array<WeightedLayer, 2> best;
  for (unsigned index = 0; index < layers.size(); ++index) {
    const unsigned weight = layers[index].weight(weights);
    if (weight > best[1].weight) best[1] = {index, weight};
    if (best[1].weight > best[0].weight) std::swap(best[0], best[1]);
  }
  return best;
}

}  // namespace

std::vector<SplatLayer> mergeCover(int count) {
  std::vector<SplatLayer> layers(kCoverLayers);
  for (int cover = 0; cover < kCoverLayers; ++cover) layers[cover].covers = {cover};
  for (int merge = 0; merge < kCoverLayers - count; ++merge) {
    std::vector<int>& from = layers[layerOf(kCoverMerges.at(merge).first)].covers;
    std::vector<int>& into = layers[layerOf(kCoverMerges.at(merge).second)].covers;
    into.insert(into.end(), from.begin(), from.end());
    from.clear();
  }
  std::erase_if(layers, [](const SplatLayer& layer) { return layer.covers.empty(); });
  return layers;
}

std::uint32_t controlValue(const CoverWeights& weights, const std::vector<SplatLayer>& layers) {
  const auto [base, overlay] = strongestTwo(weights, layers);
  if (overlay.weight == 0) return base.index << 27U | base.index << 22U;
  const unsigned both = base.weight + overlay.weight;
  return base.index << 27U | overlay.index << 22U | (255 * overlay.weight + both / 2) / both << 14U;
}

Rgb robloxColourKey(const CoverWeights& weights, const std::vector<SplatLayer>& layers) {
  return kRobloxKeys[layers[strongestTwo(weights, layers)[0].index].covers.front()];
}

}  // namespace talweg

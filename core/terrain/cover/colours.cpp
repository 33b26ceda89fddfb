#include "core/terrain/cover/colours.h"

#include "core/raster/field_math.h"
#include "core/raster/row_math.h"

namespace talweg {
namespace {

using LayerTones = std::array<Run, kCoverLayers>;

struct Texture {
  /// How much the brightness varies with Sites::grain and Sites::crowns.
  float grain;
  float crowns;
  /// How far the colour fades into a rival's. Fields, woods and snow have sharp edges; grass thins out into stones.
  float fading;
};

/// By layer.
constexpr std::array<Texture, kCoverLayers> kTextures{{{0.035F, 0.015F, 1},
                                                       {0.015F, 0.008F, 0},
                                                       {0.06F, 0.12F, 0.9F},
                                                       {0.07F, 0.17F, 0.3F},
                                                       {0.06F, 0.07F, 0.8F},
                                                       {0.035F, 0.04F, 1},
                                                       {0.015F, 0.01F, 1},
                                                       {0.006F, 0, 0.15F},
                                                       {0.06F, 0.04F, 1},
                                                       {0, 0, 0},
                                                       {0.07F, 0.08F, 0.6F}}};

/// Where each layer's colour would lie between its material's two.
TALWEG_VECTORISED void findTones(const Sites& sites, const Conditions& conditions, const Climate& climate,
                                 const Choices& choices, LayerTones& tones) {
  using enum CoverClass;
  const float usual = climate.moisture;
  const float treeLine = climate.treeLine;
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float parched = std::min(std::max(usual - conditions.moisture[x], -0.2F), 0.3F);
    const float aboveTrees = conditions.zone[x] - treeLine;
    const float alpine = smoothStep(-500, 500, aboveTrees);
    const float conifers = smoothStep(-1300, -200, aboveTrees);
    // Beds of rock crop out along the contours.
    const float beds = sites.height[x] / 130 + 0.5F * sites.region[x] + 0.12F * sites.woods[x];
    const float stratum = std::abs(beds - static_cast<float>(static_cast<int>(beds + 1024.5F) - 1024)) - 0.25F;
    tones[layerOf(Grass)][x] =
        0.36F + 1.3F * parched + 0.4F * alpine + 0.1F * sites.stone[x] + 0.25F * (choices.crop[x] - 0.5F);
    // The poorest fields are left for hay.
    const float tilled = 0.45F + 0.55F * smoothStep(0, 1.5F, choices.margin[x]);
    tones[layerOf(Farmland)][x] =
        0.3F + tilled * (choices.crop[x] - 0.3F) + 0.8F * parched + 0.04F * sites.stone[x] + 0.06F * sites.region[x];
    tones[layerOf(Scrub)][x] = 0.5F + 2.2F * parched - 0.1F * sites.brush[x] + 0.08F * sites.stone[x];
    tones[layerOf(Forest)][x] = 0.66F + 0.9F * parched - 0.4F * conifers + 0.2F * sites.brush[x];
    tones[layerOf(Rock)][x] = 0.5F + 0.5F * stratum + 0.15F * sites.region[x] - 0.12F * sites.brush[x];
    tones[layerOf(Scree)][x] = 0.5F + 0.2F * stratum + 0.14F * sites.region[x] + 0.1F * sites.woods[x] +
                               0.05F * sites.wetness[x] - 0.5F * sites.ridge[x] + 0.2F * sites.sediment[x];
    tones[layerOf(Sand)][x] = 0.42F + 0.07F * sites.wetness[x] + 0.12F * sites.region[x] + 0.1F * sites.stone[x];
    tones[layerOf(Snow)][x] = 0.8F + 1.5F * sites.ridge[x] + 0.1F * sites.stone[x];
    tones[layerOf(Wetland)][x] = 0.5F + 0.3F * sites.brush[x];
    tones[layerOf(Water)][x] = 0.5F;
    tones[layerOf(BuiltUp)][x] = 0.55F + 0.2F * sites.grain[x];
  }
}

/// Adds a layer's colour to the cells that have some of it.
TALWEG_VECTORISED void addMaterial(MaterialColours material, Texture texture, const Run& shares, const Run& tones,
                                   const Sites& sites, RunColours& colours) {
  const std::array<float, 3> deep{1.0F * material.deep.red, 1.0F * material.deep.green, 1.0F * material.deep.blue};
  const std::array<float, 3> range{material.pale.red - deep[0], material.pale.green - deep[1],
                                   material.pale.blue - deep[2]};
#pragma GCC ivdep
  for (int x = 0; x < kRunLength; ++x) {
    const float tone = std::min(std::max(tones[x], -0.1F), 1.1F);
    const float light = shares[x] * (1 + texture.grain * sites.grain[x] + texture.crowns * sites.crowns[x]);
    colours[0][x] += light * (deep[0] + tone * range[0]);
    colours[1][x] += light * (deep[1] + tone * range[1]);
    colours[2][x] += light * (deep[2] + tone * range[2]);
  }
}

}  // namespace

void mixMaterials(const Sites& sites, const Conditions& conditions, const Climate& climate, const Choices& choices,
                  RunColours& colours) {
  LayerTones tones;
  findTones(sites, conditions, climate, choices, tones);
  LayerTones shares{};
  unsigned present = 0;
  for (int x = 0; x < kRunLength; ++x) {
    const int layer = choices.layer[x];
    const bool field = coverOfLayer(layer) == CoverClass::Farmland;
    const int second = field ? static_cast<int>(layerOf(CoverClass::Forest)) : choices.second[x];
    const float closeness = std::max(1 - choices.margin[x] / 2.5F, 0.0F);
    const float fade =
        field ? choices.hedge[x] : 0.5F * kTextures[layer].fading * kTextures[second].fading * closeness * closeness;
    shares[second][x] = fade;
    shares[layer][x] += 1 - fade;
    present |= 1U << layer | 1U << second;
  }
  colours = {};
  for (int layer = 0; layer < kCoverLayers; ++layer)
    if ((present >> layer & 1U) != 0)
      addMaterial(climate.materials[layer], kTextures[layer], shares[layer], tones[layer], sites, colours);
}

void applyLearnedColour(const LearnedColour& learned, const Sites& sites, const Choices& choices, RunColours& colours) {
  SiteInputs inputs;
  describeSites(sites, learned.heights, inputs);
  // The network blames the sun's shading on the aspect. Without one, it gives the ground's own colour.
  inputs[NorthInput].fill(0);
  inputs[EastInput].fill(0);
  RunColours seen;
  learned.network.run(inputs, seen);
  for (int x = 0; x < kRunLength; ++x) {
    const LearnedColour::Layer& layer = learned.layers[choices.layer[x]];
    const float noise = coverOfLayer(choices.layer[x]) == CoverClass::Farmland
                            ? 3 * (choices.crop[x] - 0.5F - choices.hedge[x])
                            : 0.4F * (sites.grain[x] - sites.woods[x] + sites.stone[x]);
    for (std::size_t channel = 0; channel < colours.size(); ++channel) {
      const float value = 0.5F + seen[channel][x] + layer.offset[channel] + noise * layer.spread[channel];
      colours[channel][x] += layer.trust * (255 * value - colours[channel][x]);
    }
  }
}

}  // namespace talweg

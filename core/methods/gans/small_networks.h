#pragma once

#include "core/methods/learning/recipe.h"

// What the small presets of the four GANs share. The papers' plain stacks need hours to draw a smooth slope, because
// a slope is a tiny part of the range of heights. These networks make and judge each scale on its own.
namespace talweg::methods {

inline constexpr int kSmallPatchSide = 64;

/// Doubles `generator` `depth` times. Each level adds noise, and adds its own detail to the output.
void addSmallTrunk(Network& generator, int depth, int outputs);

/// It sees slopes, and gives a verdict at each of three scales. A Wasserstein critic only takes means, which a few
/// spikes would satisfy, so its slopes must saturate.
Network smallCritic(std::string name, int channels, float noiseOnOthers, bool saturates = false);

Duel smallDuel();

/// Gives a recipe these networks, with their batch and their duel.
void makeSmall(Recipe& recipe, Network generator, int depth, int channels, float noiseOnOthers, bool saturates = false);

}  // namespace talweg::methods

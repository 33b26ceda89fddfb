#pragma once

#include "core/methods/learning/recipe.h"

// What the small presets of the four GANs share. The papers' plain stacks need hours to draw a smooth slope, because
// a slope is a tiny part of the range of heights. These networks make and judge each scale on its own.
namespace talweg::methods {

inline constexpr int kSmallPatchSide = 64;

/// Doubles `generator` `depth` times. Each level adds noise, and adds its own detail to the output.
void addSmallTrunk(Network& generator, int depth, int outputs);

/// The same, but each level after the first sees only noise and the land so far. Where plains lie beside mountains,
/// levels that see coarser levels' features learn to draw scarps along their contours, which close into rings. Heights
/// invite some of that too, but without them a level cannot tell where the sea is.
void addSmallCascade(Network& generator, int depth, int outputs, bool seesHeights);

/// Makes `critic` see slopes, and give a verdict at each of three scales.
void addSmallCritic(Network& critic, float noiseOnOthers);

/// The same for a cascade, whose every level needs its own slopes judged. The finest saturate, or a few spikes would
/// satisfy the critic.
void addCascadeCritic(Network& critic, float noiseOnOthers);

Duel smallDuel();

/// Gives a recipe these networks, with the small batches and duel.
void makeSmall(Recipe& recipe, Network generator, Network critic);

}  // namespace talweg::methods

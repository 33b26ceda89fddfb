#pragma once

#include "core/export/engines/preset.h"

// Sizes are those of the whole, which is cut into `tiles`.
namespace talweg {

/// Throws a UsageError that names the nearest legal sizes.
void requireLegalSize(const EnginePreset& preset, GridSize size, GridSize tiles);

/// A legal size with at least as many cells as `wanted`, if there is one, and about its shape. Where the shape must
/// change, land that `isCropped` is measured by its shorter side.
GridSize legalSizeFor(const EnginePreset& preset, GridSize wanted, GridSize tiles, bool isCropped);

/// The sizes to offer, smallest first. They have the land's `shape` where the engine allows it.
std::vector<GridSize> usualSizes(const EnginePreset& preset, GridSize tiles, GridSize shape);

/// The best of the rule's steps that a legal size is made of.
int stepOf(const SizeRule& rule, GridSize size, GridSize tiles);

}  // namespace talweg

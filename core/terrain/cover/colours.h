#pragma once

#include "core/terrain/cover/biome.h"

namespace talweg {

/// Each cell's colour from the materials of the layers that it was given.
void mixMaterials(const Sites& sites, const Conditions& conditions, const Climate& climate, const Choices& choices,
                  RunColours& colours);

/// Replaces them with what was learned from imagery, for the layers that the imagery showed.
void applyLearnedColour(const LearnedColour& learned, const Sites& sites, const Choices& choices, RunColours& colours);

}  // namespace talweg

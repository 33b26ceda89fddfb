#pragma once

#include "core/terrain/landscape/landscape.h"
#include "core/terrain/world/layer.h"

// The two kinds of TerrainSource. `asked` may have a column and a row more than land that wraps.
namespace talweg {

/// For land that is held whole and has been carved. It is covered when cover is first asked for.
std::unique_ptr<TerrainSource> wholeSource(Terrain land, Landscape landscape, OutputGrid asked);

/// For eroded land in blocks, which it carves and covers in blocks. `expected` is the range of a coarser version. Finer
/// land is eased into a range that is a little wider: by `leeway` metres at most.
std::unique_ptr<TerrainSource> blockSource(std::unique_ptr<Layer> land, Landscape landscape, OutputGrid asked,
                                           Terrain overview, HeightRange expected, float leeway,
                                           const BlockSettings& blocks);

HeightRange rangeOf(const Field& heights);

}  // namespace talweg

#pragma once

#include <cstdint>

#include "core/sketch/sketch.h"

namespace talweg {

enum class MapTemplate : std::uint8_t { Island, Continent, Archipelago, Valley, Blank, Random };
inline constexpr int kMapTemplateCount = 6;

/// A map to start from; Blank is all ocean. Throws UsageError for a side outside 1 to kMaxSketchSide.
Sketch sketchFromTemplate(MapTemplate kind, int columns, int rows, std::uint64_t seed);

}  // namespace talweg

#pragma once

#include "core/export/engines/height_mapping.h"

namespace talweg {

/// The text beside an export: what to type into the engine, what the layers hold, where the land lies and who made its
/// data. It is the same whichever tile is written.
std::string importInstructions(const ExportPlan& plan, const HeightMapping& mapping, const TerrainSource& source);

}  // namespace talweg

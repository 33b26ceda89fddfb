#pragma once

#include "core/io/json.h"
#include "core/sketch/sketch.h"

// The members that a project and the clipboard share.
namespace talweg {

/// Writes "hexes", and each of "heights", "ruggedness", "hexStyles", "hexCover", "lines" and "towns" that is needed.
void writeSketchMembers(const Sketch& sketch, JsonWriter& writer);

Sketch readSketchMembers(const JsonValue& document);

}  // namespace talweg

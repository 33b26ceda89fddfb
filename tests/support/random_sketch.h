#pragma once

#include "core/project/project.h"

// For use inside a RapidCheck property.
namespace talweg::test {

/// From `least` to `most`, both included.
int pick(int least, int most);
HexIndex pickHex(const Sketch& sketch);
/// With painted cover, lines of every kind, and towns.
Sketch pickSketch();
LandscapeSettings pickLandscape();
Project pickProject();

}  // namespace talweg::test

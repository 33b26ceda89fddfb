#pragma once

#include "core/project/project.h"

// For use inside a RapidCheck property.
namespace talweg::test {

/// From `least` to `most`, both included.
int pick(int least, int most);
HexIndex pickHex(const Sketch& sketch);
Sketch pickSketch();
Project pickProject();

}  // namespace talweg::test

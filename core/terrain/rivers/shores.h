#pragma once

#include "core/terrain/rivers/channels.h"

namespace talweg {

/// A lake's outline along the contour of its level, with its islands as holes. A joined edge cuts it into parts.
Lake outlineLake(const Tract& tract, const LakeCells& lake);

}  // namespace talweg

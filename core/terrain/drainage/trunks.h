#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Relief (see patch_library.h) that holds only the trunk valleys: water routed over `mean`, and each cell sunk as
/// far as the style's cells with that much water are. It includes the drawn rivers.
Field trunkRelief(const Layout& layout, const Project& project, const Field& mean);

}  // namespace talweg

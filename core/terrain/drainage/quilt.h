#pragma once

#include "core/jobs/progress.h"
#include "core/terrain/drainage/patch_library.h"
#include "core/terrain/layout/layout.h"

namespace talweg {

/// Relief (see patch_library.h) made of patches of the styles' real land, each chosen to follow the valleys of `guide`
/// and to go on from the patches beside it. So a style's valleys, faces, plateaus and grain are its region's own.
Field quiltRelief(const Layout& layout, const Setting& setting, const Field& guide, std::uint64_t seed,
                  const Progress& progress);

}  // namespace talweg

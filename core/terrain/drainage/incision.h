#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Scales the quilt until its slopes are the layout's, and lets rivers work on it, so that the narrow valleys that
/// its seams cut short join into one branching network.
/// `relief` is in metres above `mean`.
void incise(const Layout& layout, const Field& mean, Field& relief);

}  // namespace talweg

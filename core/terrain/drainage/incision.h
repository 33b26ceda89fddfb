#pragma once

#include "core/terrain/layout/layout.h"

namespace talweg {

/// Joins the valleys that the quilt's seams cut short, and scales its relief until its slopes are the layout's.
/// `relief` is in metres above `mean`.
void incise(const Layout& layout, const Field& mean, Field& relief);

}  // namespace talweg

#pragma once

#include <functional>

#include "core/terrain/features.h"

namespace talweg {

/// Every position scaled and then shifted.
Features moved(Features features, Point scale, Point shift);

/// What lies on a terrain of this extent. Lines are cut at its edge; an area stays whole if any of it may be inside.
Features clippedTo(Features features, Point extent);

/// For a map that wraps after `period` metres, or 0: with copies of what comes within `reach` of it from the periods
/// around.
Features withNeighbours(const Features& features, Point period, double reach);

/// Leads each river that ends at the edge of the ground from `first` to `last` on down to the edge of a terrain of
/// `extent`, where that lies further out, in steps of `step` metres.
void leadRiversOut(Features& features, Point first, Point last, Point extent, double step,
                   const std::function<float(Point)>& heightAt);

}  // namespace talweg

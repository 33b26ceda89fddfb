#pragma once

#include "core/methods/pixel_rnn/cascade.h"
#include "core/raster/resample.h"
#include "core/style/style.h"

namespace talweg::methods {

/// The cascade's sketches for hexes, on a grid of its first level that is measured in sketch units. Roads, rivers and
/// buildings follow the drawn lines and the towns; a mark of which nothing is drawn is an empty raster.
MapRasters greySketchOf(const Sketch& sketch, const Style& style, const Sampling& grid);

}  // namespace talweg::methods

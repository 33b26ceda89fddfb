#pragma once

#include "core/style/style.h"
#include "core/training/regions.h"

namespace talweg {

/// The parts of a style that are measured rather than trained: its exemplars and its classes' heights.
Style fitStyle(const TrainingData& data);

}  // namespace talweg

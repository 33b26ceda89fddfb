#pragma once

#include "core/raster/raster.h"

// How alike two images are. Both have one size, and values from 0 to 255.
namespace talweg::methods {

/// Wang et al. (2004), as scikit-image computes it: the mean over all windows of 7 x 7.
double structuralSimilarity(const Field& one, const Field& other);

double meanSquaredError(const Field& one, const Field& other);

/// The share that their histograms of 256 bins have in common.
double histogramAgreement(const Field& one, const Field& other);

}  // namespace talweg::methods

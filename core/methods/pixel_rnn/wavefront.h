#pragma once

#include <functional>
#include <vector>

#include "core/jobs/progress.h"

namespace talweg::methods {

struct Pixel {
  int x = 0;
  int y = 0;
};

/// Calls `make` with batches of pixels, each pixel once and after all of its recurrent window. That window reaches two
/// to the right in the row above, so the pixels with one x + 3y do not depend on each other, and the result is that
/// of going row by row.
void alongWavefronts(int width, int height, const std::function<void(std::vector<Pixel>&)>& make,
                     const Progress& progress = {});

}  // namespace talweg::methods

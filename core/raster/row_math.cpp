#include "core/raster/row_math.h"

namespace talweg {

TALWEG_VECTORISED void addScaled(float* sum, const float* values, float weight, int count) {
#pragma omp simd
  for (int index = 0; index < count; ++index) sum[index] += weight * values[index];
}

}  // namespace talweg

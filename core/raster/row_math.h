#pragma once

/// Compiles a function for each instruction set, to be chosen at run time. Only for loops whose rounding does not
/// depend on the vector width.
#if defined(__x86_64__) && !defined(__clang__)
#define TALWEG_VECTORISED [[gnu::target_clones("avx512f", "avx2", "default")]]
#else
#define TALWEG_VECTORISED
#endif

namespace talweg {

/// sum[i] += weight * values[i]
void addScaled(float* sum, const float* values, float weight, int count);

}  // namespace talweg

#pragma once

#include "core/style/safetensors.h"
#include "core/terrain/surface/network.h"

namespace talweg {

/// The tensors "surface.N.weight", shaped [3, 3, inputs, outputs], and "surface.N.bias".
Tensors tensorsOf(const SurfaceNetwork& network);

/// Throws Error unless they form a network.
SurfaceNetwork networkFrom(const Tensors& tensors);

}  // namespace talweg

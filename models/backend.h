#pragma once

#include "core/training/trainer.h"

namespace talweg::models {

/// libtorch, on CUDA if there is a device.
const Backend& torchBackend();

}  // namespace talweg::models

#pragma once

#include "core/training/trainer.h"

namespace talweg::models {

std::unique_ptr<SurfaceTrainer> makeTorchTrainer(const Tensors& start, std::uint64_t seed);

}  // namespace talweg::models

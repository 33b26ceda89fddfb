#pragma once

#include <memory>

#include "core/methods/learning/learner.h"

namespace talweg::models {

/// On the GPU if there is one, and else with the calling thread's thread count.
std::unique_ptr<methods::Learner> makeTorchLearner(const std::vector<methods::Network>& networks,
                                                   const Tensors& weights);

}  // namespace talweg::models

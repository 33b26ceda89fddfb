#include "models/backend.h"

#include "models/methods/torch_learner.h"
#include "models/surface/layers.h"
#include "models/surface/torch_trainer.h"

namespace talweg::models {

const Backend& torchBackend() {
  static const Backend kBackend{makeTorchTrainer, runWithTorch, device().is_cuda(), makeTorchLearner};
  return kBackend;
}

}  // namespace talweg::models

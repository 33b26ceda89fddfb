#include "models/backend.h"

#include "models/surface/layers.h"
#include "models/surface/torch_trainer.h"

namespace talweg::models {

const Backend& torchBackend() {
  static const Backend kBackend{makeTorchTrainer, runWithTorch, device().is_cuda()};
  return kBackend;
}

}  // namespace talweg::models

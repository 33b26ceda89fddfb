#include "app/modules/models_module.h"

#include "models/backend.h"

const talweg::Backend* talwegBackend() {
  return &talweg::models::torchBackend();
}

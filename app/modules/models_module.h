#pragma once

#include "app/modules/module.h"
#include "core/training/trainer.h"

extern "C" const talweg::Backend* talwegBackend();

namespace talweg::app {

/// Loads libtorch, which takes most of a second.
inline const Backend& loadBackend() {
  return *moduleFunction<decltype(talwegBackend)>("models", "talwegBackend")();
}

}  // namespace talweg::app

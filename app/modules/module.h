#pragma once

#include <dlfcn.h>

#include <string>

#include "core/io/error.h"
#include "core/io/locations.h"

namespace talweg::app {

/// An `extern "C"` function of one of Talweg's modules. The module stays loaded.
template <typename Function>
Function& moduleFunction(const std::string& module, const char* name) {
  void* library = dlopen((moduleFolder() / (module + ".so")).c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr) throw Error("the " + module + " module cannot be loaded: " + dlerror());
  return *reinterpret_cast<Function*>(function);
}

}  // namespace talweg::app

#pragma once

#include <CLI/CLI.hpp>
#include <optional>

#include "core/methods/method.h"

namespace talweg::app {

inline constexpr const char* kMethodsGroup = "Published methods";

/// Adds `--method NAME`. Talweg's own leaves `method` unset.
void addMethodOption(CLI::App& command, std::optional<methods::Method>& method);

/// Throws UsageError if any of these options was given. `owner` is what they belong to.
void refuseOptions(const CLI::App& command, std::initializer_list<const char*> names, const std::string& owner);

}  // namespace talweg::app

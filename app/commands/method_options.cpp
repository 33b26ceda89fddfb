#include "app/commands/method_options.h"

#include <fmt/core.h>

#include "core/io/error.h"
#include "core/io/text.h"

namespace talweg::app {

void addMethodOption(CLI::App& command, std::optional<methods::Method>& method) {
  std::string names = "talweg";
  for (const methods::Method each : methods::kMethods) names += std::string(", ") + methods::nameOf(each);
  const auto parse = [&method, names](const std::string& text) {
    method = methods::methodNamed(text);
    if (!method && foldCase(text) != "talweg")
      throw CLI::ValidationError("--method", fmt::format("{} is not one of {}", excerpt(text), names));
  };
  command.add_option_function<std::string>("--method", parse, "How the land is made: " + names)
      ->type_name("NAME")
      ->group(kMethodsGroup);
}

void refuseOptions(const CLI::App& command, std::initializer_list<const char*> names, const std::string& owner) {
  for (const char* name : names)
    if (command.count(name) > 0) throw UsageError(fmt::format("{} is only for {}", name, owner));
}

}  // namespace talweg::app

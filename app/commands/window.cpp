#include "app/commands/commands.h"
#include "app/modules/module.h"
#include "app/modules/window_module.h"

namespace talweg::app {

void addWindowCommand(CLI::App& program) {
  const auto file = std::make_shared<std::string>();
  program.add_option("PROJECT", *file, "With no command, the window opens: on this map or place, or on an example");
  program.callback([&program, file] {
    if (!program.get_subcommands().empty()) {
      if (!file->empty()) throw UsageError(*file + ": nothing may come before the command");
      return;
    }
    std::error_code unknown;
    if (!file->empty() && !std::filesystem::exists(*file, unknown)) {
      if (file->find_first_of("./") != std::string::npos) throw FileError(*file, "no such file");
      throw UsageError(*file + ": no such command or file; see talweg --help");
    }
    moduleFunction<decltype(talwegWindow)>("window", "talwegWindow")(*file);
  });
}

}  // namespace talweg::app

#include <fmt/core.h>

#include "app/commands/commands.h"
#include "core/style/style_file.h"
#include "core/style/style_library.h"

namespace talweg::app {

void addStylesCommand(CLI::App& program, Console& console) {
  program.add_subcommand("styles", "List the bundled styles and your own")->callback([&console] {
    for (const StyleEntry& entry : listStyles()) {
      try {
        const Style style = readStyle(entry.path);
        fmt::print("{:<14} {:<8} {:>4.3g} m  {}\n", entry.name, entry.bundled ? "bundled" : "yours", style.cell,
                   style.description);
      } catch (const FileError& error) {
        console.warn(error.what());
      }
    }
    console.note("Your own styles go in " + userStyleFolder().string());
  });
}

}  // namespace talweg::app

#include "app/commands/commands.h"
#include "app/commands/export_options.h"

namespace talweg::app {

void addGenerateCommand(CLI::App& program, Console& console) {
  const auto sketch = std::make_shared<std::string>();
  const auto options = std::make_shared<ExportOptions>();
  CLI::App& command = *program.add_subcommand("generate", "Make terrain from a sketch, for an engine or as files");
  command.add_option("SKETCH", *sketch, "A .talweg project, a text sketch or another tool's map")->required();
  options->addTo(command, console);
  addMethodOption(command);
  command.callback([sketch, options, &console] { options->exportSketch(*sketch, console); });
}

}  // namespace talweg::app

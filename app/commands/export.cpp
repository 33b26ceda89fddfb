#include "app/commands/commands.h"
#include "app/commands/export_options.h"
#include "core/project/open_sketch.h"

namespace talweg::app {

void addExportCommand(CLI::App& program, Console& console) {
  const auto sources = std::make_shared<std::vector<std::string>>();
  const auto options = std::make_shared<ExportOptions>();
  CLI::App& command = *program.add_subcommand("export", "Write a real place or a sketch for an engine, or as files");
  command.add_option("SOURCE", *sources, "A region, elevation files as one mosaic, a sketch or a project")->required();
  options->addTo(command, console);
  command.callback([sources, options, &console] {
    if (sources->size() == 1 && isSketchFile(sources->front()))
      options->exportSketch(sources->front(), console);
    else
      options->exportPlace({sources->begin(), sources->end()}, console);
  });
}

}  // namespace talweg::app

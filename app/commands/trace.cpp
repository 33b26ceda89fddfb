#include "core/terrain/trace.h"

#include "app/commands/commands.h"
#include "app/commands/sketch_options.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/project/project_file.h"
#include "core/style/style_library.h"

namespace talweg::app {
namespace {

/// Generated terrain is read by the classes of the style that made it, if that is here.
std::string styleToTraceBy(const Terrain& terrain) {
  for (const StyleEntry& entry : listStyles())
    if (entry.name == terrain.style) return entry.name;
  return kDefaultStyle;
}

}  // namespace

void addTraceCommand(CLI::App& program, Console& console) {
  struct Options {
    std::vector<std::string> sources;
    std::string output;
    std::optional<std::string> style;
    SourceSettings source;
    TraceSettings trace;
  };
  const auto options = std::make_shared<Options>();
  CLI::App& command = *program.add_subcommand("trace", "Turn a real place into a sketch");
  command.add_option("SOURCE", options->sources, "A region, or elevation files as one mosaic")->required();
  command.add_option("-o,--output", options->output, "The .talweg project to write")->required()->type_name("PROJECT");
  addCellOption(command, options->source.cell, "The cell size; the source's unless given");
  command.add_option("--hex", options->trace.hexCells, "A hex's width in cells")
      ->capture_default_str()
      ->type_name("CELLS");
  command.add_flag("--rivers", options->trace.rivers, "Keep the main rivers as lines");
  command
      .add_option("--style", options->style, "The project's style, which also says what counts as hills or mountains")
      ->type_name("NAME|FILE");
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, &console] {
    requireWritable(options->output);
    const Terrain terrain =
        openSource({options->sources.begin(), options->sources.end()}, options->source, console.progress());
    const std::string name = options->style.value_or(styleToTraceBy(terrain));
    const std::shared_ptr<const Style> style = findStyle(name);
    Project project = trace(terrain, *style, options->trace, console.progress());
    project.style = name;
    recordOrigin(project, {{name, style}});
    saveProject(project, options->output);
  });
}

}  // namespace talweg::app

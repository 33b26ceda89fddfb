#include "app/commands/commands.h"
#include "app/commands/sketch_options.h"
#include "core/export/heightmap.h"

namespace talweg::app {

void addGenerateCommand(CLI::App& program, Console& console) {
  struct Options {
    std::string sketch;
    std::string output;
    GridRequest grid;
    SketchOptions generation;
  };
  const auto options = std::make_shared<Options>();
  CLI::App& command = *program.add_subcommand("generate", "Make a heightmap from a sketch");
  command.add_option("SKETCH", options->sketch, "A .talweg project, a text sketch or another tool's map")->required();
  command.add_option("-o,--output", options->output, "A .tif (float metres), or a .png, .raw or .r16 (16-bit)")
      ->required()
      ->type_name("OUT");
  addSizeOption(command, options->grid.size, "Cells; ocean surrounds a sketch of another shape");
  addCellOption(command, options->grid.cell,
                "The cell size; the style's unless given. With --size, hexes are sized to fit");
  options->generation.addTo(command);
  addMethodOption(command);
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, &console] {
    requireHeightmapPath(options->output);
    const Terrain terrain = options->generation.generate(options->sketch, options->grid, console);
    writeHeightmap(terrain, options->output, console.progress());
  });
}

}  // namespace talweg::app

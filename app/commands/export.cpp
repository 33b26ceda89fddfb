#include <fmt/core.h>

#include "app/commands/commands.h"
#include "app/commands/sketch_options.h"
#include "core/export/heightmap.h"
#include "core/export/resample_heights.h"
#include "core/geo/source.h"
#include "core/project/open_sketch.h"

namespace talweg::app {
namespace {

struct ExportOptions {
  std::vector<std::string> sources;
  std::string output;
  GridRequest grid;
  SketchOptions generation;
};

Terrain terrainToExport(const ExportOptions& options, Console& console) {
  const std::string& first = options.sources.front();
  if (options.sources.size() == 1 && isSketchFile(first))
    return options.generation.generate(first, options.grid, console);

  if (options.generation.style || options.generation.seed)
    throw UsageError(first + " is not a sketch, so --style and --seed do not apply");
  if (options.grid.size && options.grid.cell) throw UsageError("a real place takes --size or --cell, but not both");
  SourceReport report;
  Terrain terrain = openSource({options.sources.begin(), options.sources.end()}, {.cell = options.grid.cell},
                               console.progress(), &report);
  for (const std::string& warning : report.warnings) console.warn(warning);
  if (!options.grid.size) return terrain;

  console.progress().report("resample", 0);
  Terrain resampled = resampleHeights(terrain, *options.grid.size);
  if ((terrain.extent() - resampled.extent()).length() > resampled.cell)
    console.warn(
        fmt::format("the source has {} x {} cells, which is another shape: its middle {:.0f} x {:.0f} m was kept",
                    terrain.heights.width(), terrain.heights.height(), resampled.extent().x, resampled.extent().y));
  return resampled;
}

}  // namespace

void addExportCommand(CLI::App& program, Console& console) {
  const auto options = std::make_shared<ExportOptions>();
  CLI::App& command = *program.add_subcommand("export", "Write a real place or a sketch as a heightmap");
  command.add_option("SOURCE", options->sources, "A region, elevation files as one mosaic, or a sketch")->required();
  command.add_option("-o,--output", options->output, "A .tif (float metres), or a .png, .raw or .r16 (16-bit)")
      ->required()
      ->type_name("OUT");
  addSizeOption(command, options->grid.size, "Cells; a place of another shape is cropped, and a sketch gets ocean");
  addCellOption(command, options->grid.cell, "The cell size; the source's or the style's unless given");
  options->generation.addTo(command);
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, &console] {
    requireHeightmapPath(options->output);
    writeHeightmap(terrainToExport(*options, console), options->output, console.progress());
  });
}

}  // namespace talweg::app

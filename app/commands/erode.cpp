#include <fmt/core.h>

#include "app/commands/commands.h"
#include "app/commands/number_options.h"
#include "app/commands/sketch_options.h"
#include "core/geo/erode_heightmap.h"

namespace talweg::app {
namespace {

struct ErodeOptions {
  std::string source;
  std::string output;
  std::vector<std::string> masks;
  HeightmapErosion settings;
};

/// CLI11's own range lets a NaN through.
template <typename Target>
CLI::Option* addNumberWithin(CLI::App& command, const std::string& name, const std::string& form, Target& target,
                             double least, double most, const std::string& description) {
  const auto take = [=, &target](const std::vector<double>& one) {
    if (one[0] < least || one[0] > most)
      throw CLI::ValidationError(name, fmt::format("{:g} is not from {:g} to {:g}", one[0], least, most));
    target = one[0];
  };
  return addNumbers(command, name, form, 1, take, description);
}

void runErosion(ErodeOptions options, Console& console) {
  for (const MaskKind kind : kMaskKinds)
    if (std::any_of(options.masks.begin(), options.masks.end(),
                    [kind](const std::string& name) { return name == "all" || name == maskName(kind); }))
      options.settings.masks.push_back(kind);
  for (const std::string& warning :
       erodeHeightmap(options.source, options.output, options.settings, console.progress()))
    console.warn(warning);
}

}  // namespace

void addErodeCommand(CLI::App& program, Console& console) {
  const auto options = std::make_shared<ErodeOptions>();
  HeightmapErosion& settings = options->settings;
  CLI::App& command = *program.add_subcommand("erode", "Erode any heightmap on its own grid");
  command.add_option("SOURCE", options->source, "A region, an elevation file or a heightmap")->required();
  command.add_option("-o,--output", options->output, "A .tif (float metres), or a .png, .raw or .r16 (16-bit)")
      ->required()
      ->type_name("OUT");
  addNumberWithin(command, "--talus", "DEGREES", settings.erosion.talusDegrees, 0.1, 89.9,
                  "The steepest slope that stays put; 35 unless given");
  command.add_option("--iterations", settings.erosion.iterations, "How long the ground slides; 50 unless given")
      ->check(CLI::Range(0, 1'000'000).description(""))
      ->type_name("N");
  addNumberWithin(command, "--strength", "0..1", settings.erosion.strength, 0, 1,
                  "How fast the ground slides; 1 unless given");
  CLI::Option* gullies = addNumberWithin(command, "--gullies", "0..1", settings.erosion.gullies, 0, 1,
                                         "The depth of gullies and fans; none unless given");
  addNumberWithin(command, "--gully-spacing", "METRES", settings.gullySpacing, 1e-3, 1e7,
                  "Between the largest gullies; a 32nd of the map unless given")
      ->needs(gullies);
  command.add_option("--seed", settings.seed, "Decides where the gullies lie")->type_name("N");
  std::vector<std::string> names{"all"};
  for (const MaskKind kind : kMaskKinds) names.emplace_back(maskName(kind));
  command
      .add_option("--masks", options->masks,
                  "Masks to write beside OUT: all, or some of flow,wetness,sediment,slope,curvature,occlusion")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->transform(CLI::IsMember(names, CLI::ignore_case).description(""))
      ->type_name("NAMES");
  addCellOption(command, settings.cell, "The cell size of a heightmap that does not give one");
  addHeightmapOptions(command, settings.elevation);
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, &console] { runErosion(*options, console); });
}

}  // namespace talweg::app

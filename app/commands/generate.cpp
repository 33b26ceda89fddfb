#include "app/commands/commands.h"
#include "app/commands/export_options.h"
#include "app/commands/method_options.h"
#include "app/commands/number_options.h"
#include "app/modules/models_module.h"
#include "core/export/export.h"
#include "core/io/files.h"
#include "core/methods/catalogue.h"
#include "core/methods/gans/gan_course.h"
#include "core/methods/order.h"
#include "core/methods/pixel_rnn/raster_files.h"
#include "core/style/style_library.h"

namespace talweg::app {
namespace {

constexpr double kFurthestCell = 1e8;

struct GenerateChoices {
  std::string sketch;
  ExportOptions exporting;
  std::optional<methods::Method> method;
  std::optional<std::string> model;
  bool asLayout = false;
  std::optional<std::string> rasters;
  int left = 0;
  int top = 0;
};

methods::Order orderOf(const GenerateChoices& choices, methods::Method method, Console& console) {
  const std::string name = methods::nameOf(method);
  if (methods::takesSketch(method) == choices.sketch.empty())
    throw UsageError(name + (choices.sketch.empty() ? " needs a SKETCH" : " takes no SKETCH: --seed chooses its land"));
  methods::Order order{.left = choices.left, .top = choices.top};
  order.model = std::make_shared<methods::Model>(
      methods::readModelOf(method, choices.model.value_or(methods::defaultModelPath(method))));
  const SketchOptions& generation = choices.exporting.generation();
  if (extensionOf(choices.sketch) == ".pgm" || methods::isRasterFolder(choices.sketch))
    order.greySketch = methods::readRasters(choices.sketch, methods::heightScaleIn(order.model->facts));
  if (order.greySketch || choices.sketch.empty()) {
    order.project.style = generation.style.value_or(order.project.style);
    order.project.seed = generation.seed.value_or(0);
    order.styles = findStyles(order.project);
  } else {
    std::tie(order.project, order.styles) = generation.open(choices.sketch, console);
    if (!order.project.region.empty()) throw FileError(choices.sketch, "is a real place, and " + name + " needs hexes");
  }
  if (!choices.asLayout) {
    const CoverSettings cover = order.project.landscape.cover;
    order.project.landscape = untouchedLandscape();
    order.project.landscape.cover = cover;
  }
  order.project = choices.exporting.changed(std::move(order.project));
  return order;
}

void generateByMethod(const GenerateChoices& choices, methods::Method method, Console& console) {
  const ExportSettings& settings = choices.exporting.settings();
  checkExportSettings(settings);
  methods::Order order = orderOf(choices, method, console);
  const auto takeRasters = [&choices](const methods::MapRasters& rasters) {
    if (choices.rasters) methods::writeRasters(rasters, *choices.rasters);
  };
  if (!choices.asLayout)
    return choices.exporting.exportLand(methods::exportableOrder(std::move(order), loadBackend(), takeRasters),
                                        console);
  // An endless method's ground grows with the size. The others' is their own, and Talweg adds the finer cells.
  const GridRequest request = methods::hasDepth(method) ? GridRequest{settings.size, settings.cell} : GridRequest{};
  methods::MapRasters rasters;
  const Terrain land = methods::makeLand(order, request, loadBackend(), console.progress(), &rasters);
  takeRasters(rasters);
  choices.exporting.exportLand(exportableSketch(methods::layoutFrom(land, order, console.progress()), order.styles,
                                                choices.exporting.generation().runner()),
                               console);
}

void addMethodChoices(CLI::App& command, GenerateChoices& choices) {
  addMethodOption(command, choices.method);
  command
      .add_option("--model", choices.model, "A file from `talweg train --method`; else your own, or the bundled one")
      ->type_name("FILE")
      ->group(kMethodsGroup);
  command.add_flag("--as-layout", choices.asLayout, "Pass the method's land on to Talweg's own, for rivers that drain")
      ->group(kMethodsGroup);
  const auto takePlace = [&choices](const std::vector<double>& at) {
    if (std::any_of(at.begin(), at.end(),
                    [](double own) { return own != std::floor(own) || std::abs(own) > kFurthestCell; }))
      throw CLI::ValidationError("--at", "it takes whole numbers of cells, up to 100000000 either way");
    choices.left = static_cast<int>(at[0]);
    choices.top = static_cast<int>(at[1]);
  };
  addNumbers(command, "--at", "X,Y", 2, takePlace,
             "The first cell on a spatial GAN's endless land, for tiles that join")
      ->group(kMethodsGroup);
  command
      .add_option("--rasters", choices.rasters, "Also write pixel-rnn's heights, roads, rivers and buildings as PGM")
      ->type_name("FOLDER")
      ->group(kMethodsGroup);
}

}  // namespace

void addGenerateCommand(CLI::App& program, Console& console) {
  const auto choices = std::make_shared<GenerateChoices>();
  CLI::App& command = *program.add_subcommand("generate", "Make terrain from a sketch, for an engine or as files");
  command.add_option("SKETCH", choices->sketch, "A .talweg project, a text sketch or another tool's map");
  choices->exporting.addTo(command, console);
  addMethodChoices(command, *choices);
  command.callback([choices, &command, &console] {
    if (choices->method != methods::Method::PixelRnn) refuseOptions(command, {"--rasters"}, "--method pixel-rnn");
    if (choices->method) return generateByMethod(*choices, *choices->method, console);
    refuseOptions(command, {"--model", "--as-layout", "--at"}, "a published --method");
    if (choices->sketch.empty()) throw UsageError("SKETCH is required");
    choices->exporting.exportSketch(choices->sketch, console);
  });
}

}  // namespace talweg::app

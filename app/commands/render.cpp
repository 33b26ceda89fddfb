#include <fmt/core.h>

#include "app/commands/commands.h"
#include "app/commands/sketch_options.h"
#include "app/modules/module.h"
#include "app/modules/picture_module.h"
#include "core/export/picture.h"
#include "core/export/shaded_map.h"
#include "core/project/open_sketch.h"
#include "core/project/region_project.h"
#include "core/style/style_library.h"
#include "core/terrain/sources.h"

namespace talweg::app {
namespace {

constexpr int kMaxPictureSide = 8192;
constexpr GridSize kDefaultPictureSize{1600, 900};
constexpr int kSmallestDefaultMap = 800;
constexpr int kLargestDefaultMap = 4096;

struct RenderOptions {
  std::string source;
  std::string output;
  std::string view = "3d";
  std::optional<GridSize> size;
  std::optional<double> cell;
  std::vector<double> focus;
  std::vector<std::string> overlays;
  PictureRequest picture;
  SketchOptions generation;
};

/// CLI::Range lets "nan" through.
CLI::Validator numberWithin(double least, double most) {
  return {[least, most](const std::string& text) {
            double value = 0;
            const bool within = CLI::detail::lexical_cast(text, value) && value >= least && value <= most;
            return within ? std::string() : fmt::format("{} is not a number from {} to {}", text, least, most);
          },
          fmt::format("{} to {}", least, most)};
}

/// As large as fits. With no size, a cell is a pixel, within limits.
Picture mapPicture(const Terrain& terrain, std::optional<GridSize> size, const Progress& progress) {
  const int side =
      std::clamp(std::max(terrain.heights.width(), terrain.heights.height()), kSmallestDefaultMap, kLargestDefaultMap);
  const GridSize room = size.value_or(GridSize{side, side});
  const bool wide = terrain.extent().x * room.height > terrain.extent().y * room.width;
  return shadedMap(terrain, {.width = wide ? room.width : 0, .height = wide ? 0 : room.height}, progress);
}

Picture scenePicture(Terrain terrain, const RenderOptions& options, const Progress& progress) {
  PictureRequest request = options.picture;
  request.width = options.size.value_or(kDefaultPictureSize).width;
  request.height = options.size.value_or(kDefaultPictureSize).height;
  if (!options.focus.empty()) request.focus = Point{options.focus[0], options.focus[1]};
  const auto wants = [&](const char* name) {
    return std::count(options.overlays.begin(), options.overlays.end(), name) > 0;
  };
  request.overlays = {wants("wireframe"), wants("contours"), wants("slope")};
  Picture picture;
  moduleFunction<decltype(talwegRenderPicture)>("picture", "talwegRenderPicture")(
      std::make_shared<const Terrain>(std::move(terrain)), request, progress, picture);
  return picture;
}

Terrain terrainToDraw(const RenderOptions& options, Console& console) {
  const SketchOptions& generation = options.generation;
  Project project = projectOfRegion(options.source);
  StyleSet styles;
  Terrain place;
  if (isSketchFile(options.source)) {
    std::tie(project, styles) = generation.open(options.source, console);
    if (project.region.empty()) return generation.generate(project, styles, {.cell = options.cell}, console);
    place = openRegionOf(project, {.cell = options.cell}, console.progress());
  } else {
    project.style = generation.style.value_or(project.style);
    project.seed = generation.seed.value_or(project.seed);
    styles = findStyles(project);
    place = openSource({options.source}, {.cell = options.cell}, console.progress());
  }
  return applyLandscape(std::make_shared<const Terrain>(std::move(place)), project, styles, console.progress());
}

void renderToFile(const RenderOptions& options, Console& console) {
  if (options.size && std::max(options.size->width, options.size->height) > kMaxPictureSide)
    throw UsageError(fmt::format("--size: a picture may have at most {} pixels along a side", kMaxPictureSide));
  requirePicturePath(options.output);
  Terrain terrain = terrainToDraw(options, console);
  const std::vector<std::string> credits = terrain.credits;
  writePicture(options.view == "map" ? mapPicture(terrain, options.size, console.progress())
                                     : scenePicture(std::move(terrain), options, console.progress()),
               options.output);
  for (const std::string& credit : credits) console.note("Credit: " + credit);
}

}  // namespace

void addRenderCommand(CLI::App& program, Console& console) {
  const auto options = std::make_shared<RenderOptions>();
  CLI::App& command = *program.add_subcommand("render", "Draw a sketch or a real place, with no display");
  command.add_option("SOURCE", options->source, "A project, a sketch, a region or an elevation file")->required();
  command.add_option("-o,--output", options->output, "A .png or .jpg")->required()->type_name("PICTURE");
  command.add_option("--view", options->view, "A shaded map from above, or the 3D view")
      ->transform(CLI::IsMember({"map", "3d"}, CLI::ignore_case))
      ->capture_default_str();
  addSizeOption(command, options->size,
                "Pixels; 1600x900 in 3D unless given. A map keeps its shape and fits within it");
  addCellOption(command, options->cell, "The terrain's cell size; its own or the style's unless given");
  options->generation.addTo(command);

  PictureRequest& picture = options->picture;
  const std::vector<CLI::Option*> only3d = {
      command.add_option("--exaggeration", picture.exaggeration, "Heights are multiplied by this")
          ->check(numberWithin(render::kMinExaggeration, render::kMaxExaggeration))
          ->capture_default_str(),
      command.add_option("--heading", picture.heading, "Degrees clockwise from north to look in")
          ->check(numberWithin(-360, 360)),
      command.add_option("--pitch", picture.pitch, "Degrees to look down by")->check(numberWithin(2, 90)),
      command.add_option("--zoom", picture.zoom, "At 1 the whole map fits")->check(numberWithin(0.3, 1000)),
      command.add_option("--focus", options->focus, "What to look at, as shares of the map from its north-west corner")
          ->delimiter(',')
          ->expected(2)
          ->allow_extra_args(false)
          ->type_name("X,Y")
          ->check(numberWithin(0, 1)),
      command.add_option("--overlay", options->overlays, "May be given more than once")
          ->allow_extra_args(false)
          ->transform(CLI::IsMember({"wireframe", "contours", "slope"}, CLI::ignore_case))};
  for (CLI::Option* option : only3d) option->group("The 3D view");
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, only3d, &console] {
    for (const CLI::Option* option : only3d)
      if (options->view == "map" && option->count() > 0) throw UsageError(option->get_name() + " needs --view 3d");
    renderToFile(*options, console);
  });
}

}  // namespace talweg::app

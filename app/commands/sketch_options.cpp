#include "app/commands/sketch_options.h"

#include <fmt/core.h>

#include <charconv>

#include "app/modules/models_module.h"
#include "core/export/settings.h"
#include "core/io/text.h"
#include "core/jobs/threads.h"
#include "core/project/open_sketch.h"
#include "core/style/style_library.h"
#include "core/terrain/generator.h"

namespace talweg::app {
namespace {

constexpr int kMostThreads = 1024;

GridSize parseSize(const std::string& text) {
  try {
    return parseGridSize(text);
  } catch (const UsageError& error) {
    throw CLI::ValidationError("--size", error.what());
  }
}

}  // namespace

CLI::Option* addSizeOption(CLI::App& command, std::optional<GridSize>& size, const std::string& description) {
  return command
      .add_option_function<std::string>(
          "--size", [&size](const std::string& text) { size = parseSize(text); }, description)
      ->type_name("N|WxH");
}

CLI::Option* addCellOption(CLI::App& command, std::optional<double>& cell, const std::string& description) {
  const auto parse = [&cell](const std::string& text) {
    cell = parseNumber(text);
    if (!cell || *cell <= 0) throw CLI::ValidationError("--cell", excerpt(text) + " is not a number of metres above 0");
  };
  return command.add_option_function<std::string>("--cell", parse, description)->type_name("METRES");
}

void addThreadsOption(CLI::App& command) {
  command.add_option_function<int>("--threads", setThreadCount, "How many threads to use; all cores unless given")
      ->check(CLI::Range(1, kMostThreads).description(""))
      ->type_name("N");
}

void addReportOption(CLI::App& command, Console& console) {
  command
      .add_option_function<std::string>(
          "--report", [&console](const std::string& path) { console.reportTo(path); },
          "Write the seconds of each stage and the peak memory")
      ->type_name("FILE.json");
}

void SketchOptions::addTo(CLI::App& command) {
  command.add_option("--style", style, "A name from `talweg styles`, or a style file; the project's unless given")
      ->type_name("NAME|FILE");
  const auto parseSeed = [this](const std::string& text) {
    const char* end = text.data() + text.size();
    if (const auto result = std::from_chars(text.data(), end, seed.emplace());
        result.ec != std::errc{} || result.ptr != end)
      throw CLI::ValidationError("--seed", excerpt(text) + " is not a whole number from 0 to 2^64 - 1");
  };
  command.add_option_function<std::string>("--seed", parseSeed, "Another seed gives other land from the same sketch")
      ->type_name("N");
  command
      .add_option("--backend", backend, "What runs the network; auto is libtorch with a GPU, and else the faster cpu")
      ->check(CLI::IsMember({"auto", "cpu", "libtorch"}))
      ->type_name("");
}

std::pair<Project, StyleSet> SketchOptions::open(const std::filesystem::path& sketch, Console& console) const {
  console.progress().report("open", 0);
  std::vector<std::string> guesses;
  Project project = openSketch(sketch, &guesses);
  for (const std::string& guess : guesses) console.note(guess);
  project.style = style.value_or(project.style);
  project.seed = seed.value_or(project.seed);
  StyleSet styles = findStyles(project);
  const OriginChanges changes = originChanges(project, styles);
  for (const std::string& name : changes.styles)
    console.warn(fmt::format("{}: the style {} has changed since this was saved, so the land will differ",
                             sketch.string(), name));
  if (changes.generator)
    console.warn(
        fmt::format("{}: it was saved with version {} of the generator and this is {}, so the land will differ",
                    sketch.string(), project.generatorVersion, kGeneratorVersion));
  return {std::move(project), std::move(styles)};
}

NetworkRunner SketchOptions::runner() const {
  if (backend == "libtorch") return loadBackend().runNetwork;
  // libtorch is slow to load, so it is asked for a GPU only where the driver of one is present.
  if (backend == "auto" && std::filesystem::exists("/dev/nvidiactl") && loadBackend().hasGpu)
    return loadBackend().runNetwork;
  return runOnCpu;
}

Terrain SketchOptions::generate(const Project& project, const StyleSet& styles, const GridRequest& request,
                                Console& console) const {
  return talweg::generate(project, styles, request, console.progress(), {}, {runner()});
}

Terrain SketchOptions::generate(const std::filesystem::path& sketch, const GridRequest& request,
                                Console& console) const {
  const auto [project, styles] = open(sketch, console);
  return generate(project, styles, request, console);
}

}  // namespace talweg::app

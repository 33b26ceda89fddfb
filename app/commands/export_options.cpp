#include "app/commands/export_options.h"

#include <fmt/core.h>

#include "core/export/export.h"
#include "core/io/text.h"
#include "core/project/landscape_json.h"
#include "core/project/region_project.h"
#include "core/style/style_library.h"

namespace talweg::app {
namespace {

constexpr const char* kFilesGroup = "Files";
constexpr const char* kLandscapeGroup = "Landscape, in place of the project's";

struct LandscapeNumber {
  const char* name;
  const char* help;
  double least;
  double most;
  void (*set)(Project&, double);
};

constexpr std::array<LandscapeNumber, 12> kLandscapeNumbers{{
    {"--world-scale", "Shrinks generated land and keeps its slopes", 1e-6, 1e6,
     [](Project& to, double value) { to.worldScale = value; }},
    {"--talus", "The steepest slope that stays put, in degrees", kLeastTalusDegrees, kMostTalusDegrees,
     [](Project& to, double value) { to.landscape.erosion.talusDegrees = value; }},
    {"--gullies", "Gullies and fans in cells finer than the style's", 0, 1,
     [](Project& to, double value) { to.landscape.erosion.gullies = value; }},
    {"--tree-line", "Metres", -kMostCoverLine, kMostCoverLine,
     [](Project& to, double value) { to.landscape.cover.treeLine = value; }},
    {"--snow-line", "Metres", -kMostCoverLine, kMostCoverLine,
     [](Project& to, double value) { to.landscape.cover.snowLine = value; }},
    {"--forest", "Less or more than the style has", -1, 1,
     [](Project& to, double value) { to.landscape.cover.forest = value; }},
    {"--farmland", "Less or more than the style has", -1, 1,
     [](Project& to, double value) { to.landscape.cover.farmland = value; }},
    {"--river-density", "From only the largest rivers to every brook", 0, 1,
     [](Project& to, double value) { to.landscape.rivers.density = value; }},
    {"--river-width", "A factor", kLeastRiverWidth, kMostLandscapeFactor,
     [](Project& to, double value) { to.landscape.rivers.width = value; }},
    {"--meanders", "A factor", 0, kMostLandscapeFactor,
     [](Project& to, double value) { to.landscape.rivers.meanders = value; }},
    {"--town-density", "A factor", 0, kMostLandscapeFactor,
     [](Project& to, double value) { to.landscape.towns.density = value; }},
    {"--max-grade", "The steepest road, as rise over run", kLeastRoadGrade, 1,
     [](Project& to, double value) { to.landscape.towns.maxGrade = value; }},
}};

struct LandscapeSwitch {
  const char* name;
  const char* help;
  void (*set)(Project&, bool);
};

constexpr std::array<LandscapeSwitch, 5> kLandscapeSwitches{{
    {"erosion", "Screes, gullies and sediment", [](Project& to, bool on) { to.landscape.erosion.enabled = on; }},
    {"rivers", "Rivers and their beds", [](Project& to, bool on) { to.landscape.rivers.enabled = on; }},
    {"towns", "Towns and roads", [](Project& to, bool on) { to.landscape.towns.enabled = on; }},
    {"buildings", "The towns' buildings", [](Project& to, bool on) { to.landscape.towns.buildings = on; }},
    {"learned-cover", "The style's own cover and colours, rather than rules",
     [](Project& to, bool on) { to.landscape.cover.learned = on; }},
}};

}  // namespace

void ExportOptions::exportLand(const ExportableLand& land, Console& console) const {
  const ExportPlan plan = planExport(settings_, land);
  for (const std::string& warning : plan.warnings) console.warn(warning);
  const ExportReport report = runExport(plan, land, console.progress());
  for (const std::string& warning : report.warnings) console.warn(warning);
  if (settings_.engine != Engine::None)
    console.note(fmt::format("Wrote {} files. {} has the numbers to type into {}.", report.files.size(),
                             plan.instructionsPath().string(), plan.preset().title));
}

void ExportOptions::addTo(CLI::App& command, Console& console) {
  command
      .add_option_function<std::string>(
          "-o,--output", [this](const std::string& path) { settings_.output = path; },
          "A .png, .raw, .r16 or .pgm (16-bit), a .tif, .exr or .asc (float metres), or a .glb, .obj or .stl. "
          "With --for, a folder")
      ->required()
      ->type_name("OUT")
      ->group(kFilesGroup);
  for (const ExportOption& option : exportOptions()) {
    const std::string name = std::string("--") + option.name;
    const auto parse = [this, name, &option](const std::string& text) {
      try {
        option.parse(settings_, text);
      } catch (const UsageError& error) {
        throw CLI::ValidationError(name, error.what());
      }
    };
    command.add_option_function<std::string>(name, parse, option.help)->type_name(option.values)->group(kFilesGroup);
  }
  generation_.addTo(command);
  addLandscapeOptions(command);
  addThreadsOption(command);
  addReportOption(command, console);
}

void ExportOptions::addLandscapeOptions(CLI::App& command) {
  const auto parseWrap = [this](const std::string& text) {
    constexpr std::array kNames{"none", "east-west", "both"};
    const auto* name = std::find(kNames.begin(), kNames.end(), foldCase(text));
    if (name == kNames.end()) throw CLI::ValidationError("--wrap", excerpt(text) + " is not none, east-west or both");
    changes_.emplace_back([wrap = static_cast<Wrap>(name - kNames.begin())](Project& project) { project.wrap = wrap; });
  };
  command.add_option_function<std::string>("--wrap", parseWrap, "Which edges of a sketch join with no seam")
      ->type_name("none|east-west|both")
      ->group(kLandscapeGroup);
  for (const LandscapeSwitch& entry : kLandscapeSwitches) {
    const auto turn = [this, &entry](std::int64_t count) {
      changes_.emplace_back([&entry, count](Project& project) { entry.set(project, count > 0); });
    };
    command.add_flag_function(fmt::format("--{0},!--no-{0}", entry.name), turn, entry.help)->group(kLandscapeGroup);
  }
  for (const LandscapeNumber& entry : kLandscapeNumbers) {
    const auto parse = [this, &entry](const std::string& text) {
      const double value = parseNumber(text).value_or(HUGE_VAL);
      if (value < entry.least || value > entry.most)
        throw CLI::ValidationError(
            entry.name, fmt::format("{} is not a number from {:g} to {:g}", excerpt(text), entry.least, entry.most));
      changes_.emplace_back([&entry, value](Project& project) { entry.set(project, value); });
    };
    command.add_option_function<std::string>(entry.name, parse, entry.help)
        ->type_name(entry.most > kMostTalusDegrees ? "N" : fmt::format("{:g}..{:g}", entry.least, entry.most))
        ->group(kLandscapeGroup);
  }
}

Project ExportOptions::changed(Project project) const {
  for (const auto& change : changes_) change(project);
  return project;
}

void ExportOptions::exportSketch(const std::filesystem::path& sketch, Console& console) const {
  checkExportSettings(settings_);
  auto [saved, styles] = generation_.open(sketch, console);
  const Project project = changed(std::move(saved));
  if (project.region.empty())
    return exportLand(exportableSketch(project, std::move(styles), generation_.runner()), console);
  exportPlace(
      project,
      [&](const SourceSettings& settings, SourceReport* report) {
        return openRegionOf(project, settings, console.progress(), report);
      },
      console);
}

void ExportOptions::exportPlace(const std::vector<std::filesystem::path>& sources, Console& console) const {
  checkExportSettings(settings_);
  Project project = changed(projectOfRegion(sources.front()));
  const LandscapeSettings& landscape = project.landscape;
  if (generation_.seed && !landscape.erosion.enabled && !landscape.rivers.enabled && !landscape.towns.enabled)
    throw UsageError(sources.front().string() + " is not a sketch, so --seed needs --erosion, --rivers or --towns");
  project.style = generation_.style.value_or(project.style);
  project.seed = generation_.seed.value_or(project.seed);
  exportPlace(
      project,
      [&](const SourceSettings& settings, SourceReport* report) {
        return openSource(sources, settings, console.progress(), report);
      },
      console);
}

void ExportOptions::exportPlace(const Project& project,
                                const std::function<Terrain(const SourceSettings&, SourceReport*)>& open,
                                Console& console) const {
  if (settings_.size && settings_.cell) throw UsageError("a real place takes --size or --cell, but not both");
  if (project.wrap != Wrap::None || project.worldScale != 1)
    throw UsageError("a real place takes neither --wrap nor --world-scale");
  StyleSet styles = findStyles(project);
  SourceReport report;
  const auto place = std::make_shared<const Terrain>(open({.cell = settings_.cell}, &report));
  for (const std::string& warning : report.warnings) console.warn(warning);
  exportLand(exportablePlace(place, project, std::move(styles)), console);
}

}  // namespace talweg::app

#include "core/training/train.h"

#include <fmt/format.h>

#include "app/commands/commands.h"
#include "app/commands/method_options.h"
#include "app/commands/sketch_options.h"
#include "app/modules/models_module.h"
#include "core/geo/source.h"
#include "core/io/files.h"
#include "core/methods/catalogue.h"
#include "core/methods/gans/textured_gan.h"
#include "core/methods/learning/train.h"
#include "core/style/style_file.h"
#include "core/style/style_library.h"
#include "core/terrain/cover/climate.h"
#include "core/training/checkpoint.h"

namespace talweg::app {
namespace {

constexpr double kDefaultMinutes = 5;
constexpr double kSecondsBetweenNotes = 20;

struct TrainOptions {
  std::vector<std::string> sources;
  std::string output;
  std::optional<double> minutes;
  std::optional<double> cell;
  std::optional<std::string> base;
  std::optional<std::string> climate;
  bool landscapeOnly = false;
  TrainingSettings settings;
  std::optional<methods::Method> method;
  std::string preset = "small";
  int depth = 0;
};

/// A bare name means a style of the user's own.
std::filesystem::path styleDestination(const std::filesystem::path& given) {
  if (given.has_parent_path() || given.has_extension()) return given;
  std::filesystem::create_directories(userStyleFolder());
  return userStyleFolder() / (given.string() + kStyleExtension);
}

/// Gives a style that exists a climate, or the landscape of the sources, and leaves its relief alone.
void trainLandscape(const TrainOptions& options, Console& console) {
  if (options.sources.empty() && !options.climate) throw UsageError("--landscape needs a SOURCE or a --climate");
  const std::filesystem::path output = styleDestination(options.output);
  requireWritable(output);
  if (!options.base && !std::filesystem::exists(output))
    throw FileError(output, "does not exist; name the style to start from with --base");
  Style style = options.base ? *findStyle(*options.base) : readStyle(output);
  if (options.climate) setClimate(style.landscape, namedClimate(*options.climate));
  std::vector<LandscapeSource> sources;
  for (const std::filesystem::path source : options.sources) {
    const std::filesystem::path name = (source.has_filename() ? source : source.parent_path()).filename();
    sources.push_back({name, openSource({source}, {}, console.progress())});
    if (!showsLandscape(sources.back().place))
      throw FileError(source, "has no land cover, imagery or buildings to learn from; `talweg import` adds them");
  }
  const std::vector<std::string> learned = learnLandscape(sources, style, console.progress());
  if (!sources.empty() && learned.empty())
    throw FileError(options.sources.front(), "shows too little land cover, imagery and buildings to learn from");
  if (!options.settings.description.empty()) style.description = options.settings.description;
  addCredit(style, options.settings.credit);
  writeStyle(style, output);
  if (!learned.empty()) console.note(fmt::format("Learned {}", fmt::join(learned, ", ")));
  console.note("Wrote " + output.string());
}

void trainWithNotes(const std::filesystem::path& output, bool resumes, const char* lossName, Console& console,
                    const std::function<void(const TrainingMonitor&)>& train) {
  if (resumes && !std::filesystem::exists(checkpointPath(output)))
    console.warn(checkpointPath(output).string() + ": there is no checkpoint, so training starts anew");
  double notedAt = -kSecondsBetweenNotes;
  const auto monitor = [&](const TrainingStatus& status) {
    if (status.seconds - notedAt < kSecondsBetweenNotes && status.secondsLeft > 0) return;
    notedAt = status.seconds;
    console.note(fmt::format("step {}, {} {:.4f}{}", status.step, lossName, status.loss,
                             status.secondsLeft > 0 ? fmt::format(", {:.0f} s left", status.secondsLeft) : ""));
  };
  try {
    train(monitor);
  } catch (const Cancelled&) {
    throw Error("training was stopped; add --resume to go on from where it was");
  }
  console.note("Wrote " + output.string());
}

void runTraining(const TrainOptions& options, Console& console) {
  if (options.output.empty()) throw UsageError("--output is required");
  if (options.landscapeOnly) return trainLandscape(options, console);
  if (options.sources.empty()) throw UsageError("SOURCE is required");
  TrainingSettings settings = options.settings;
  if (options.climate) setClimate(settings.landscape, namedClimate(*options.climate));
  settings.output = styleDestination(options.output);
  requireWritable(settings.output);
  settings.budget.seconds.reset();
  if (options.minutes || !settings.budget.steps)
    settings.budget.seconds = 60 * options.minutes.value_or(kDefaultMinutes);
  if (options.base != "none") settings.base = options.base ? findStyle(*options.base) : bundledBase();
  const TrainingData data =
      openTrainingData({options.sources.begin(), options.sources.end()}, options.cell, console.progress());
  trainWithNotes(settings.output, settings.resume, "held-out loss", console, [&](const TrainingMonitor& monitor) {
    trainStyle(data, settings, loadBackend(), console.progress(), monitor);
  });
}

void runMethodTraining(const TrainOptions& options, methods::Method method, Console& console) {
  if (options.sources.empty()) throw UsageError("SOURCE is required");
  const TrainingSettings& common = options.settings;
  methods::MethodTraining settings{
      .design = methods::settled(
          {method, methods::presetNamed(options.preset).value_or(methods::Preset::Small), options.depth}),
      .output = options.output.empty() ? methods::userModelPath(method) : std::filesystem::path(options.output),
      .budget = {.steps = common.budget.steps},
      .resume = common.resume,
      .seed = common.seed,
      .description = common.description,
      .credit = common.credit};
  if (options.minutes) settings.budget.seconds = 60 * *options.minutes;
  if (options.output.empty()) std::filesystem::create_directories(settings.output.parent_path());
  requireWritable(settings.output);
  const auto places =
      methods::openPlaces({options.sources.begin(), options.sources.end()}, options.cell, console.progress());
  trainWithNotes(settings.output, settings.resume, "loss", console, [&](const TrainingMonitor& monitor) {
    methods::trainMethod(places, settings, loadBackend(), console.progress(), monitor);
  });
  if (method != methods::Method::TexturedGan) return;
  if (const auto likeness = methods::likenessOf(methods::readModel(settings.output)))
    console.note(fmt::format("Against the region: SSIM {:.3f}, MSE {:.0f}, histograms agree by {:.0f}%",
                             likeness->similarity, likeness->squaredError, 100 * likeness->histograms));
}

void addPresetOptions(CLI::App& command, TrainOptions& options) {
  addMethodOption(command, options.method);
  command
      .add_option("--preset", options.preset, "small learns for 20 minutes; paper has the paper's layers and epochs")
      ->transform(CLI::IsMember({"small", "paper"}, CLI::ignore_case))
      ->type_name("")
      ->group(kMethodsGroup);
  command.add_option("--depth", options.depth, "A spatial GAN's layers: more make larger forms")
      ->check(CLI::Range(methods::kLeastDepth, methods::kMostDepth).description(""))
      ->type_name("4|5|6")
      ->group(kMethodsGroup);
}

}  // namespace

void addTrainCommand(CLI::App& program, Console& console) {
  const auto options = std::make_shared<TrainOptions>();
  CLI::App& command =
      *program.add_subcommand("train", "Learn a style, or a published method's model, from real places");
  command.add_option("SOURCE", options->sources, "Regions or elevation files");
  command
      .add_option(
          "-o,--output", options->output,
          "A .safetensors file, or a bare name to add it to your styles. Without it, a method's model becomes your own")
      ->type_name("STYLE");
  command.add_option("--minutes", options->minutes, "The longest time to learn for; a style takes 5 unless given")
      ->check(CLI::Range(1e-6, 1e6).description(""))
      ->type_name("N");
  command
      .add_option("--steps", options->settings.budget.steps, "Learn for this many steps, which can be repeated exactly")
      ->check(CLI::Range(0, 10'000'000).description(""))
      ->type_name("N");
  addCellOption(command, options->cell, "The style's cell size; the first source's unless given");
  command.add_flag("--resume", options->settings.resume, "Go on from the checkpoint of a run that was stopped");
  command.add_option("--base", options->base, "The style to start from, or none; the bundled base unless given")
      ->type_name("NAME|FILE|none");
  command.add_option("--seed", options->settings.seed, "Decides the order of the examples")->type_name("N");
  command.add_option("--description", options->settings.description, "What the style looks like");
  command.add_option("--credit", options->settings.credit, "Who made the data");
  command
      .add_option("--climate", options->climate,
                  fmt::format("Rules and colours for the land cover: {}", fmt::join(climateNames(), ", ")))
      ->type_name("NAME");
  command
      .add_flag("--landscape", options->landscapeOnly,
                "Only learn cover, colour and towns, or set the climate, in a style that exists")
      ->excludes("--minutes", "--steps", "--cell", "--resume");
  addPresetOptions(command, *options);
  addThreadsOption(command);
  addReportOption(command, console);
  command.callback([options, &command, &console] {
    if (!options->method) {
      refuseOptions(command, {"--preset", "--depth"}, "a published --method");
      return runTraining(*options, console);
    }
    refuseOptions(command, {"--base", "--climate", "--landscape"}, "a style, not for a published --method");
    runMethodTraining(*options, *options->method, console);
  });
}

}  // namespace talweg::app

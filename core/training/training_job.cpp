#include "core/training/training_job.h"

#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/text.h"
#include "core/methods/catalogue.h"
#include "core/methods/learning/train.h"
#include "core/style/style_file.h"
#include "core/style/style_management.h"
#include "core/training/checkpoint.h"

namespace talweg {
namespace {

constexpr const char* kJobFormat = "talweg-training";
/// Version 2 has a method. A style's job is still written as version 1.
constexpr int kJobVersion = 2;

std::filesystem::path trainedFile(const std::filesystem::path& folder) {
  return folder / (std::string("style") + kStyleExtension);
}

bool mayReplaceNamesake(const TrainingJob& job) {
  const auto entry = findStyleEntry(job.name);
  try {
    return entry && !entry->bundled && readStyle(entry->path).checksum == job.replaces;
  } catch (const FileError&) {
    return false;
  }
}

methods::Design designIn(const JsonValue& file, const JsonValue& name) {
  const auto method = methods::methodNamed(name.text());
  const auto preset = methods::presetNamed(file["preset"].text());
  if (!method) name.fail("is no known method");
  if (!preset) file["preset"].fail("is neither small nor paper");
  return {*method, *preset, static_cast<int>(file["depth"].number(0, methods::kMostDepth))};
}

void runMethodJob(const TrainingJob& job, const methods::Design& design, const std::filesystem::path& folder,
                  const Backend& backend, const Progress& progress, const TrainingMonitor& monitor) {
  const methods::MethodTraining settings{design, trainedFile(folder), {job.seconds}, true, 0, job.description};
  if (!std::filesystem::exists(settings.output))
    methods::trainMethod(methods::openPlaces(job.sources, {}, progress), settings, backend, progress, monitor);
  progress.throwIfStopped();
  const std::filesystem::path kept = methods::userModelPath(design.method);
  std::error_code reportedByWriting;
  std::filesystem::create_directories(kept.parent_path(), reportedByWriting);
  methods::writeModel(methods::readModel(settings.output), kept);
  std::filesystem::remove(jobFile(folder));
}

}  // namespace

std::filesystem::path jobFile(const std::filesystem::path& folder) {
  return folder / "job.json";
}

void writeTrainingJob(const TrainingJob& job, const std::filesystem::path& folder) {
  std::vector<std::string> sources;
  sources.reserve(job.sources.size());
  for (const auto& source : job.sources) sources.push_back(jsonText(std::filesystem::absolute(source).string()));
  JsonWriter writer(kJobFormat, job.method ? kJobVersion : 1);
  writer.add("name", jsonText(job.name));
  writer.add("description", jsonText(job.description));
  writer.addLines("sources", sources);
  writer.add("seconds", jsonNumber(job.seconds));
  writer.add("replaces", jsonText(job.replaces));
  if (job.method) {
    writer.add("method", jsonText(methods::nameOf(job.method->method)));
    writer.add("preset", jsonText(methods::nameOf(job.method->preset)));
    writer.add("depth", std::to_string(job.method->depth));
  }
  std::error_code reportedByWriting;
  std::filesystem::create_directories(folder, reportedByWriting);
  writeFile(jobFile(folder), writer.finish());
}

TrainingJob readTrainingJob(const std::filesystem::path& folder) {
  const JsonValue file = JsonValue::parse(readText(jobFile(folder)), jobFile(folder));
  file.requireFormat(kJobFormat, kJobVersion);
  TrainingJob job{
      file["name"].text(), file["description"].text(), {}, file["seconds"].number(1e-3, 1e8), file["replaces"].text()};
  if (!isStyleName(job.name)) file["name"].fail("is no plain file name");
  for (const JsonValue& source : file["sources"].items(1, 100'000)) job.sources.emplace_back(source.text());
  if (const auto method = file.find("method")) job.method = designIn(file, *method);
  return job;
}

bool hasCheckpoint(const std::filesystem::path& folder) {
  std::error_code absent;
  return std::filesystem::exists(checkpointPath(trainedFile(folder)), absent) ||
         std::filesystem::exists(trainedFile(folder), absent);
}

std::string runTrainingJob(const TrainingJob& job, const std::filesystem::path& folder, const Backend& backend,
                           const Progress& progress, const TrainingMonitor& monitor) {
  if (job.method) {
    runMethodJob(job, *job.method, folder, backend, progress, monitor);
    return job.name;
  }
  TrainingSettings settings{trainedFile(folder), {job.seconds}, bundledBase()};
  settings.resume = true;
  settings.description = job.description;
  if (!std::filesystem::exists(settings.output))
    trainStyle(openTrainingData(job.sources, {}, progress), settings, backend, progress, monitor);
  progress.throwIfStopped();
  const bool replacing = mayReplaceNamesake(job);
  std::string name = replacing ? job.name : freeStyleName(job.name);
  importStyle(settings.output, name, replacing ? Overwrite::Yes : Overwrite::No);
  std::filesystem::remove(jobFile(folder));
  return name;
}

}  // namespace talweg

#include "core/methods/learning/model.h"

#include <fmt/core.h>

#include "core/io/error.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "core/methods/catalogue.h"

namespace talweg::methods {
namespace {

constexpr const char* kModelFormat = "talweg-model";
/// A checkpoint of the deepest paper preset has about 550 MB.
constexpr std::uint64_t kMaxModelBytes = 1ULL << 30U;

double numberIn(TensorFile& file, const std::string& key, double least, double most) {
  const std::optional<double> value = parseNumber(file.metadata[key]);
  if (!value || *value < least || *value > most)
    throw Error(
        fmt::format("its {} is {}, and must be from {:g} to {:g}", key, excerpt(file.metadata[key]), least, most));
  return *value;
}

Model modelFrom(TensorFile file) {
  const auto method = methodNamed(file.metadata["method"]);
  const auto preset = presetNamed(file.metadata["preset"]);
  if (!method) throw Error("its method " + excerpt(file.metadata["method"]) + " is not known");
  if (!preset) throw Error("its preset " + excerpt(file.metadata["preset"]) + " is not known");
  Model model{.design = settled({*method, *preset, static_cast<int>(numberIn(file, "depth", 0, kMostDepth))}),
              .cell = numberIn(file, "cell", 1e-3, 1e6),
              .description = file.metadata["description"],
              .credit = file.metadata["credit"],
              .sources = file.metadata["sources"],
              .steps = static_cast<int>(numberIn(file, "steps", 0, 2e9)),
              .seconds = numberIn(file, "seconds", 0, 1e12),
              .threads = static_cast<int>(numberIn(file, "threads", 1, 1e6)),
              .dataChecksum = file.metadata["data"]};
  for (auto& [name, tensor] : file.tensors) {
    const bool ofTraining = name.starts_with("state.") || name.starts_with("memory.");
    (ofTraining ? model.training : name.starts_with("facts.") ? model.facts : model.weights)[name] = std::move(tensor);
  }
  const Parts& parts = partsOf(*method);
  for (const Network& network : parts.recipe(model.design).networks)
    if (!network.isCritic) requireWeights(network, model.weights);
  parts.requireFacts(model.facts);
  return model;
}

}  // namespace

void writeModel(Model model, const std::filesystem::path& path) {
  TensorFile file{{{"format", kModelFormat},
                   {"version", std::to_string(kModelVersion)},
                   {"method", nameOf(model.design.method)},
                   {"preset", nameOf(model.design.preset)},
                   {"depth", std::to_string(model.design.depth)},
                   {"cell", fmt::format("{}", model.cell)},
                   {"description", model.description},
                   {"credit", model.credit},
                   {"sources", model.sources},
                   {"steps", std::to_string(model.steps)},
                   {"seconds", fmt::format("{}", model.seconds)},
                   {"threads", std::to_string(model.threads)},
                   {"data", model.dataChecksum}},
                  std::move(model.weights)};
  file.tensors.merge(model.facts);
  file.tensors.merge(model.training);
  writeFile(path, encodeTensorFile(file));
}

Model readModel(const std::filesystem::path& path) {
  TensorFile file = readTensorFile(path, kModelFormat, kModelVersion, "Talweg model", kMaxModelBytes);
  try {
    return modelFrom(std::move(file));
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged Talweg model: {}", error.what()));
  }
}

}  // namespace talweg::methods

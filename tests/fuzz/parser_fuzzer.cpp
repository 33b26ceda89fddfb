// One libFuzzer target for every parser; $TALWEG_PARSER picks which. A parser may refuse its input only with an Error.
#include <cstring>
#include <fstream>

#include "core/export/settings.h"
#include "core/export/sidecar.h"
#include "core/geo/ground/legend.h"
#include "core/geo/map/ascii_grid.h"
#include "core/geo/map/box_text.h"
#include "core/io/files.h"
#include "core/io/locations.h"
#include "core/methods/learning/model.h"
#include "core/methods/pixel_rnn/raster_files.h"
#include "core/project/open_sketch.h"
#include "core/project/project_file.h"
#include "core/sketch/clip.h"
#include "core/style/style_file.h"
#include "core/terrain/generator.h"
#include "core/training/checkpoint.h"

namespace talweg {
namespace {

using Path = std::filesystem::path;

Path saved(const std::string& name, std::string_view bytes) {
  Path path = std::filesystem::temp_directory_path() / name;
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

void requireThat(bool holds) {
  if (!holds) std::abort();
}

void fuzzProject(std::string_view bytes) {
  const Path path = saved("input.talweg", bytes);
  const Project project = loadProject(path);
  fromExportChoices(project.exportChoices);
  const std::string text = formatProject(project, path);
  try {
    requireThat(formatProject(parseProject(text, path), path) == text);
  } catch (const Error&) {
    requireThat(false);  // what opens must open again once it is saved
  }
}

void fuzzTensorFile(std::string_view bytes) {
  const Path path = saved("input.safetensors", bytes);
  if (bytes.find("talweg-model") != std::string_view::npos)
    methods::readModel(path);
  else if (bytes.find("talweg-checkpoint") != std::string_view::npos)
    readCheckpoint(path);
  else
    readStyle(path);
}

/// Runs the network for one cell and repeats that, which is enough to meet its overflows.
std::vector<float> runForOneCell(const SurfaceNetwork& network, const std::vector<float>& inputs, int side) {
  const int least = 1 + 2 * network.reach();
  const std::vector<float> one =
      runOnCpu(network, {inputs.end() - least * least * kInputChannels, inputs.end()}, least);
  std::vector<float> all;
  for (int cell = 0; cell < (side + 1 - least) * (side + 1 - least); ++cell)
    all.insert(all.end(), one.begin(), one.end());
  return all;
}

/// Random bytes never pass a style's checksum, and a stranger's style does. So here the bytes edit a real style, which
/// is signed anew and then makes land.
void fuzzSignedStyle(std::string_view bytes) {
  struct Edit {
    std::uint8_t tensor;
    std::uint8_t kind;
    std::uint16_t place;
    float value;
  };
  static const TensorFile kReal =
      readTensorFile(resourceFolder() / "styles/lowland.safetensors", "talweg-style", 1, "style");
  TensorFile file = kReal;
  std::erase_if(file.tensors, [](const auto& entry) { return entry.first.starts_with("critic."); });
  const auto thumbnail = file.tensors.extract("thumbnail");
  for (Edit edit{}; bytes.size() >= sizeof edit && !file.tensors.empty(); bytes.remove_prefix(sizeof edit)) {
    std::memcpy(&edit, bytes.data(), sizeof edit);
    const auto entry = std::next(file.tensors.begin(), edit.tensor % std::ssize(file.tensors));
    Tensor& tensor = entry->second;
    const float value = tensor.bytes ? static_cast<float>(edit.place % 256) : edit.value;
    if (edit.kind % 8 == 0) {
      file.tensors.erase(entry);
    } else if (edit.kind % 8 == 1) {
      std::int64_t& side = tensor.shape[edit.kind / 8 % tensor.shape.size()];
      const std::size_t others = tensor.values.size() / side;
      side = 1 + edit.place % side;
      tensor.values.resize(others * side);
    } else if (edit.kind % 8 == 2) {
      std::fill(tensor.values.begin(), tensor.values.end(), value);
    } else {
      tensor.values[edit.place % tensor.values.size()] = value;
    }
  }
  file.metadata["checksum"] = checksumOf(file.tensors);
  file.tensors["thumbnail"] = thumbnail.mapped();
  Project project{{Raster<Hex>(2, 2, {HexClass::Hills})}};
  project.sketch.hexes(0, 0).kind = HexClass::Ocean;
  project.sketch.towns = {{{1.5, 1}}};
  const auto style = std::make_shared<Style>(readStyle(saved("input.safetensors", encodeTensorFile(file))));
  for (const float height :
       generate(project, {{project.style, style}}, {GridSize{48, 48}}, {}, {}, {.runner = runForOneCell}).heights)
    requireThat(std::isfinite(height));
}

void fuzzBox(std::string_view bytes) {
  parsePlace(bytes);
  if (const auto box = parseBox(bytes)) {
    requireValid(*box);
    requireThat(parseBox(toText(*box)).has_value());
  }
}

void fuzz(const std::string& parser, std::string_view bytes) {
  if (parser == "project") {
    fuzzProject(bytes);
  } else if (parser == "tensors") {
    fuzzTensorFile(bytes);
  } else if (parser == "style") {
    fuzzSignedStyle(bytes);
  } else if (parser == "box") {
    fuzzBox(bytes);
  } else if (parser == "clip") {
    parseClip(bytes);
  } else if (parser == "sidecar") {
    readSidecar(saved("input.raw.json", bytes).replace_extension());
  } else if (parser == "pgm") {
    methods::readPgm(saved("input.pgm", bytes));
  } else if (parser == "legend") {
    findLegend(saved("input.csv", bytes));
  } else if (parser == "asc") {
    if (const Path path = saved("input.asc", bytes); isAsciiGrid(path)) openAsciiGrid(path, path);
  } else {  // the extension of a text sketch or another tool's map
    const Path path = saved("input." + parser, bytes);
    std::vector<std::string> guesses;
    isSketchFile(path);
    openSketch(path, &guesses);
  }
}

}  // namespace
}  // namespace talweg

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const kParser = std::getenv("TALWEG_PARSER");
  try {
    talweg::fuzz(kParser != nullptr ? kParser : "project", {reinterpret_cast<const char*>(data), size});
  } catch (const talweg::Error&) {
    return 0;
  }
  return 0;
}

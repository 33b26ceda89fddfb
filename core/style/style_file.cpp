#include "core/style/style_file.h"

#include <fmt/core.h>

#include <cmath>
#include <sstream>

#include "core/io/error.h"
#include "core/io/files.h"
#include "core/raster/field_math.h"
#include "core/style/weights.h"

namespace talweg {
namespace {

constexpr const char* kStyleFormat = "talweg-style";
constexpr int kStyleVersion = 1;

/// Ruggedness is one byte: 0 for none, then steps of 1/20 octave from this slope.
constexpr float kLeastRuggedness = 0.0005F;
constexpr float kStepsPerOctave = 20;

std::string exemplarTensor(std::size_t index, const char* part) {
  return fmt::format("exemplar.{}.{}", index, part);
}

Tensor fieldTensor(const Field& field, bool bytes) {
  return {{field.height(), field.width()}, {field.begin(), field.end()}, bytes};
}

/// All that shapes the land, and so all that the checksum covers.
Tensors learnedTensors(const Style& style) {
  Tensors tensors = tensorsOf(style.network);
  tensors["cell"] = {{1}, {static_cast<float>(style.cell)}};
  Tensor& classes = tensors["classes"] = {{kHexClassCount, 2}, {}};
  for (const ClassRelief& relief : style.classes)
    classes.values.insert(classes.values.end(), {relief.height, relief.ruggedness});
  const auto code = [](float slope) {
    return slope <= 0 ? 0 : std::clamp(std::round(kStepsPerOctave * std::log2(slope / kLeastRuggedness)), 1.0F, 255.0F);
  };
  for (std::size_t index = 0; index < style.exemplars.size(); ++index) {
    tensors[exemplarTensor(index, "heights")] = fieldTensor(style.exemplars[index].heights, false);
    tensors[exemplarTensor(index, "ruggedness")] = fieldTensor(combine(code, style.exemplars[index].ruggedness), true);
  }
  tensors.insert(style.landscape.begin(), style.landscape.end());
  return tensors;
}

/// The tensor of this shape, where 0 stands for any length, and with values in this range.
const Tensor& requireTensor(const Tensors& tensors, const std::string& name, const std::vector<std::int64_t>& shape,
                            float least, float most) {
  const auto found = tensors.find(name);
  if (found == tensors.end()) throw Error("it has no " + name);
  const Tensor& tensor = found->second;
  const auto fits = [](std::int64_t wanted, std::int64_t side) { return wanted == 0 || wanted == side; };
  if (!std::equal(shape.begin(), shape.end(), tensor.shape.begin(), tensor.shape.end(), fits))
    throw Error(name + " has the wrong shape");
  for (const float value : tensor.values)
    if (value < least || value > most) throw Error(fmt::format("{} holds {}, which is out of range", name, value));
  return tensor;
}

Field tensorField(const Tensor& tensor) {
  Field field(static_cast<int>(tensor.shape[1]), static_cast<int>(tensor.shape[0]));
  std::copy(tensor.values.begin(), tensor.values.end(), field.begin());
  return field;
}

void readLearned(const Tensors& tensors, Style& style) {
  style.network = networkFrom(tensors);
  style.cell = requireTensor(tensors, "cell", {1}, 1e-3F, 1e6F).values[0];
  const Tensor& classes = requireTensor(tensors, "classes", {kHexClassCount, 2}, -1e5F, 1e5F);
  for (std::size_t kind = 0; kind < style.classes.size(); ++kind)
    style.classes[kind] = {classes.values[2 * kind], classes.values[2 * kind + 1]};
  // The generator divides by these. Training gives far more, even on a plain in cells of a millimetre.
  for (const ClassRelief& land : std::span(style.classes).subspan(1))
    if (land.height < 1e-6F || land.ruggedness < 1e-4F) throw Error("a class of its land has no height or no slope");
  for (const char* prefix : {"cover.", "colour.", "towns."})
    style.landscape.merge(tensorsStartingWith(tensors, prefix));
  const auto slope = [](float code) { return code == 0 ? 0 : kLeastRuggedness * std::exp2(code / kStepsPerOctave); };
  for (std::size_t index = 0; index == 0 || tensors.contains(exemplarTensor(index, "heights")); ++index) {
    const Tensor& heights = requireTensor(tensors, exemplarTensor(index, "heights"), {0, 0}, -1e5F, 1e5F);
    const Tensor& codes = requireTensor(tensors, exemplarTensor(index, "ruggedness"), heights.shape, 0, 255);
    style.exemplars.push_back({tensorField(heights), combine(slope, tensorField(codes))});
  }
}

}  // namespace

Style readStyle(const std::filesystem::path& path) {
  TensorFile file = readTensorFile(path, kStyleFormat, kStyleVersion, "Talweg style");
  Style style;
  style.name = path.stem();
  style.description = file.metadata["description"];
  style.credit = file.metadata["credit"];
  std::istringstream sources(file.metadata["sources"]);
  for (std::string source; std::getline(sources, source);) style.sources.push_back(source);
  try {
    style.critic = tensorsStartingWith(file.tensors, "critic.");
    const Tensor& grey = requireTensor(file.tensors, "thumbnail", {0, 0}, 0, 255);
    style.thumbnail = combine(
        [](float value) {
          const auto shade = static_cast<std::uint8_t>(value);
          return Rgb{shade, shade, shade};
        },
        tensorField(grey));
    std::erase_if(file.tensors,
                  [&](const auto& entry) { return entry.first == "thumbnail" || style.critic.contains(entry.first); });
    style.checksum = checksumOf(file.tensors);
    if (style.checksum != file.metadata["checksum"]) throw Error("its checksum does not match");
    readLearned(file.tensors, style);
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged Talweg style: {}", error.what()));
  }
  return style;
}

void writeStyle(const Style& style, const std::filesystem::path& path) {
  TensorFile file{{{"format", kStyleFormat},
                   {"version", std::to_string(kStyleVersion)},
                   {"description", style.description},
                   {"credit", style.credit}},
                  learnedTensors(style)};
  file.metadata["checksum"] = checksumOf(file.tensors);
  for (const std::string& source : style.sources) file.metadata["sources"] += source + '\n';
  file.tensors.insert(style.critic.begin(), style.critic.end());
  const Picture thumbnail = style.thumbnail.empty() ? Picture(1, 1) : style.thumbnail;
  file.tensors["thumbnail"] = fieldTensor(combine([](Rgb colour) -> float { return colour.green; }, thumbnail), true);
  writeFile(path, encodeTensorFile(file));
}

}  // namespace talweg

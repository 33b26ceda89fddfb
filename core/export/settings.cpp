#include "core/export/settings.h"

#include <fmt/core.h>

#include "core/io/files.h"
#include "core/io/text.h"

namespace talweg {
namespace {

constexpr std::array kUsualExtensions{".png", ".raw", ".tif", ".exr", ".asc", ".pgm", ".glb", ".obj", ".stl"};
constexpr std::array kMeshFormatNames{"glb", "obj", "stl"};
constexpr std::array kNormalStyleNames{"opengl", "directx"};
constexpr const char* kOutputChoice = "output";

[[noreturn]] void refuseValue(std::string_view text, std::string_view expected) {
  throw UsageError(fmt::format("{} is not {}", excerpt(text), expected));
}

int indexIn(std::span<const char* const> names, std::string_view text) {
  const auto found = std::find(names.begin(), names.end(), foldCase(trimmed(text)));
  if (found != names.end()) return static_cast<int>(found - names.begin());
  std::string all;
  for (const char* name : names) all += (all.empty() ? "" : ", ") + std::string(name);
  refuseValue(text, "one of " + all);
}

bool isSecondOf(const char* first, const char* second, std::string_view text) {
  return indexIn(std::array{first, second}, text) == 1;
}

int wholeNumber(std::string_view text, int least, int most) {
  const std::optional<std::int64_t> number = parseInteger(text);
  if (!number || *number < least || *number > most)
    refuseValue(text, fmt::format("a whole number from {} to {}", least, most));
  return static_cast<int>(*number);
}

/// "N" or "WxH".
GridSize twoCounts(std::string_view text, int most, std::string_view expected) {
  const std::string folded = foldCase(text);
  const std::vector<std::string_view> parts = split(folded, 'x');
  const std::optional<std::int64_t> width = parseInteger(parts.front());
  const std::optional<std::int64_t> height = parseInteger(parts.back());
  if (parts.size() > 2 || !width || !height || std::min(*width, *height) < 1) refuseValue(text, expected);
  if (std::max(*width, *height) > most)
    throw UsageError(fmt::format("{} is too large: the limit is {} along a side", excerpt(text), most));
  return {static_cast<int>(*width), static_cast<int>(*height)};
}

double metresIn(std::string_view text, bool mayBeZero) {
  const std::optional<double> metres = parseNumber(text);
  if (!metres || *metres < 0 || (*metres == 0 && !mayBeZero))
    refuseValue(text, mayBeZero ? "a number of metres, 0 or more" : "a number of metres above 0");
  return *metres;
}

TileIndex tileIn(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ',');
  if (parts.size() != 2) refuseValue(text, "a column and a row such as 0,1");
  return {wholeNumber(parts[0], 0, kMostTilesAlong - 1), wholeNumber(parts[1], 0, kMostTilesAlong - 1)};
}

HeightRange rangeIn(std::string_view text) {
  constexpr double kFarthest = 1e8;
  const std::vector<std::string_view> parts = split(text, ',');
  const std::optional<double> low = parseNumber(parts.front());
  const std::optional<double> high = parseNumber(parts.back());
  if (parts.size() != 2 || !low || !high || std::max(std::abs(*low), std::abs(*high)) > kFarthest ||
      static_cast<float>(*low) >= static_cast<float>(*high))
    refuseValue(text, "a lower and a higher height, such as -200,3000");
  return {static_cast<float>(*low), static_cast<float>(*high)};
}

std::set<ExportLayer> layersIn(std::string_view text) {
  std::set<ExportLayer> layers;
  const auto addAll = [&layers](ExportLayer first, ExportLayer last) {
    for (int layer = static_cast<int>(first); layer <= static_cast<int>(last); ++layer)
      layers.insert(static_cast<ExportLayer>(layer));
  };
  for (const std::string_view word : split(text, ',')) {
    const std::string name = foldCase(trimmed(word));
    if (name == "all")
      addAll(ExportLayer::Heights, ExportLayer::Mesh);
    else if (name == "erosion")
      addAll(ExportLayer::Flow, ExportLayer::Occlusion);
    else
      layers.insert(name == "color" ? ExportLayer::Colour : static_cast<ExportLayer>(indexIn(kExportLayerNames, word)));
  }
  return layers;
}

std::string layersText(const std::set<ExportLayer>& layers) {
  std::string text;
  for (const ExportLayer layer : layers)
    text += (text.empty() ? "" : ",") + std::string(kExportLayerNames[static_cast<int>(layer)]);
  return text;
}

std::string countsText(GridSize counts) {
  return fmt::format("{}x{}", counts.width, counts.height);
}

template <typename Number>
std::string numberText(const std::optional<Number>& number) {
  return number ? fmt::format("{}", *number) : "";
}

std::string wordIf(bool chosen, const char* word) {
  return chosen ? word : "";
}

using Chosen = ExportSettings;
using Typed = std::string_view;

constexpr std::array<ExportOption, 16> kExportOptions{{
    {"for", "ENGINE",
     "unity, unreal, godot, hterrain, roblox, cities-skylines, cities-skylines-2, worldpainter or blender",
     [](Chosen& to, Typed text) {
       to.engine = static_cast<Engine>(indexIn(std::span(kEngineNames).subspan(1), text) + 1);
     },
     [](const Chosen& from) {
       return wordIf(from.engine != Engine::None, kEngineNames[static_cast<int>(from.engine)]);
     }},
    {"size", "N|WxH", "Cells of the whole. Ocean surrounds a sketch of another shape, and a real place is cropped",
     [](Chosen& to, Typed text) { to.size = parseGridSize(text); },
     [](const Chosen& from) { return from.size ? countsText(*from.size) : ""; }},
    {"cell", "METRES", "The cell size; the style's or the source's unless given. With --size, hexes are sized to fit",
     [](Chosen& to, Typed text) { to.cell = metresIn(text, false); },
     [](const Chosen& from) { return numberText(from.cell); }},
    {"tiles", "CxR", "Cut the whole into so many columns and rows of files",
     [](Chosen& to, Typed text) { to.tiles = twoCounts(text, kMostTilesAlong, "columns and rows such as 4x2"); },
     [](const Chosen& from) { return from.tiles.width * from.tiles.height > 1 ? countsText(from.tiles) : ""; }},
    {"tile", "X,Y", "Write only this tile; 0,0 is in the north-west",
     [](Chosen& to, Typed text) { to.tile = tileIn(text); },
     [](const Chosen& from) { return from.tile ? fmt::format("{},{}", from.tile->column, from.tile->row) : ""; }},
    {"layers", "NAME,...",
     "heights, splat, weights, colour, normals, water, roads, buildings, flow, wetness, sediment, slope, curvature, "
     "occlusion (erosion for those six), features, mesh, or all",
     [](Chosen& to, Typed text) { to.layers = layersIn(text); },
     [](const Chosen& from) { return from.layers ? layersText(*from.layers) : ""; }},
    {"splat-layers", "N", "Merge the ground cover into 2 to 11 layers",
     [](Chosen& to, Typed text) { to.splatLayers = wholeNumber(text, kLeastSplatLayers, kCoverLayers); },
     [](const Chosen& from) { return numberText(from.splatLayers); }},
    {"normals", "opengl|directx", "Whether green points north or south",
     [](Chosen& to, Typed text) { to.normals = static_cast<NormalStyle>(indexIn(kNormalStyleNames, text)); },
     [](const Chosen& from) {
       return std::string(from.normals ? kNormalStyleNames[static_cast<int>(*from.normals)] : "");
     }},
    {"overflow", "flatten|clip", "What happens, with a warning, to heights that the engine has no room for",
     [](Chosen& to, Typed text) { to.clips = isSecondOf("flatten", "clip", text); },
     [](const Chosen& from) { return wordIf(from.clips, "clip"); }},
    {"mesh", "glb|obj|stl", "The format of the layer `mesh`",
     [](Chosen& to, Typed text) {
       to.meshFormat = static_cast<ExportFormat>(static_cast<int>(ExportFormat::Glb) + indexIn(kMeshFormatNames, text));
     },
     [](const Chosen& from) {
       return wordIf(from.meshFormat != ExportFormat::Glb, usualExtension(from.meshFormat) + 1);
     }},
    {"mesh-error", "METRES", "How far the mesh may lie above or below any cell; a tenth of a cell unless given",
     [](Chosen& to, Typed text) { to.meshError = metresIn(text, true); },
     [](const Chosen& from) { return numberText(from.meshError); }},
    {"lods", "N", "Levels of detail, each with twice the error of the one before",
     [](Chosen& to, Typed text) { to.meshLevels = wholeNumber(text, 1, kMostMeshLevels); },
     [](const Chosen& from) { return from.meshLevels > 1 ? std::to_string(from.meshLevels) : ""; }},
    {"edges", "abut|shared", "Without --for: whether a tile's last cells are also the next one's first",
     [](Chosen& to, Typed text) { to.sharedEdges = isSecondOf("abut", "shared", text); },
     [](const Chosen& from) { return wordIf(from.sharedEdges, "shared"); }},
    {"byte-order", "little|big", "Without --for: of a RAW file",
     [](Chosen& to, Typed text) { to.bigEndian = isSecondOf("little", "big", text); },
     [](const Chosen& from) { return wordIf(from.bigEndian, "big"); }},
    {"first-row", "north|south", "Without --for: of a RAW file",
     [](Chosen& to, Typed text) { to.southFirst = isSecondOf("north", "south", text); },
     [](const Chosen& from) { return wordIf(from.southFirst, "south"); }},
    {"range", "LOW,HIGH", "Without --for: the metres of a 16-bit file's 0 and 65535; the land's own unless given",
     [](Chosen& to, Typed text) { to.range = rangeIn(text); },
     [](const Chosen& from) {
       return from.range ? fmt::format("{},{}", from.range->lowest, from.range->highest) : "";
     }},
}};

}  // namespace

std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".r16") return ExportFormat::Raw;
  if (extension == ".tiff") return ExportFormat::GeoTiff;
  const auto* found = std::find(kUsualExtensions.begin(), kUsualExtensions.end(), extension);
  if (found == kUsualExtensions.end()) return std::nullopt;
  return static_cast<ExportFormat>(found - kUsualExtensions.begin());
}

const char* usualExtension(ExportFormat format) {
  return kUsualExtensions[static_cast<int>(format)];
}

GridSize parseGridSize(std::string_view text) {
  return twoCounts(text, kMaxSourceSide, "a size such as 1024 or 2048x1024");
}

std::span<const ExportOption> exportOptions() {
  return kExportOptions;
}

std::map<std::string, std::string> toExportChoices(const ExportSettings& settings) {
  std::map<std::string, std::string> choices{{kOutputChoice, settings.output.string()}};
  for (const ExportOption& option : kExportOptions)
    if (std::string text = option.format(settings); !text.empty()) choices[option.name] = std::move(text);
  return choices;
}

ExportSettings fromExportChoices(const std::map<std::string, std::string>& choices) {
  ExportSettings settings;
  if (choices.contains(kOutputChoice)) settings.output = choices.at(kOutputChoice);
  for (const ExportOption& option : kExportOptions) {
    try {
      if (choices.contains(option.name)) option.parse(settings, choices.at(option.name));
    } catch (const UsageError&) {
      continue;
    }
  }
  return settings;
}

}  // namespace talweg

#include "core/sketch/foreign/foreign_map.h"

#include <fmt/core.h>

#include "core/io/files.h"
#include "core/io/text.h"
#include "core/sketch/foreign/readers.h"
#include "core/sketch/hex_class.h"
#include "core/sketch/resize.h"

namespace talweg {
namespace {

auto readerFor(const std::filesystem::path& path) {
  const std::string extension = extensionOf(path);
  if (std::ranges::count(foreignExtensions(), extension) == 0)
    throw FileError(path, "is not a kind of map that Talweg reads");
  if (extension == ".tmx") return &foreign::readTiled;
  if (extension == ".map") return &foreign::readWesnoth;
  if (extension == ".json" || extension == ".geojson") return &foreign::readAzgaar;
  if (extension == ".csv" || extension == ".tsv") return &foreign::readCsv;
  return &foreign::readPicture;
}

void tidyLegend(ForeignMap& map) {
  for (const int key : map.keys) ++map.legend[key].count;
  std::vector<LegendEntry> used;
  std::vector<int> newKeys;
  for (LegendEntry& entry : map.legend) {
    newKeys.push_back(static_cast<int>(used.size()));
    entry.label = printable(entry.label, 80);
    if (entry.count > 0) used.push_back(std::move(entry));
  }
  map.legend = std::move(used);
  for (int& key : map.keys) key = newKeys[key];
}

}  // namespace

bool ForeignMap::hasGuesses() const {
  return std::any_of(legend.begin(), legend.end(), [](const LegendEntry& entry) { return entry.guessed; });
}

const std::vector<std::string>& foreignExtensions() {
  static const std::vector<std::string> kExtensions = {".tmx", ".map", ".json", ".geojson", ".csv", ".tsv",
                                                       ".png", ".jpg", ".jpeg", ".bmp",     ".gif", ".webp"};
  return kExtensions;
}

ForeignMap readForeignMap(const std::filesystem::path& path, const ForeignOptions& options) {
  if (options.columns && (*options.columns < 1 || *options.columns > kMaxSketchSide))
    throw UsageError(fmt::format("a sketch must be from 1 to {} hexes wide", kMaxSketchSide));
  if (!std::isfinite(options.peak) || options.peak < 1 || options.peak > 100'000)
    throw UsageError("the height of white must be from 1 to 100000 metres");
  ForeignMap map = readerFor(path)(path, options);
  tidyLegend(map);
  return map;
}

std::vector<std::string> describeGuesses(const ForeignMap& map) {
  constexpr int kLabelsShown = 8;
  std::vector<std::string> lines = map.notes;
  for (const HexClass kind : kHexClasses) {
    std::string labels;
    int entries = 0;
    int hexes = 0;
    for (const LegendEntry& entry : map.legend) {
      if (!entry.guessed || entry.kind != kind) continue;
      hexes += entry.count;
      if (++entries <= kLabelsShown) labels += (entries > 1 ? ", " : "") + entry.label;
    }
    if (entries > kLabelsShown) labels += fmt::format(" and {} more", entries - kLabelsShown);
    if (entries > 0)
      lines.push_back(
          fmt::format("guessed {} for {} ({} {})", className(kind), labels, hexes, hexes == 1 ? "hex" : "hexes"));
  }
  return lines;
}

Sketch toSketch(const ForeignMap& map) {
  Sketch sketch = filledSketch(map.keys.width(), map.keys.height());
  for (int index = 0; index < map.keys.size(); ++index) {
    Hex& hex = sketch.hexes[index];
    hex.kind = map.legend.at(map.keys[index]).kind;
    if (!map.heights.empty() && hex.kind != HexClass::Ocean && map.heights[index] > 0)
      hex.height = std::round(map.heights[index] * 10) / 10;
  }
  sketch.lines = map.lines;
  return sketch;
}

}  // namespace talweg

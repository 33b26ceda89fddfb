#include <fmt/core.h>

#include <map>

#include "core/io/text.h"
#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/lay_on_hexes.h"
#include "core/sketch/foreign/readers.h"

namespace talweg::foreign {
namespace {

/// A base code's first letter names its family.
LegendEntry wesnothEntry(const std::string& code) {
  const std::string folded = foldCase(code);
  const auto entry = [&code](std::string_view family, HexClass kind, bool guessed = true) {
    return entryFor(fmt::format("{} ({})", code, family), kind, guessed);
  };
  if (folded.starts_with("wwf")) return entry("ford", HexClass::Coast);
  if (folded.starts_with("ds")) return entry("beach", HexClass::Coast);
  switch (folded[0]) {
    case 'w':
      return entry(folded[1] == 'o' ? "deep water" : "shallow water", HexClass::Ocean);
    case 's':
      return entry("swamp", HexClass::Coast);
    case 'g':
      return entry("grass", HexClass::Plains, false);
    case 'r':
      return entry("road", HexClass::Plains);
    case 'd':
      return entry("desert", HexClass::Plains);
    case 'a':
      return entry("snow or ice", HexClass::Plains);
    case 'c':
      return entry("castle", HexClass::Plains);
    case 'k':
      return entry("keep", HexClass::Plains);
    case 'q':
      return entry("chasm", HexClass::Plains);
    case 'h':
      return entry("hills", HexClass::Hills, false);
    case 'u':
      return entry("cave", HexClass::Hills);
    case 'm':
      return entry("mountains", HexClass::Mountains, false);
    case 'x':
      return entry("wall", HexClass::Mountains);
    case '_':
      return entry("off the map", HexClass::Ocean);
    default:
      return entryFor(code, HexClass::Plains);
  }
}

/// "Gg" from "2 Gg^Fp", which has a start position before it and an overlay after it. Empty if it is no code.
std::string baseCodeOf(std::string_view cell) {
  cell = trimmed(cell);
  cell = trimmed(cell.substr(cell.find_last_of(" \t") + 1));
  const std::string_view base = cell.substr(0, cell.find('^'));
  const bool letters = std::ranges::all_of(
      base, [](char letter) { return (letter >= 'A' && letter <= 'z') || letter == '/' || letter == '|'; });
  return letters && base.size() >= 2 && base.size() <= 4 ? std::string(base) : "";
}

}  // namespace

ForeignMap readWesnoth(const std::filesystem::path& path, const ForeignOptions& options) {
  const std::string text = readText(path);
  if (foldCase(text.substr(0, 300)).find("azgaar") != std::string::npos)
    throw FileError(path,
                    "is a save of Azgaar's generator. Export it there as JSON or as GeoJSON cells, and open that");

  ForeignMap map{ForeignFormat::Wesnoth};
  std::map<std::string, int> keys;
  std::vector<std::vector<int>> rows;
  int border = 1;
  int lineNumber = 0;
  for (const std::string_view whole : split(text, '\n')) {
    ++lineNumber;
    std::string_view line = trimmed(whole);
    if (line.empty()) continue;
    if (const auto setting = split(line, '='); rows.empty() && setting.size() == 2) {  // older maps have a header
      if (foldCase(trimmed(setting[0])) == "border_size" && parseInteger(setting[1]) == 0) border = 0;
      continue;
    }
    if (line.ends_with(',')) line.remove_suffix(1);
    std::vector<int>& row = rows.emplace_back();
    for (const std::string_view cell : split(line, ',')) {
      const std::string code = baseCodeOf(cell);
      if (code.empty())
        throw FileError(path, fmt::format("line {}, hex {}: {} is not a Wesnoth terrain code", lineNumber,
                                          row.size() + 1, excerpt(trimmed(cell))));
      if (keys.try_emplace(code, static_cast<int>(keys.size())).second) map.legend.push_back(wesnothEntry(code));
      if (keys.size() > kMaxKinds) throw FileError(path, fmt::format("has more than {} terrain codes", kMaxKinds));
      row.push_back(keys[code]);
    }
    if (row.size() != rows[0].size())
      throw FileError(
          path, fmt::format("line {} has {} hexes, but the first row has {}", lineNumber, row.size(), rows[0].size()));
  }
  if (rows.empty()) throw FileError(path, "is empty");

  // The outermost ring is not played on. Inside it, the second column is the first that lies lower.
  if (std::min(rows.size(), rows[0].size()) < 3) border = 0;
  Raster<int> tiles(static_cast<int>(rows[0].size()) - 2 * border, static_cast<int>(rows.size()) - 2 * border);
  for (int y = 0; y < tiles.height(); ++y) std::copy_n(rows[y + border].begin() + border, tiles.width(), tiles.row(y));
  layTiles(map, tiles, {}, TileLayout::OddColumns, options);
  separateInlandWater(map);
  return map;
}

}  // namespace talweg::foreign

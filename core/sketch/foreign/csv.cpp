#include <fmt/core.h>

#include <map>
#include <set>
#include <span>

#include "core/io/files.h"
#include "core/io/text.h"
#include "core/sketch/foreign/csv_table.h"
#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/lay_on_hexes.h"
#include "core/sketch/foreign/readers.h"
#include "core/sketch/hex_class.h"

namespace talweg::foreign {
namespace {

using Path = std::filesystem::path;
using CsvRows = std::vector<CsvRow>;

/// Gives each name a key, whatever its letter case.
class NameLegend {
 public:
  NameLegend(ForeignMap& map, const Path& path) : map_(map), path_(path) {}

  int keyOf(const std::string& name) {
    const auto [known, added] = keys_.try_emplace(foldCase(name), static_cast<int>(map_.legend.size()));
    if (!added) return known->second;
    if (keys_.size() > kMaxKinds) throw FileError(path_, fmt::format("has more than {} different names", kMaxKinds));
    const auto entry = name.empty() ? entryFor("(empty)", HexClass::Ocean) : entryForName(name);
    if (!entry) unknown_.push_back(known->second);
    map_.legend.push_back(entry.value_or(entryFor(name, HexClass::Plains)));
    return known->second;
  }

  /// Among names that are understood, a stray one stays plains.
  void guessTheRest() const {
    if (2 * unknown_.size() > keys_.size()) guessByPlace(map_, unknown_);
  }

 private:
  ForeignMap& map_;
  const Path& path_;
  std::map<std::string, int> keys_;
  std::vector<int> unknown_;
};

bool meansNoValue(const std::string& cell) {
  static const std::set<std::string> kWords{"", "-", "na", "n/a", "#n/a", "nan", "null", "none"};
  return cell.size() <= 4 && kWords.contains(foldCase(cell));
}

float heightInCell(const CsvRow& row, std::size_t column, const Path& path) {
  if (meansNoValue(row.cells[column])) return 0;
  const auto metres = csvNumber(row, column, path);
  if (!metres || *metres > 100'000)
    throw FileError(path, fmt::format("line {}: {} is not a height in metres", row.line, excerpt(row.cells[column])));
  return static_cast<float>(std::max(*metres, -100'000.0));
}

std::optional<std::size_t> columnNamed(const CsvRow& header, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names)
    for (std::size_t column = 0; column < header.cells.size(); ++column)
      if (foldCase(header.cells[column]) == name) return column;
  return std::nullopt;
}

/// A table with a line for each hex. Nothing, if the header does not say so.
std::optional<ForeignMap> readHexList(const CsvRows& rows, const Path& path) {
  const auto across = columnNamed(rows[0], {"column", "col", "x", "q"});
  const auto down = columnNamed(rows[0], {"row", "y", "r"});
  const auto name = columnNamed(rows[0], {"class", "terrain", "type", "kind", "biome"});
  const auto height = columnNamed(rows[0], {"height", "elevation", "z"});
  if (!across || !down || (!name && !height)) return std::nullopt;
  if (rows.size() == 1) throw FileError(path, "has a header and no hexes");

  const bool axial = foldCase(rows[0].cells[*across]) == "q";
  std::vector<HexIndex> places;
  for (const CsvRow& row : std::span(rows).subspan(1)) {
    const auto whole = [&](std::size_t column) {
      const auto number = csvNumber(row, column, path);
      if (!number || std::abs(*number) > 1e6 || *number != std::floor(*number))
        throw FileError(path, fmt::format("line {}: {} is not the number of a column or row", row.line,
                                          excerpt(row.cells[column])));
      return static_cast<int>(*number);
    };
    places.push_back({whole(*across) + (axial ? whole(*down) >> 1 : 0), whole(*down)});
  }
  const auto [west, east] = std::ranges::minmax(places, {}, &HexIndex::column);
  const auto [north, south] = std::ranges::minmax(places, {}, &HexIndex::row);
  const int firstRow = axial ? north.row & ~1 : north.row;
  if (std::max(east.column - west.column, south.row - firstRow) >= kMaxSketchSide)
    throw FileError(path, fmt::format("spans more than {} columns or rows", kMaxSketchSide));

  ForeignMap map{ForeignFormat::Csv, Raster<int>(east.column - west.column + 1, south.row - firstRow + 1, -1)};
  if (height) map.heights = Field(map.keys.width(), map.keys.height());
  if (!name) map.legend = heightBands();
  NameLegend names(map, path);
  for (std::size_t index = 0; index < places.size(); ++index) {
    const CsvRow& row = rows[index + 1];
    const int cell = (places[index].row - firstRow) * map.keys.width() + places[index].column - west.column;
    if (height) map.heights[cell] = heightInCell(row, *height, path);
    const int key = name ? names.keyOf(row.cells[*name]) : heightBandOf(map.heights[cell]);
    if (map.keys[cell] >= 0 && map.keys[cell] != key)
      throw FileError(path, fmt::format("line {} gives a hex that an earlier line gave differently", row.line));
    map.keys[cell] = key;
  }
  for (int& key : map.keys)
    if (key < 0) key = names.keyOf("");
  names.guessTheRest();
  return map;
}

/// Drops a first row that only numbers or letters the columns, and then the column that numbers the rows.
void dropRulers(CsvRows& rows) {
  const auto& top = rows[0].cells;
  if (rows.size() < 2 || top.size() < 3) return;
  const auto counts = [](const std::string& from, const std::string& to) {
    const auto number = parseInteger(from);
    if (number) return *number < INT32_MAX && parseInteger(to) == *number + 1;
    return from.size() == 1 && to.size() == 1 && from[0] >= 'A' && to[0] == from[0] + 1;
  };
  for (std::size_t column = 2; column < std::min<std::size_t>(top.size(), 26); ++column)
    if (!counts(top[column - 1], top[column])) return;
  const bool cornered = top[0].empty();
  const bool overNames = counts(top[0], top[1]) && entryForName(rows[1].cells[1]) && !entryForName(top[1]);
  if (!cornered && !overNames) return;
  rows.erase(rows.begin());
  if (cornered)
    for (CsvRow& row : rows) row.cells.erase(row.cells.begin());
}

/// A few small whole numbers stand for classes, from the lowest ground to the highest.
void readCodes(ForeignMap& map, const Field& numbers, const std::set<float>& codes, Raster<int>& keys) {
  const bool ownOrder = *codes.begin() >= 0 && *codes.rbegin() < kHexClassCount - 1;
  for (const float code : codes) {
    const double rank =
        static_cast<double>(map.legend.size()) / std::max<double>(static_cast<double>(codes.size()) - 1, 2);
    map.legend.push_back(entryFor(fmt::format("{}", code), kHexClasses[std::lround(ownOrder ? code : 4 * rank)]));
  }
  for (int index = 0; index < keys.size(); ++index)
    keys[index] = static_cast<int>(std::distance(codes.begin(), codes.find(numbers[index])));
}

ForeignMap readCellGrid(const CsvRows& rows, const Path& path, const ForeignOptions& options) {
  constexpr std::size_t kMaxCodes = 16;
  ForeignMap map{ForeignFormat::Csv};
  Raster<int> keys(static_cast<int>(rows[0].cells.size()), static_cast<int>(rows.size()));
  int lead = 0;  // of numbers over names
  for (const CsvRow& row : rows)
    for (std::size_t column = 0; column < row.cells.size(); ++column)
      if (!meansNoValue(row.cells[column])) lead += csvNumber(row, column, path) ? 1 : -1;

  if (lead <= 0) {
    NameLegend names(map, path);
    for (int y = 0; y < keys.height(); ++y)
      for (int x = 0; x < keys.width(); ++x) keys(x, y) = names.keyOf(rows[y].cells[x]);
    layTiles(map, keys, {}, TileLayout::OddRows, options);
    names.guessTheRest();
    return map;
  }

  Field numbers(keys.width(), keys.height());
  for (int y = 0; y < keys.height(); ++y)
    for (int x = 0; x < keys.width(); ++x) numbers(x, y) = heightInCell(rows[y], x, path);
  const auto isCode = [](float number) { return number >= -1 && number < 256 && number == std::floor(number); };
  if (std::ranges::all_of(numbers, isCode)) {
    if (const std::set<float> codes(numbers.begin(), numbers.end()); codes.size() <= kMaxCodes) {
      readCodes(map, numbers, codes, keys);
      layTiles(map, keys, {}, TileLayout::OddRows, options);
      return map;
    }
  }
  map.legend = heightBands();
  std::ranges::transform(numbers, keys.begin(), heightBandOf);
  const bool raster = std::max(keys.width(), keys.height()) > kDefaultSide;
  layTiles(map, keys, numbers, raster ? TileLayout::Squares : TileLayout::OddRows, options);
  return map;
}

}  // namespace

ForeignMap readCsv(const Path& path, const ForeignOptions& options) {
  CsvRows rows = parseCsv(readText(path), path);
  std::optional<ForeignMap> map = readHexList(rows, path);
  if (!map) {
    dropRulers(rows);
    map = readCellGrid(rows, path, options);
  }
  // Only a legacy code page reads differently under another one.
  if (const std::string bytes = readFile(path); decodeText(bytes) != decodeText(bytes, "windows-1251"))
    map->notes.emplace_back(
        "the file is not Unicode and was read as Windows-1252; if names look wrong, save it as UTF-8");
  return std::move(*map);
}

}  // namespace talweg::foreign

#include "core/sketch/text_sketch.h"

#include <fmt/core.h>

#include "core/io/text.h"
#include "core/sketch/hex_class.h"
#include "core/sketch/resize.h"

namespace talweg {
namespace {

std::vector<HexClass> parseMarks(std::string_view line, int lineNumber) {
  std::vector<HexClass> row;
  for (int column = 1; !line.empty(); ++column) {
    const char* start = line.data();
    const char32_t mark = takeCharacter(line);
    if (isBlank(mark)) continue;
    const auto kind = classOfMark(mark);
    if (!kind)
      throw Error(
          fmt::format("line {}, column {}: unknown mark {}. The marks are ~ ocean, , coast, . plains, n hills, "
                      "^ mountains and o lake",
                      lineNumber, column, excerpt({start, line.data()})));
    if (row.size() == kMaxSketchSide)
      throw Error(fmt::format("line {}: a row may have at most {} hexes", lineNumber, kMaxSketchSide));
    row.push_back(*kind);
  }
  return row;
}

}  // namespace

Sketch parseTextSketch(std::string_view text) {
  std::vector<std::vector<HexClass>> rows;
  int lineNumber = 0;
  int firstLine = 0;
  for (const std::string_view line : split(text, '\n')) {
    std::vector<HexClass> row = parseMarks(line, ++lineNumber);
    if (row.empty()) continue;
    if (rows.empty()) firstLine = lineNumber;
    if (!rows.empty() && row.size() != rows[0].size())
      throw Error(fmt::format("line {} has {} hexes, but line {} has {}: every row must be as long", lineNumber,
                              row.size(), firstLine, rows[0].size()));
    if (rows.size() == kMaxSketchSide)
      throw Error(fmt::format("line {}: a sketch may have at most {} rows", lineNumber, kMaxSketchSide));
    rows.push_back(std::move(row));
  }
  if (rows.empty()) throw Error("is empty: a sketch needs at least one hex");

  Sketch sketch = filledSketch(static_cast<int>(rows[0].size()), static_cast<int>(rows.size()));
  for (int row = 0; row < sketch.rows(); ++row)
    for (int column = 0; column < sketch.columns(); ++column) sketch.hexes(column, row).kind = rows[row][column];
  return sketch;
}

Sketch readTextSketch(const std::filesystem::path& path) {
  const std::string text = readText(path, 16U << 20U);
  try {
    return parseTextSketch(text);
  } catch (const Error& error) {
    throw FileError(path, error.what());
  }
}

std::string formatTextSketch(const Sketch& sketch) {
  std::string text;
  for (int row = 0; row < sketch.rows(); ++row) {
    for (int column = 0; column < sketch.columns(); ++column) {
      if (column > 0 || row % 2 == 1) text += ' ';
      text += classMark(sketch.hexes(column, row).kind);
    }
    text += '\n';
  }
  return text;
}

}  // namespace talweg

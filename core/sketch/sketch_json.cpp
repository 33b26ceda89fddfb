#include "core/sketch/sketch_json.h"

#include <fmt/core.h>

#include "core/io/text.h"
#include "core/sketch/text_sketch.h"

namespace talweg {
namespace {

constexpr double kMaxStoredHeight = 100'000;
constexpr double kMaxStoredRuggedness = 1000;
constexpr double kMaxStoredCoordinate = 4 * kMaxSketchSide;
constexpr std::size_t kMaxStoredLines = 100'000;
constexpr std::size_t kMaxStoredPoints = 100'000;

/// A list for each row, with null for a hex that has no value. Nulls at the end of a row are left out.
template <typename Format>
void writeHexValues(const Sketch& sketch, std::string_view name, JsonWriter& writer, Format format) {
  std::vector<std::string> rows;
  bool any = false;
  for (int row = 0; row < sketch.rows(); ++row) {
    std::vector<std::string> values(sketch.columns());
    for (int column = 0; column < sketch.columns(); ++column) values[column] = format(sketch.hexes(column, row));
    while (!values.empty() && values.back() == "null") values.pop_back();
    any = any || !values.empty();
    rows.push_back(jsonList(values));
  }
  if (any) writer.addLines(name, rows);
}

template <typename Store>
void readHexValues(const JsonValue& document, std::string_view name, Sketch& sketch, Store store) {
  const auto member = document.find(name);
  if (!member) return;
  Hex* rowStart = sketch.hexes.data();
  for (const JsonValue& row : member->items(sketch.rows(), sketch.rows())) {
    Hex* hex = rowStart;
    for (const JsonValue& value : row.items(0, sketch.columns())) {
      if (!value.isNull()) store(*hex, value);
      ++hex;
    }
    rowStart += sketch.columns();
  }
}

std::string formatStoredLine(const SketchLine& line) {
  std::vector<std::string> points;
  points.reserve(line.points.size());
  for (const Point point : line.points) points.push_back(jsonList({jsonNumber(point.x), jsonNumber(point.y)}));
  return fmt::format(R"({{"kind": "{}", "points": {}}})", line.kind == LineKind::River ? "river" : "ridge",
                     jsonList(points));
}

SketchLine readStoredLine(const JsonValue& value) {
  const std::string kind = foldCase(trimmed(value["kind"].text()));
  if (kind != "river" && kind != "ridge") value["kind"].fail(R"(must be "river" or "ridge")");
  SketchLine line{kind == "river" ? LineKind::River : LineKind::Ridge, {}};
  for (const JsonValue& point : value["points"].items(1, kMaxStoredPoints)) {
    const auto pair = point.items(2, 2);
    line.points.push_back({pair[0].number(-kMaxStoredCoordinate, kMaxStoredCoordinate),
                           pair[1].number(-kMaxStoredCoordinate, kMaxStoredCoordinate)});
  }
  return line;
}

Sketch readStoredClasses(const JsonValue& rows) {
  std::string text;
  for (const JsonValue& row : rows.items(1, kMaxSketchSide)) text += row.text() + '\n';
  try {
    return parseTextSketch(text);
  } catch (const Error& error) {
    rows.fail(error.what());
  }
}

}  // namespace

void writeSketchMembers(const Sketch& sketch, JsonWriter& writer) {
  const std::string marks = formatTextSketch(sketch);
  std::vector<std::string> rows;
  for (const std::string_view row : split(marks, '\n'))
    if (!row.empty()) rows.push_back(jsonText(row));
  writer.addLines("hexes", rows);

  const auto orNull = [](std::optional<float> value) { return value ? jsonNumber(*value) : "null"; };
  writeHexValues(sketch, "heights", writer, [&](const Hex& hex) { return orNull(hex.height); });
  writeHexValues(sketch, "ruggedness", writer, [&](const Hex& hex) { return orNull(hex.ruggedness); });
  writeHexValues(sketch, "hexStyles", writer,
                 [](const Hex& hex) { return hex.style.empty() ? "null" : jsonText(hex.style); });

  std::vector<std::string> lines;
  lines.reserve(sketch.lines.size());
  for (const SketchLine& line : sketch.lines) lines.push_back(formatStoredLine(line));
  writer.addLines("lines", lines);
}

Sketch readSketchMembers(const JsonValue& document) {
  Sketch sketch = readStoredClasses(document["hexes"]);
  readHexValues(document, "heights", sketch, [](Hex& hex, const JsonValue& value) {
    hex.height = static_cast<float>(value.number(-kMaxStoredHeight, kMaxStoredHeight));
  });
  readHexValues(document, "ruggedness", sketch, [](Hex& hex, const JsonValue& value) {
    hex.ruggedness = static_cast<float>(value.number(0, kMaxStoredRuggedness));
  });
  readHexValues(document, "hexStyles", sketch, [](Hex& hex, const JsonValue& value) { hex.style = value.text(); });
  if (const auto lines = document.find("lines"))
    for (const JsonValue& line : lines->items(0, kMaxStoredLines)) sketch.lines.push_back(readStoredLine(line));
  return sketch;
}

}  // namespace talweg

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
constexpr std::size_t kMaxStoredTowns = 10'000;
constexpr std::array kLineKindNames{"river", "ridge", "road"};
constexpr std::array kTownSizeNames{"village", "town", "city"};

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

std::string formatStoredPoint(Point point) {
  return jsonList({jsonNumber(point.x), jsonNumber(point.y)});
}

Point readStoredPoint(const JsonValue& value) {
  const auto pair = value.items(2, 2);
  return {pair[0].number(-kMaxStoredCoordinate, kMaxStoredCoordinate),
          pair[1].number(-kMaxStoredCoordinate, kMaxStoredCoordinate)};
}

std::string formatStoredLine(const SketchLine& line) {
  std::vector<std::string> points;
  points.reserve(line.points.size());
  for (const Point point : line.points) points.push_back(formatStoredPoint(point));
  return fmt::format(R"({{"kind": "{}", "points": {}}})", kLineKindNames[static_cast<std::size_t>(line.kind)],
                     jsonList(points));
}

SketchLine readStoredLine(const JsonValue& value) {
  SketchLine line{static_cast<LineKind>(value["kind"].choice(kLineKindNames)), {}};
  for (const JsonValue& point : value["points"].items(1, kMaxStoredPoints))
    line.points.push_back(readStoredPoint(point));
  return line;
}

std::string formatStoredTown(const SketchTown& town) {
  return fmt::format(R"({{"size": "{}", "position": {}}})", kTownSizeNames[static_cast<std::size_t>(town.size)],
                     formatStoredPoint(town.position));
}

SketchTown readStoredTown(const JsonValue& value) {
  SketchTown town{readStoredPoint(value["position"])};
  if (const auto size = value.find("size")) town.size = static_cast<TownSize>(size->choice(kTownSizeNames));
  return town;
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
  writeHexValues(sketch, "hexCover", writer, [](const Hex& hex) {
    return hex.cover == CoverClass::Unknown ? "null" : jsonText(kCoverNames[layerOf(hex.cover)]);
  });

  std::vector<std::string> lines;
  lines.reserve(sketch.lines.size());
  for (const SketchLine& line : sketch.lines) lines.push_back(formatStoredLine(line));
  writer.addLines("lines", lines);

  std::vector<std::string> towns;
  towns.reserve(sketch.towns.size());
  for (const SketchTown& town : sketch.towns) towns.push_back(formatStoredTown(town));
  writer.addLines("towns", towns);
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
  readHexValues(document, "hexCover", sketch,
                [](Hex& hex, const JsonValue& value) { hex.cover = coverOfLayer(value.choice(kCoverNames)); });
  if (const auto lines = document.find("lines"))
    for (const JsonValue& line : lines->items(0, kMaxStoredLines)) sketch.lines.push_back(readStoredLine(line));
  if (const auto towns = document.find("towns"))
    for (const JsonValue& town : towns->items(0, kMaxStoredTowns)) sketch.towns.push_back(readStoredTown(town));
  return sketch;
}

}  // namespace talweg

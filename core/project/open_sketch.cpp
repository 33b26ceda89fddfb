#include "core/project/open_sketch.h"

#include "core/io/files.h"
#include "core/io/text.h"
#include "core/project/project_file.h"
#include "core/sketch/foreign/foreign_map.h"
#include "core/sketch/foreign/image.h"
#include "core/sketch/hex_class.h"
#include "core/sketch/text_sketch.h"

namespace talweg {
namespace {

std::string openingText(const std::filesystem::path& path) {
  return std::string(trimmed(decodeText(readStart(path, 4096))));
}

/// Mostly marks and blanks. One wrong mark must still reach the sketch reader, which says where it is.
bool looksLikeMarks(std::string_view text) {
  int lead = 0;
  while (!text.empty()) {
    const char32_t character = takeCharacter(text);
    if (!isBlank(character)) lead += classOfMark(character) ? 1 : -2;
  }
  return lead > 0;
}

/// An ESRI or GRASS grid, or a list of points.
bool looksLikeNumbers(std::string_view text) {
  const std::string start = foldCase(text.substr(0, 6));
  const auto digits = std::ranges::count_if(text, [](char letter) { return letter >= '0' && letter <= '9'; });
  return start.starts_with("ncols") || start.starts_with("north:") || 4 * digits > std::ssize(text);
}

/// Lines of x, y and z in which x or y steps along a grid, with or without a header.
bool looksLikePoints(std::string text) {
  std::ranges::replace(text, ';', ',');
  std::ranges::replace(text, '\t', ',');
  const auto lines = split(text, '\n');
  if (lines.size() < 5) return false;
  const auto one = split(lines[1], ',');
  const auto two = split(lines[2], ',');
  const auto isPoint = [](const auto& cells) {
    return cells.size() == 3 &&
           std::ranges::all_of(cells, [](std::string_view cell) { return parseNumber(cell).has_value(); });
  };
  return isPoint(one) && isPoint(two) && (one[0] == two[0]) != (one[1] == two[1]) &&
         !foldCase(lines[0]).starts_with("col");
}

bool hasForeignExtension(const std::filesystem::path& path) {
  return std::ranges::count(foreignExtensions(), extensionOf(path)) > 0;
}

}  // namespace

SketchFormat sketchFormatOf(const std::filesystem::path& path) {
  if (extensionOf(path) == kProjectExtension) return SketchFormat::Project;
  const std::string text = openingText(path);
  if (text.starts_with('{') && text.find("\"talweg-project\"") != std::string::npos) return SketchFormat::Project;
  return hasForeignExtension(path) ? SketchFormat::Foreign : SketchFormat::Text;
}

Project openSketch(const std::filesystem::path& path, std::vector<std::string>* guesses) {
  const SketchFormat format = sketchFormatOf(path);
  if (format == SketchFormat::Project) return loadProject(path);
  if (format == SketchFormat::Text) {
    const std::string text = openingText(path);
    if (looksLikeNumbers(text) || text.find('\0') != std::string::npos)
      throw FileError(path, "is not a sketch. If it holds elevation, `talweg trace` makes a sketch of it");
    return {.sketch = readTextSketch(path)};
  }
  const ForeignMap map = readForeignMap(path);
  if (guesses != nullptr) *guesses = describeGuesses(map);
  return {.sketch = toSketch(map)};
}

bool isSketchFile(const std::filesystem::path& path) {
  const SketchFormat format = sketchFormatOf(path);
  if (format == SketchFormat::Project) return true;
  const std::string extension = extensionOf(path);
  const std::string text = openingText(path);
  if (format == SketchFormat::Text) return extension == ".txt" ? !looksLikeNumbers(text) : looksLikeMarks(text);
  if (extension == ".csv" || extension == ".tsv") return !looksLikePoints(text);
  if (extension == ".map") return !readStart(path, 16).starts_with("RUU CROSS SYSTEM");  // a PCRaster grid
  return extension == ".tmx" || extension.ends_with("json") || !foreign::isElevationPicture(path);
}

}  // namespace talweg

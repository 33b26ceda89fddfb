#include "core/methods/pixel_rnn/raster_files.h"

#include <fmt/core.h>

#include "core/io/files.h"
#include "core/io/text.h"
#include "core/raster/field_math.h"
#include "core/raster/resample.h"
#include "core/terrain/placement.h"

namespace talweg::methods {
namespace {

constexpr HeightScale kBareHeights{0, 2000};
constexpr double kBareCell = 90;
constexpr std::string_view kPgmBlanks = " \t\r\n\v\f";
constexpr double kMostPgmMetres = 1e6;

void readComment(std::string_view comment, GreyImage& image) {
  const std::vector<std::string_view> words = split(trimmed(comment), ' ');
  if (words.size() != 4 || foldCase(words[0]) != "metres") return;
  const double lowest = parseNumber(words[1]).value_or(NAN);
  const double highest = parseNumber(words[2]).value_or(NAN);
  const double cell = parseNumber(words[3]).value_or(NAN);
  const bool sound =
      lowest > -kMostPgmMetres && highest < kMostPgmMetres && highest > lowest && cell >= 1e-3 && cell < kMostPgmMetres;
  if (!sound) throw Error("its comment " + excerpt(comment) + " is not \"metres LOWEST HIGHEST CELL\"");
  image.scale = {static_cast<float>(lowest), static_cast<float>(highest)};
  image.cell = cell;
}

/// Takes the next number off the text, and the comments before it.
int takeNumber(std::string_view& text, GreyImage& image, int least, int most) {
  const auto take = [&text](std::size_t count) {
    const std::string_view piece = text.substr(0, count);
    text.remove_prefix(piece.size());
    return piece;
  };
  for (take(text.find_first_not_of(kPgmBlanks)); text.starts_with('#'); take(text.find_first_not_of(kPgmBlanks)))
    readComment(take(text.find_first_of("\r\n")).substr(1), image);
  if (text.empty()) throw Error("it is truncated");
  const std::string_view word = take(text.find_first_of(" \t\r\n\v\f#"));
  const std::int64_t number = parseInteger(word).value_or(-1);
  if (number < least || number > most)
    throw Error(fmt::format("{} is not a whole number from {} to {}", excerpt(word), least, most));
  return static_cast<int>(number);
}

GreyImage decodePgm(std::string_view text) {
  GreyImage image;
  const bool binary = text.starts_with("P5");
  text.remove_prefix(2);
  const int width = takeNumber(text, image, 1, kMaxSourceSide);
  const int height = takeNumber(text, image, 1, kMaxSourceSide);
  const int white = takeNumber(text, image, 1, 65535);
  const std::size_t count = std::size_t{1} * width * height;
  const std::size_t bytes = binary && white < 256 ? 1 : 2;  // or a digit and a blank
  if (count > kMaxGeneratedCells) throw Error(fmt::format("{} x {} pixels are too many", width, height));
  if (text.size() < count * bytes + (binary ? 1 : 0)) throw Error("it is truncated");
  if (binary) text.remove_prefix(text.starts_with("\r\n") && text.size() == count * bytes + 2 ? 2 : 1);
  image.greys = Field(width, height);
  for (std::size_t index = 0; index < count; ++index) {
    const auto byte = [&](std::size_t offset) { return static_cast<std::uint8_t>(text[index * bytes + offset]); };
    const int grey = !binary ? takeNumber(text, image, 0, white) : bytes == 1 ? byte(0) : byte(0) * 256 + byte(1);
    image.greys[static_cast<int>(index)] = static_cast<float>(std::min(grey, white)) / static_cast<float>(white);
  }
  return image;
}

std::string encodePgm(const Field& greys, int white, const std::string& comment) {
  std::string bytes = fmt::format("P5\n{}{} {}\n{}\n", comment, greys.width(), greys.height(), white);
  for (const float grey : greys) {
    const auto value = static_cast<unsigned>(std::lround(std::clamp(grey, 0.0F, 1.0F) * static_cast<float>(white)));
    if (white > 255) bytes.push_back(static_cast<char>(value >> 8U));
    bytes.push_back(static_cast<char>(value & 255U));
  }
  return bytes;
}

std::string themeFile(std::size_t theme) {
  return std::string(kThemeNames.at(theme)) + ".pgm";
}

/// Empty if there is none.
std::filesystem::path findTheme(const std::filesystem::path& folder, std::size_t theme) {
  std::error_code noFolder;
  for (const auto& entry : std::filesystem::directory_iterator(folder, noFolder))
    if (foldCase(entry.path().filename().string()) == themeFile(theme)) return entry.path();
  return {};
}

}  // namespace

GreyImage readPgm(const std::filesystem::path& path) {
  std::string bytes = readFile(path);
  if (!bytes.starts_with("P5")) bytes = decodeText(bytes);
  if (!bytes.starts_with("P5") && !bytes.starts_with("P2"))
    throw FileError(path, bytes.empty() ? "is empty" : "is not a PGM picture: it does not start with P2 or P5");
  try {
    return decodePgm(bytes);
  } catch (const Error& error) {
    throw FileError(path, fmt::format("is a damaged PGM picture: {}", error.what()));
  }
}

bool isRasterFolder(const std::filesystem::path& path) {
  return !findTheme(path, 0).empty();
}

MapRasters readRasters(const std::filesystem::path& path, const HeightScale& scale) {
  const GreyImage image = readPgm(isRasterFolder(path) ? findTheme(path, 0) : path);
  const HeightScale own = image.scale.value_or(scale);
  MapRasters rasters{combine([&own](float grey) { return std::lerp(own.lowest, own.highest, grey); }, image.greys),
                     image.cell.value_or(0)};
  for (std::size_t theme = 1; theme < kThemes.size(); ++theme) {
    const std::filesystem::path file = findTheme(path, theme);
    if (file.empty()) continue;
    rasters.marks.resize(kMarkCount);
    const Field& marks = rasters.marks[theme - 1] = readPgm(file).greys;
    if (marks.width() != image.greys.width() || marks.height() != image.greys.height())
      throw FileError(file, fmt::format("has {} x {} pixels, and the heights have {} x {}", marks.width(),
                                        marks.height(), image.greys.width(), image.greys.height()));
  }
  return rasters;
}

MapRasters readTrainingRasters(const std::filesystem::path& folder, std::optional<double> cell) {
  MapRasters rasters = readRasters(folder, kBareHeights);
  if (rasters.cell == 0) rasters.cell = cell.value_or(kBareCell);
  const double step = cell.value_or(rasters.cell) / rasters.cell;
  const Point size = Point{1.0 * rasters.heights.width(), 1.0 * rasters.heights.height()} / step;
  if (std::min(size.x, size.y) < 1 || size.x * size.y > kMaxGeneratedCells)
    throw FileError(folder, fmt::format("would have {:.0f} x {:.0f} cells at that cell size", size.x, size.y));
  const Sampling grid{static_cast<int>(size.x), static_cast<int>(size.y), {}, step};
  rasters.heights = resample(rasters.heights, grid);
  rasters.cell *= step;
  for (Field& marks : rasters.marks)
    marks = marks.empty() ? Field(grid.width, grid.height) : resampleNearest(marks, grid);
  return rasters;
}

void writeRasters(const MapRasters& rasters, const std::filesystem::path& folder) {
  std::error_code reportedByWriting;
  std::filesystem::create_directories(folder, reportedByWriting);
  const auto [lowest, highest] = std::minmax_element(rasters.heights.begin(), rasters.heights.end());
  const HeightScale scale{std::floor(*lowest), std::floor(*highest) + 1};
  writeFile(folder / themeFile(0),
            encodePgm(combine([&scale](float metres) { return (scale.toNetwork(metres) + 1) / 2; }, rasters.heights),
                      65535, fmt::format("# metres {} {} {}\n", scale.lowest, scale.highest, rasters.cell)));
  for (std::size_t mark = 0; mark < rasters.marks.size(); ++mark)
    writeFile(folder / themeFile(mark + 1), encodePgm(rasters.marks[mark], 255, ""));
}

}  // namespace talweg::methods

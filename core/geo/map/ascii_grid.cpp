#include "core/geo/map/ascii_grid.h"

#include <cpl_string.h>
#include <fmt/core.h>

#include <algorithm>
#include <atomic>

#include "core/geo/gdal.h"
#include "core/io/files.h"

namespace talweg {
namespace {

constexpr std::size_t kMaxGridBytes = std::size_t{2} << 30U;
constexpr std::size_t kMaxProjectionBytes = 1 << 16;

/// Up to `limit` bytes. A grid is ASCII in any encoding, so marks and UTF-16's zeros can simply be dropped.
std::string readAscii(const std::string& gdalName, std::size_t limit) {
  const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(VSIFOpenL(gdalName.c_str(), "rb"), VSIFCloseL);
  std::string text;
  std::string block(std::min<std::size_t>(limit, 1 << 16), '\0');
  for (std::size_t done = 0; file != nullptr && done < limit; done += block.size()) {
    const std::size_t count = VSIFReadL(block.data(), 1, block.size(), file.get());
    if (count == 0) break;
    std::copy_if(block.data(), block.data() + count, std::back_inserter(text),
                 [](unsigned char byte) { return byte != 0 && byte < 0x80; });
  }
  return text;
}

/// One comma in a word is a decimal comma; more of them part the values.
void mendCommas(std::string& text) {
  for (std::size_t comma = text.find(','); comma != std::string::npos; comma = text.find(',', comma + 1)) {
    const std::size_t end = std::min(text.find_first_of(" \t\r\n", comma), text.size());
    char* const first = text.data() + comma;
    const bool decimal = comma + 1 < end && std::count(first, text.data() + end, ',') == 1;
    std::replace(first, text.data() + end, ',', decimal ? '.' : ' ');
  }
}

std::size_t countWords(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t index = 0; index < text.size(); ++index)
    count += static_cast<std::size_t>(text[index] > ' ' && (index == 0 || text[index - 1] <= ' '));
  return count;
}

std::string projectionBeside(const std::filesystem::path& gdalName) {
  std::string file = gdalName;
  if (file.starts_with("/vsigzip/")) file = std::filesystem::path(file.substr(9)).replace_extension();
  const std::filesystem::path wanted = std::filesystem::path(file).replace_extension(".prj");
  const CPLStringList siblings(VSIReadDir(wanted.parent_path().c_str()));
  int found = CSLFindStringCaseSensitive(siblings.List(), wanted.filename().c_str());
  if (found < 0) found = siblings.FindString(wanted.filename().c_str());
  return found < 0 ? "" : readAscii(wanted.parent_path() / siblings[found], kMaxProjectionBytes);
}

/// The bytes that GDAL reads, for as long as it has them open.
struct TidiedGrid {
  std::string grid;
  std::string projection;
  std::string stem;
  Dataset dataset;

  void publish(std::string& bytes, const char* extension) const {
    if (bytes.empty()) return;
    VSIFCloseL(
        VSIFileFromMemBuffer((stem + extension).c_str(), reinterpret_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
  }
  ~TidiedGrid() {
    dataset.reset();
    for (const char* extension : {".asc", ".prj"}) VSIUnlink((stem + extension).c_str());
  }
};

}  // namespace

bool isAsciiGrid(const std::string& gdalName) {
  const std::string start = readAscii(gdalName, 256);
  const char* word = start.c_str() + std::min(start.find_first_not_of(" \t\r\n"), start.size());
  return STARTS_WITH_CI(word, "ncols") || STARTS_WITH_CI(word, "nrows");
}

std::shared_ptr<void> openAsciiGrid(const std::string& gdalName, const std::filesystem::path& name) {
  static std::atomic<unsigned> serial = 0;
  const auto tidied = std::make_shared<TidiedGrid>();
  tidied->stem = fmt::format("/vsimem/talweg-grid-{}", serial++);
  tidied->grid = readAscii(gdalName, kMaxGridBytes);
  if (tidied->grid.size() >= kMaxGridBytes) throw FileError(name, "is too large: an ASCII grid may have 2 GB");
  tidied->grid.erase(0, tidied->grid.find_first_not_of(" \t\r\n"));
  mendCommas(tidied->grid);
  tidied->projection = projectionBeside(gdalName);
  tidied->publish(tidied->grid, ".asc");
  tidied->publish(tidied->projection, ".prj");

  GdalErrors errors(name, "read as an ESRI ASCII grid");
  tidied->dataset.reset(GDALOpenEx((tidied->stem + ".asc").c_str(), GDAL_OF_RASTER, GdalOptions{"AAIGrid"}.list(),
                                   GdalOptions{"DATATYPE=Float32"}.list(), nullptr));
  GDALDatasetH dataset = tidied->dataset.get();
  errors.require(dataset != nullptr);
  const int width = GDALGetRasterXSize(dataset);
  const int height = GDALGetRasterYSize(dataset);
  if (countWords(tidied->grid) < static_cast<std::size_t>(width) * height)
    throw FileError(name, fmt::format("is truncated: its header promises {} x {} heights", width, height));
  return {tidied, dataset};
}

}  // namespace talweg

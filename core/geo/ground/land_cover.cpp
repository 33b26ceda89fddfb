#include "core/geo/ground/land_cover.h"

#include <algorithm>

namespace talweg {
namespace {

bool isCode(float value) {
  return std::abs(value) < 1e7F;
}

/// The codes, other than 0, in a few rows spread over the band.
std::vector<int> someCodes(const RasterFile& file, int band) {
  constexpr int kRows = 9;
  const Frame& frame = file.frame();
  const int width = std::min(frame.width, 1 << 16);
  std::vector<int> codes;
  for (int row = 0; row < kRows; ++row)
    for (const float value :
         file.read(band, {(frame.width - width) / 2, static_cast<int>((row + 0.5) * frame.height / kRows), width, 1}))
      if (isCode(value) && value != 0) codes.push_back(static_cast<int>(value));
  return codes;
}

std::vector<Legend> candidateLegends(const std::filesystem::path& path, const std::optional<Legend>& given) {
  if (given) return {*given};
  for (const char* ending : {"_classes.csv", ".csv"}) {
    const std::filesystem::path table = path.parent_path() / (path.stem().string() + ending);
    if (std::filesystem::is_regular_file(table)) return {findLegend(table)};
  }
  return standardLegends();
}

}  // namespace

Field classify(Field codes, const Legend& legend) {
  float lastCode = kVoid;
  float lastClass = kVoid;
  for (float& value : codes) {
    if (value != lastCode) {
      const auto found = isCode(value) ? legend.classes.find(static_cast<int>(value)) : legend.classes.end();
      lastCode = value;
      lastClass = found != legend.classes.end() ? static_cast<float>(found->second) : kVoid;
    }
    value = lastClass;
  }
  return codes;
}

CoverLayer openLandCover(const std::filesystem::path& path, const Frame& grid, const std::optional<Legend>& legend) {
  const RasterFile file = RasterFile::open(path);
  const std::vector<Legend> candidates = candidateLegends(path, legend);
  const double needed = legend && file.bandCount() == 1 ? 0 : 0.95;
  for (int band = 1; band <= std::min(file.bandCount(), 16); ++band) {
    const std::vector<int> codes = someCodes(file, band);
    for (const Legend& candidate : candidates) {
      const auto known =
          std::count_if(codes.begin(), codes.end(), [&](int code) { return candidate.classes.contains(code); });
      if (static_cast<double>(known) < needed * static_cast<double>(codes.size())) continue;
      return {overlayFrame(file, grid), [file, band, candidate](const CellWindow& window) {
                return classify(file.read(band, window), candidate);
              }};
    }
  }
  throw FileError(path, "has land-cover codes that fit no known legend: give one with `talweg import --legend`");
}

Raster<CoverClass> readLandCover(std::span<const CoverLayer> layers, const Frame& grid, const Progress& progress,
                                 std::vector<std::string>& warnings) {
  std::vector<Frame> frames;
  double finest = grid.cell();
  for (const CoverLayer& layer : layers) {
    frames.push_back(layer.frame);
    finest = std::min(finest, layer.frame.groundCell());
  }
  const Frame target = overlayGrid(grid, finest);
  const auto reader = [&](std::size_t index, const CellWindow& window) {
    progress.report("land cover", static_cast<double>(index) / static_cast<double>(layers.size()));
    return layers[index].read(window);
  };
  const Field values = mosaic(Patch::plan(frames, target), reader, Resampling::Classes, progress);
  if (std::all_of(values.begin(), values.end(), [](float value) { return std::isnan(value); })) return {};
  warnOfPartialCover(values, "land cover", warnings);
  Raster<CoverClass> classes(target.width, target.height);
  std::transform(values.begin(), values.end(), classes.begin(), [](float value) {
    return std::isnan(value) ? CoverClass::Unknown : static_cast<CoverClass>(static_cast<int>(value));
  });
  return classes;
}

}  // namespace talweg

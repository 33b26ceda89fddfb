#include "core/geo/ground/imagery.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/geo/elevation/repair.h"
#include "core/geo/gdal.h"

namespace talweg {
namespace {

BandOrder bandsOf(const RasterFile& file) {
  if (file.bandCount() < 3) return {1, 1, 1};
  BandOrder order = file.bandCount() > 4 ? BandOrder{3, 2, 1} : BandOrder{1, 2, 3};  // satellites start with blue
  for (int band = 1; band <= file.bandCount(); ++band) {
    const int channel = GDALGetRasterColorInterpretation(file.band(band)) - GCI_RedBand;
    if (channel >= 0 && channel < 3) order[channel] = band;
  }
  return order;
}

/// Spreads a sensor's values over 0..255, from the darkest hundredth to the brightest.
void stretch(Field& values) {
  std::vector<float> known;
  for (int index = 0; index < values.size(); index += 1 + values.size() / 100'003) known.push_back(values[index]);
  std::sort(known.begin(), known.end());
  const float low = known[known.size() / 100];
  const float range = std::max(known[known.size() * 99 / 100] - low, 1e-9F);
  for (float& value : values) value = 255 * std::pow(std::clamp((value - low) / range, 0.0F, 1.0F), 0.7F);
}

}  // namespace

Field readChannel(const RasterFile& file, int channel, const CellWindow& window, std::optional<BandOrder> bands) {
  const BandOrder order = bands.value_or(bandsOf(file));
  Field values = file.read(order[channel], window);
  if (GDALColorTableH palette = GDALGetRasterColorTable(file.band(order[channel]))) {
    for (float& value : values) {
      const bool listed = value >= 0 && value < static_cast<float>(GDALGetColorEntryCount(palette));
      const GDALColorEntry entry = listed ? *GDALGetColorEntry(palette, static_cast<int>(value)) : GDALColorEntry{};
      value = entry.c4 == 0 ? kVoid : static_cast<float>(std::array{entry.c1, entry.c2, entry.c3}[channel]);
    }
    return values;
  }
  // A no-data value of 0 or 255 is also a real colour's channel: a pixel is void only if all three are.
  if (std::none_of(values.begin(), values.end(), [](float value) { return std::isnan(value); })) return values;
  const Field stored = file.readRaw(order[channel], window);
  for (const int other : {order[(channel + 1) % 3], order[(channel + 2) % 3]}) {
    const Field others = file.read(other, window);
    for (int index = 0; index < values.size(); ++index)
      if (!std::isnan(others[index])) values[index] = stored[index];
  }
  return values;
}

std::vector<ImageLayer> openImagery(std::span<const std::filesystem::path> paths, const Frame& grid,
                                    std::optional<BandOrder> bands) {
  std::vector<RasterFile> files;
  std::vector<ImageLayer> layers;
  for (const std::filesystem::path& path : paths) {
    const RasterFile& file = files.emplace_back(RasterFile::open(path));
    for (const int band : bands.value_or(BandOrder{1, 1, 1}))
      if (band < 1 || band > file.bandCount()) throw FileError(path, fmt::format("has no band {}", band));
    layers.push_back(
        {overlayFrame(file, grid),
         [file, bands](int channel, const CellWindow& window) { return readChannel(file, channel, window, bands); },
         GDALGetRasterDataType(file.band(1)) == GDT_Byte});
  }
  const auto isChannel = [&files](const RasterFile& file) {
    const Frame& first = files.front().frame();
    return file.bandCount() == 1 && file.frame().transform == first.transform && file.frame().width == first.width &&
           file.frame().height == first.height;
  };
  if (files.size() == 3 && std::all_of(files.begin(), files.end(), isChannel)) {
    layers.resize(1);
    layers.front().read = [files](int channel, const CellWindow& window) { return files[channel].read(1, window); };
  }
  return layers;
}

Picture readImagery(std::span<const ImageLayer> layers, const Frame& grid, const Progress& progress,
                    std::vector<std::string>& warnings) {
  std::vector<Frame> frames;
  double finest = grid.cell();
  for (const ImageLayer& layer : layers) frames.push_back(layer.frame);
  for (const Patch& patch : Patch::plan(frames, grid)) finest = std::min(finest, patch.frame().groundCell());
  const Frame target = overlayGrid(grid, finest);
  const std::vector<Patch> patches = Patch::plan(frames, target);
  Picture picture(target.width, target.height);
  for (int channel = 0; channel < 3; ++channel) {
    const auto reader = [&](std::size_t index, const CellWindow& window) {
      progress.report("imagery", channel / 3.0);
      Field part = layers[index].read(channel, window);
      std::replace_if(
          part.begin(), part.end(), [](float value) { return std::isinf(value); }, kVoid);
      return part;
    };
    Field values = mosaic(patches, reader, Resampling::Cubic, progress);
    if (std::all_of(values.begin(), values.end(), [](float value) { return std::isnan(value); }))
      throw outsideData(grid, "imagery", frames);
    if (channel == 0) warnOfPartialCover(values, "imagery", warnings);
    fillVoids(values);
    if (!layers.front().displayable) stretch(values);
    const auto member = std::array{&Rgb::red, &Rgb::green, &Rgb::blue}[channel];
    for (int index = 0; index < values.size(); ++index)
      picture[index].*member = static_cast<std::uint8_t>(std::lround(std::clamp(values[index], 0.0F, 255.0F)));
  }
  return picture;
}

}  // namespace talweg

#include <fmt/core.h>

#include <array>

#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/image.h"
#include "core/sketch/foreign/lay_on_hexes.h"
#include "core/sketch/foreign/readers.h"
#include "core/sketch/hex_class.h"

namespace talweg::foreign {
namespace {

constexpr int kColourBins = 1 << 12;

int binOf(Rgb colour) {
  return (colour.red >> 4) << 8 | (colour.green >> 4) << 4 | colour.blue >> 4;
}

double colourDistance(Rgb a, Rgb b) {
  return std::hypot(a.red - b.red, a.green - b.green, a.blue - b.blue);
}

/// The commonest colours that are not near a commoner one. Soft edges and JPEG noise fall to the nearest of them.
std::vector<Rgb> paintsOf(const Image& image) {
  constexpr std::size_t kMaxPaints = 24;
  constexpr double kSamePaint = 36;
  struct Bin {
    std::int64_t count = 0;
    std::array<std::int64_t, 3> sum{};
  };
  std::vector<Bin> bins(kColourBins);
  for (int index = 0; index < image.colours.size(); ++index) {
    if (image.opaque[index] == 0) continue;
    const Rgb colour = image.colours[index];
    Bin& bin = bins[binOf(colour)];
    bin = {bin.count + 1, {bin.sum[0] + colour.red, bin.sum[1] + colour.green, bin.sum[2] + colour.blue}};
  }
  std::ranges::stable_sort(bins, std::greater(), &Bin::count);
  std::vector<Rgb> paints;
  for (const Bin& bin : bins) {
    if (bin.count <= (paints.empty() ? 0 : image.colours.size() / 4000) || paints.size() == kMaxPaints) break;
    const auto mean = [&bin](int channel) {
      return static_cast<std::uint8_t>((bin.sum[channel] + bin.count / 2) / bin.count);
    };
    const Rgb colour{mean(0), mean(1), mean(2)};
    if (std::ranges::none_of(paints, [&](Rgb paint) { return colourDistance(paint, colour) < kSamePaint; }))
      paints.push_back(colour);
  }
  return paints;
}

LegendEntry entryForPaint(Rgb paint) {
  LegendEntry entry{fmt::format("#{:02x}{:02x}{:02x}", paint.red, paint.green, paint.blue), paint, 0,
                    classOfColour(paint)};
  for (const HexClass kind : kHexClasses)
    if (colourDistance(paint, classPaint(kind)) < 8) entry = {entry.label, paint, 0, kind, false};
  return entry;
}

ForeignMap readPaints(const Image& image, const ForeignOptions& options) {
  ForeignMap map{ForeignFormat::ColourPicture};
  const std::vector<Rgb> paints = paintsOf(image);
  for (const Rgb paint : paints) map.legend.push_back(entryForPaint(paint));
  map.legend.push_back(entryFor("(transparent)", HexClass::Ocean));

  Raster<int> keys(image.colours.width(), image.colours.height());
  for (int index = 0; index < keys.size(); ++index) {
    const Rgb colour = image.colours[index];
    const auto nearest =
        image.opaque[index] == 0 ? paints.end() : std::ranges::min_element(paints, {}, [colour](Rgb paint) {
          const auto square = [](int difference) { return difference * difference; };
          return square(paint.red - colour.red) + square(paint.green - colour.green) + square(paint.blue - colour.blue);
        });
    keys[index] = static_cast<int>(nearest - paints.begin());
  }
  layTiles(map, keys, {}, TileLayout::Squares, options);

  for (int key = 0; key < std::ssize(paints); ++key) {
    if (colourDistance(paints[key], {255, 255, 255}) < 30 && edgeShare(map, key) > 0.5)
      map.legend[key].kind = HexClass::Ocean;  // bare paper around the land, not snow
  }
  separateInlandWater(map);
  return map;
}

/// The sea is black, or else the darkest grey if that lies flat over a fifth of the picture, with land above it.
float seaGreyOf(Field greys) {
  constexpr float kNoise = 0.02F;
  std::sort(greys.begin(), greys.end());
  const float darkest = greys[greys.size() / 20];
  const bool flat =
      greys[greys.size() / 5] - darkest < kNoise / 4 && darkest < 0.6F && greys[greys.size() - 1] > darkest + 0.1F;
  return (flat ? darkest : 0) + kNoise;
}

ForeignMap readGreys(const Image& image, const ForeignOptions& options) {
  const float sea = seaGreyOf(image.greys);
  ForeignMap map{.format = ForeignFormat::GreyPicture, .legend = heightBands()};
  Field heights = image.greys;
  Raster<int> keys(heights.width(), heights.height());
  for (int index = 0; index < keys.size(); ++index) {
    heights[index] = image.opaque[index] * std::max(0.F, heights[index] - sea) / (1 - sea) * options.peak;
    keys[index] = heightBandOf(heights[index]);
  }
  layTiles(map, keys, heights, TileLayout::Squares, options);
  map.notes.push_back(
      fmt::format("greys up to {:.0f}% were taken to be the sea, and white to be {} m", 100 * sea, options.peak));
  return map;
}

}  // namespace

ForeignMap readPicture(const std::filesystem::path& path, const ForeignOptions& options) {
  const Image image = readImage(path, kMaxSketchSide);
  return image.greys.empty() ? readPaints(image, options) : readGreys(image, options);
}

}  // namespace talweg::foreign

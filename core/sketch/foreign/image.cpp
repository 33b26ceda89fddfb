#include "core/sketch/foreign/image.h"

#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <fmt/core.h>

#include <set>

#include "core/geo/gdal.h"
#include "core/io/files.h"
#include "core/io/text.h"

namespace talweg::foreign {
namespace {

constexpr std::int64_t kMaxImagePixels = 16384LL * 16384;

const char* imageDriverFor(std::string_view start) {
  if (start.starts_with("\x89PNG")) return "PNG";
  if (start.starts_with("\xFF\xD8")) return "JPEG";
  if (start.starts_with("BM")) return "BMP";
  if (start.starts_with("GIF8")) return "GIF";
  return start.starts_with("RIFF") ? "WEBP" : nullptr;
}

/// GDAL 3.6 refuses the long BMP headers that GIMP and ImageMagick write. All that they add is colour management, so
/// this is a copy in memory with the short one.
class PlainBitmap {
 public:
  explicit PlainBitmap(const std::filesystem::path& path) : bytes_(readFile(path)) {
    constexpr std::size_t kHeader = 14;
    constexpr std::size_t kShort = 40;
    const auto byteAt = [this](std::size_t place) { return std::size_t{static_cast<std::uint8_t>(bytes_[place])}; };
    if (const std::size_t length = bytes_.size() > kHeader ? byteAt(kHeader) : 0;
        length > 64 && bytes_.size() > kHeader + length) {
      bytes_[kHeader] = kShort;
      if (byteAt(28) <= 8) {  // bits to a pixel: then a palette follows the header, up to where the pixels start
        const std::size_t pixels = std::clamp(byteAt(10) | byteAt(11) << 8U, kHeader + length, bytes_.size());
        std::copy(bytes_.data() + kHeader + length, bytes_.data() + pixels, bytes_.data() + kHeader + kShort);
      }
    }
    VSIFCloseL(VSIFileFromMemBuffer(name.c_str(), reinterpret_cast<GByte*>(bytes_.data()), bytes_.size(), FALSE));
  }
  ~PlainBitmap() { VSIUnlink(name.c_str()); }
  PlainBitmap(const PlainBitmap&) = delete;
  PlainBitmap& operator=(const PlainBitmap&) = delete;

  const std::string name = fmt::format("/vsimem/{}.bmp", static_cast<const void*>(this));

 private:
  std::string bytes_;
};

/// `orientation` is EXIF's: 1 is upright, and from 5 on the axes are swapped.
Field upright(const Field& stored, std::int64_t orientation) {
  if (orientation < 2 || orientation > 8) return stored;
  const bool swapped = orientation >= 5;
  const bool mirrorX = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool mirrorY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Field turned = swapped ? Field(stored.height(), stored.width()) : stored;
  for (int y = 0; y < stored.height(); ++y)
    for (int x = 0; x < stored.width(); ++x)
      (swapped ? turned(y, x) : turned(x, y)) =
          stored(mirrorX ? stored.width() - 1 - x : x, mirrorY ? stored.height() - 1 - y : y);
  return turned;
}

std::int64_t metadataNumber(GDALMajorObjectH object, const char* name, const char* domain, std::int64_t otherwise) {
  const char* text = GDALGetMetadataItem(object, name, domain);
  return text != nullptr ? parseInteger(text).value_or(otherwise) : otherwise;
}

bool looksGrey(const Picture& colours) {
  const auto tinted = std::ranges::count_if(colours, [](Rgb colour) {
    return std::max({colour.red, colour.green, colour.blue}) - std::min({colour.red, colour.green, colour.blue}) > 12;
  });
  return tinted <= colours.size() / 1000;
}

}  // namespace

Image readImage(const std::filesystem::path& path, int maxSide) {
  const std::string start = readStart(path, 4);
  if (start.empty() && readFile(path, 0).empty()) throw FileError(path, "is empty");
  const char* driver = imageDriverFor(start);
  if (driver == nullptr) throw FileError(path, "is not a PNG, JPEG, BMP, GIF or WebP picture");
  gdalDriver(driver);
  const GdalErrors errors(path);
  const CPLConfigOptionSetter strict("GDAL_ERROR_ON_LIBJPEG_WARNING", "TRUE", false);  // or a cut JPEG ends in grey
  GdalOptions drivers{driver};
  GdalOptions siblings{path.filename().string()};
  std::optional<PlainBitmap> bitmap;
  const std::string name =
      start.starts_with("BM") ? bitmap.emplace(path).name : std::filesystem::absolute(path).string();
  const Dataset dataset(
      GDALOpenEx(name.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, drivers.list(), nullptr, siblings.list()));
  errors.check(dataset && GDALGetRasterCount(dataset.get()) > 0);
  const int fullWidth = GDALGetRasterXSize(dataset.get());
  const int fullHeight = GDALGetRasterYSize(dataset.get());
  if (std::int64_t{fullWidth} * fullHeight > kMaxImagePixels)
    throw FileError(path, fmt::format("is too large: {} x {} pixels", fullWidth, fullHeight));

  const double thinning = std::max(1.0, static_cast<double>(std::max(fullWidth, fullHeight)) / maxSide);
  const auto read = [&](GDALRasterBandH band) {
    Field values(std::max(1, static_cast<int>(fullWidth / thinning)),
                 std::max(1, static_cast<int>(fullHeight / thinning)));
    errors.check(GDALRasterIO(band, GF_Read, 0, 0, fullWidth, fullHeight, values.data(), values.width(),
                              values.height(), GDT_Float32, 0, 0) == CE_None);
    return upright(values, metadataNumber(dataset.get(), "EXIF_Orientation", nullptr, 1));
  };
  GDALRasterBandH first = GDALGetRasterBand(dataset.get(), 1);
  const bool coloured = GDALGetRasterCount(dataset.get()) >= 3;
  const Field red = read(first);
  const Field green = coloured ? read(GDALGetRasterBand(dataset.get(), 2)) : red;
  const Field blue = coloured ? read(GDALGetRasterBand(dataset.get(), 3)) : red;
  const Field alpha = read(GDALGetMaskBand(first));
  GDALColorTableH palette = GDALGetRasterColorTable(first);
  const auto bits =
      metadataNumber(first, "NBITS", "IMAGE_STRUCTURE", GDALGetRasterDataType(first) == GDT_Byte ? 8 : 16);
  const float white = std::exp2(static_cast<float>(bits)) - 1;

  Image image{Picture(red.width(), red.height()), Mask(red.width(), red.height()), Field(red.width(), red.height())};
  for (int index = 0; index < red.size(); ++index) {
    const GDALColorEntry* entry =
        palette != nullptr ? GDALGetColorEntry(palette, static_cast<int>(red[index])) : nullptr;
    const auto share = [&](const Field& band, short GDALColorEntry::*channel) {
      return entry != nullptr ? entry->*channel / 255.F : std::min(band[index] / white, 1.F);
    };
    const auto byte = [&](const Field& band, short GDALColorEntry::*channel) {
      return static_cast<std::uint8_t>(std::lround(255 * share(band, channel)));
    };
    image.colours[index] = {byte(red, &GDALColorEntry::c1), byte(green, &GDALColorEntry::c2),
                            byte(blue, &GDALColorEntry::c3)};
    image.greys[index] = share(green, &GDALColorEntry::c2);
    image.opaque[index] = alpha[index] >= 128 && (entry == nullptr || entry->c4 >= 128) ? 1 : 0;
    if (image.opaque[index] == 0) image.colours[index] = {};
  }
  if (!looksGrey(image.colours)) image.greys = {};
  return image;
}

bool isElevationPicture(const std::filesystem::path& path) {
  std::error_code failure;
  if (std::filesystem::exists(path.string() + ".json", failure)) return true;
  for (const char* worldFile : {".pgw", ".pngw", ".jgw", ".bpw", ".wld"})
    if (std::filesystem::exists(std::filesystem::path(path).replace_extension(worldFile), failure)) return true;
  const std::string header = readStart(path, 26);
  if (header.size() < 26 || !header.starts_with("\x89PNG")) return false;
  const bool hasColour = (header[25] & 2) != 0;
  if (!hasColour) return header[24] == 16;

  // In both kinds of tile, red is the highest digit of the height. So it hardly changes, while the others run on.
  try {
    const Image image = readImage(path, 256);
    if (!image.greys.empty()) return header[24] == 16;
    std::set<int> lowDigits;
    for (const Rgb colour : image.colours) lowDigits.insert(colour.green << 8 | colour.blue);
    const auto [least, most] = std::ranges::minmax(image.colours, {}, &Rgb::red);
    return lowDigits.size() > 64 &&
           ((most.red >= 1 && most.red <= 2) || (least.red >= 85 && most.red <= 162 && most.red - least.red <= 32));
  } catch (const Error&) {
    return false;
  }
}

}  // namespace talweg::foreign

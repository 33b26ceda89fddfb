#include "core/geo/elevation/layer.h"

#include <cpl_string.h>
#include <fmt/core.h>

#include <sstream>

#include "core/export/heightmap.h"
#include "core/export/sidecar.h"
#include "core/geo/gdal.h"
#include "core/geo/map/web_tile.h"
#include "core/io/files.h"

namespace talweg {
namespace {

constexpr double kUnplacedTileCell = 30;

double metresIn(HeightUnit unit) {
  if (unit == HeightUnit::Metres) return 1;
  return unit == HeightUnit::Feet ? 0.3048 : 1200.0 / 3937;
}

/// The metres in the unit of the file's heights.
double heightUnitOf(const RasterFile& file, ElevationLayer& layer) {
  const CPLString name = CPLString(GDALGetRasterUnitType(file.band(1))).tolower();
  const auto has = [&name](const char* part) { return name.find(part) != std::string::npos; };
  if (has("ft") || has("foot") || has("feet")) return metresIn(has("us") ? HeightUnit::SurveyFeet : HeightUnit::Feet);
  const double across = file.frame().crs.unit();
  if (!name.empty() || std::abs(across - 0.3048) > 1e-3) return 1;
  layer.warnings.push_back(file.name().string() + ": its heights have no unit, and are taken as feet like its cells");
  return across;
}

void rescale(ElevationLayer& layer, double scale, double offset) {
  layer.terrace *= static_cast<float>(std::abs(scale));
  if (scale == 1 && offset == 0) return;
  layer.read = [read = layer.read, scale, offset](const CellWindow& window) {
    Field heights = read(window);
    for (float& height : heights) height = static_cast<float>(offset + scale * height);
    return heights;
  };
}

void spreadOver(ElevationLayer& layer, double top, const ElevationSettings& settings) {
  const auto [low, high] = *settings.range;
  if (!(low < high) || !std::isfinite(high - low)) throw UsageError("the range must be a lower height, then a higher");
  const double unit = metresIn(settings.unit.value_or(HeightUnit::Metres));
  rescale(layer, (high - low) / top * unit, low * unit);
}

ElevationLayer storedValues(const RasterFile& file) {
  ElevationLayer layer{file.name(), file.frame(), [file](const CellWindow& window) { return file.read(1, window); }};
  layer.placed = file.isPlaced();
  layer.terrace = GDALGetRasterDataType(file.band(1)) == GDT_Byte ? 1 : 0;
  return layer;
}

ElevationLayer rawValues(const std::filesystem::path& path, std::optional<std::pair<int, int>> size,
                         const std::optional<Sidecar>& sidecar) {
  if (sidecar) size = {sidecar->width, sidecar->height};
  const auto bytes = std::make_shared<const std::string>(readFile(path));
  const auto length = static_cast<std::int64_t>(bytes->size());
  const int side = static_cast<int>(std::lround(std::sqrt(length / 2.0)));
  const int byteSide = static_cast<int>(std::lround(std::sqrt(length)));
  if (!size && 2LL * side * side == length) size = {side, side};
  if (!size && 1LL * byteSide * byteSide == length) size = {byteSide, byteSide};
  if (!size) throw FileError(path, "is truncated or not square: give its size with `talweg import --raw-size WxH`");
  const int width = size->first;
  const std::int64_t cells = std::int64_t{width} * size->second;
  const bool wide = 2 * cells == length;
  if (width <= 0 || (!wide && (cells != length || extensionOf(path) == ".r16")))
    throw FileError(
        path, fmt::format("is truncated, or is not {} x {} heights: it has {} bytes", width, size->second, length));

  ElevationLayer layer{path, Frame::upright({}, {}, 1, width, size->second)};
  layer.placed = false;
  layer.terrace = wide ? 0 : 1;
  const int lowByte = sidecar && sidecar->bigEndian ? 1 : 0;
  const int lastRow = sidecar && sidecar->southFirst ? size->second - 1 : 0;
  layer.read = [bytes, width, wide, lowByte, lastRow](const CellWindow& window) {
    const auto* data = reinterpret_cast<const std::uint8_t*>(bytes->data());
    Field values(window.width, window.height);
    for (int y = 0; y < window.height; ++y)
      for (int x = 0; x < window.width; ++x) {
        const int at = std::abs(window.y + y - lastRow) * width + window.x + x;
        values(x, y) = static_cast<float>(wide ? data[2 * at + lowByte] + 256 * data[2 * at + 1 - lowByte] : data[at]);
      }
    return values;
  };
  return layer;
}

/// A picture or RAW file whose values only have meaning with a range.
ElevationLayer heightmap(ElevationLayer layer, const std::optional<Sidecar>& sidecar, ElevationSettings settings) {
  if (sidecar) {
    if (sidecar->width != layer.frame.width || sidecar->height != layer.frame.height)
      throw FileError(layer.name, "does not have the size that " + sidecarPath(layer.name).string() + " gives");
    const Georeference place = sidecar->georeference.value_or(Georeference{});
    layer.frame = Frame::upright(Crs::fromWkt(place.crs), {place.west, place.north}, sidecar->cell, sidecar->width,
                                 sidecar->height);
    layer.placed = true;
    layer.style = sidecar->style;
    layer.credits = sidecar->credits;
    if (!settings.range) settings = {.range = std::pair(sidecar->minHeight, sidecar->maxHeight)};
  }
  if (!settings.range)
    throw FileError(layer.name,
                    "does not say what heights its black and white stand for: give them with "
                    "`talweg import --range LOW,HIGH`");
  spreadOver(layer, layer.terrace > 0 ? 255 : 65535, settings);
  return layer;
}

/// On Earth, Terrarium's red lies between 85 and 162, and Terrain-RGB's below 3. Nothing, for a grey picture.
std::optional<HeightEncoding> encodingOf(const RasterFile& file) {
  const CellWindow window{0, 0, std::min(file.frame().width, 512), std::min(file.frame().height, 512)};
  const Field red = file.readRaw(1, window);
  const Field green = file.readRaw(2, window);
  if (red == green && red == file.readRaw(3, window)) return std::nullopt;
  const auto mostlyWithin = [&red](float low, float high) {
    return std::count_if(red.begin(), red.end(), [=](float value) {
             return value == 0 || (value >= low && value <= high);
           }) > 0.98 * red.size();
  };
  if (mostlyWithin(0, 2)) return HeightEncoding::TerrainRgb;
  if (mostlyWithin(85, 162)) return HeightEncoding::Terrarium;
  throw FileError(file.name(), "is a colour picture, and neither a Terrarium nor a Terrain-RGB tile of heights");
}

ElevationLayer encodedTile(const RasterFile& file, HeightEncoding encoding) {
  ElevationLayer layer{file.name(), file.frame()};
  // Opened again when it is read: a mosaic may have more tiles than a process may have open files.
  layer.read = [path = file.name(), encoding](const CellWindow& window) {
    return decodeHeights(RasterFile::open(path), window, encoding);
  };
  if (file.isPlaced()) return layer;
  const std::optional<WebTile> tile = tileInName(file.name());
  layer.placed = tile && layer.frame.width == layer.frame.height;
  layer.frame = layer.placed ? tile->frame(Crs::webMercator(), layer.frame.width)
                             : Frame::upright({}, {}, kUnplacedTileCell, layer.frame.width, layer.frame.height);
  return layer;
}

}  // namespace

ElevationLayer openElevation(const std::filesystem::path& path, const ElevationSettings& settings) {
  requireContent(path);
  const std::string extension = extensionOf(path);
  if (extension == ".raw" || extension == ".r16" || extension == ".r8") {
    const std::optional<Sidecar> sidecar = readSidecar(path);
    return heightmap(rawValues(path, settings.rawSize, sidecar), sidecar, settings);
  }
  const RasterFile file = RasterFile::open(path);
  const GDALDataType type = GDALGetRasterDataType(file.band(1));
  if (type == GDT_Byte && file.bandCount() >= 3)
    if (const auto encoding = settings.encoding ? settings.encoding : encodingOf(file))
      return encodedTile(file, *encoding);
  const bool stretched = (type == GDT_Byte || type == GDT_UInt16) && settings.range;
  const bool picture = file.driver() == "PNG" || file.driver() == "PNM";
  const std::optional<Sidecar> sidecar = stretched || picture ? readSidecar(path) : std::nullopt;
  if (stretched || sidecar || (file.driver() == "PNG" && !file.isPlaced()))
    return heightmap(storedValues(file), sidecar, settings);
  return plainElevation(file, settings);
}

ElevationLayer plainElevation(const RasterFile& file, const ElevationSettings& settings) {
  ElevationLayer layer = storedValues(file);
  const double unit = settings.unit ? metresIn(*settings.unit) : heightUnitOf(file, layer);
  const double scale = GDALGetRasterScale(file.band(1), nullptr) * unit;
  const double offset = GDALGetRasterOffset(file.band(1), nullptr) * unit;
  if (scale != 1 || offset != 0)  // once scaled, these could no longer be told from heights
    layer.read = [read = layer.read](const CellWindow& window) {
      Field values = read(window);
      for (const float mark : {-32768.0F, -9999.0F, 32767.0F})
        std::replace(values.begin(), values.end(), mark, HUGE_VALF);
      return values;
    };
  rescale(layer, scale, offset);
  layer.style = file.item(kStyleMetadata);
  std::istringstream credits(file.item(kCreditsMetadata));
  for (std::string line; std::getline(credits, line);) layer.credits.push_back(line);

  if (file.driver() == "SRTMHGT") layer.credits.emplace_back("SRTM data courtesy of the U.S. Geological Survey");
  if (const std::string notice = file.item("TIFFTAG_COPYRIGHT"); !notice.empty()) layer.credits.push_back(notice);

  // An ASCII grid that has lost its .prj: nobody surveys in millimetres.
  const Point corner = layer.frame.toMap({0, 0});
  if (layer.frame.crs.empty() && file.driver() == "AAIGrid" && layer.frame.cell() < 0.01 && std::abs(corner.x) <= 360 &&
      std::abs(corner.y) <= 90) {
    layer.frame.crs = Crs::wgs84();
    layer.warnings.push_back(file.name().string() +
                             ": has no .prj, and its cells are so small that they are taken as degrees");
  }
  return layer;
}

Field decodeHeights(const RasterFile& picture, const CellWindow& window, HeightEncoding encoding) {
  if (picture.bandCount() < 3) throw FileError(picture.name(), "has no colours to hold heights");
  Field heights = picture.read(1, window);
  const Field green = picture.readRaw(2, window);
  const Field blue = picture.readRaw(3, window);
  for (int index = 0; index < heights.size(); ++index) {
    const double number = heights[index] * 65536.0 + green[index] * 256.0 + blue[index];
    heights[index] =
        static_cast<float>(encoding == HeightEncoding::Terrarium ? number / 256 - 32768 : (number - 100000) / 10);
  }
  return heights;
}

}  // namespace talweg

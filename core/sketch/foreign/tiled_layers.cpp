#include "core/sketch/foreign/tiled_layers.h"

#include <fmt/core.h>
#include <zlib.h>
#include <zstd.h>

#include "core/io/text.h"

namespace talweg::foreign {
namespace {

constexpr std::uint32_t kTileBits = 0x0FFFFFFF;  // the four above flip and turn the tile
constexpr std::int64_t kMaxTilesInAllLayers = 1 << 25;

std::optional<std::string> decodeBase64(std::string_view text) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char letter : text) {
    if (letter == '=' || isBlank(static_cast<unsigned char>(letter))) continue;
    const std::size_t digit = kDigits.find(letter);
    if (digit == std::string_view::npos) return std::nullopt;
    bits = bits << 6U | static_cast<std::uint32_t>(digit);
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

/// Nothing unless it comes to exactly `size` bytes.
std::optional<std::string> unpack(std::string packed, bool zstd, std::size_t size) {
  std::string bytes(size, '\0');
  if (zstd)
    return ZSTD_decompress(bytes.data(), size, packed.data(), packed.size()) == size ? std::optional(bytes)
                                                                                     : std::nullopt;
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(size);
  constexpr int kZlibOrGzip = MAX_WBITS + 32;
  const bool whole =
      inflateInit2(&stream, kZlibOrGzip) == Z_OK && inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
  inflateEnd(&stream);
  return whole ? std::optional(bytes) : std::nullopt;
}

class LayerReader {
 public:
  LayerReader(const XmlElement& map, const std::filesystem::path& path) : map_(map), path_(path) {}

  void readGroup(const XmlElement& group) {
    for (const XmlElement& layer : group.children) {
      if (layer.attribute("visible") == "0") continue;
      if (layer.name == "group") readGroup(layer);
      if (layer.name != "layer") continue;
      const XmlElement& data = layer.child("data");
      if (data.name.empty()) fail(layer, "the layer has no data");
      for (const XmlElement* chunk : data.all("chunk")) readPatch(*chunk, *chunk, data);
      if (data.all("chunk").empty() && map_.attribute("infinite") != "1")
        readPatch(layer.attribute("width").empty() ? map_ : layer, data, data);
    }
  }

  std::vector<TilePatch> patches;

 private:
  [[noreturn]] void fail(const XmlElement& element, const std::string& cause) const {
    throw FileError(path_, fmt::format("line {}: {}", element.line, cause));
  }

  void readPatch(const XmlElement& frame, const XmlElement& content, const XmlElement& data) {
    constexpr int kFar = 1 << 24;
    const int width = tiledNumber(frame, "width", 1, kMaxTiledSide, path_);
    const int height = tiledNumber(frame, "height", 1, kMaxTiledSide, path_);
    const std::size_t count = static_cast<std::size_t>(width) * height;
    tilesSoFar_ += width * height;
    if (tilesSoFar_ > kMaxTilesInAllLayers)
      fail(frame, fmt::format("the layers hold more than {} tiles", kMaxTilesInAllLayers));
    const std::vector<std::uint32_t> ids = readIds(content, data, count);
    if (ids.size() != count)
      fail(content, fmt::format("there are {} tiles where {} x {} should be", ids.size(), width, height));
    TilePatch patch{tiledNumber(frame, "x", -kFar, kFar, path_, 0),
                    tiledNumber(frame, "y", -kFar, kFar, path_, 0),
                    {width, height}};
    std::ranges::transform(ids, patch.tiles.begin(), [](std::uint32_t id) { return static_cast<int>(id & kTileBits); });
    patches.push_back(std::move(patch));
  }

  std::vector<std::uint32_t> readIds(const XmlElement& content, const XmlElement& data, std::size_t count) const {
    const std::string encoding = foldCase(data.attribute("encoding"));
    std::vector<std::uint32_t> ids;
    const auto add = [&](std::string_view text) {
      const auto id = parseInteger(text);
      if (!id || *id < INT32_MIN || *id > UINT32_MAX) fail(content, excerpt(trimmed(text)) + " is not a tile's number");
      ids.push_back(static_cast<std::uint32_t>(*id));
    };
    if (encoding.empty()) {
      for (const XmlElement* tile : content.all("tile"))
        add(tile->attribute("gid").empty() ? "0" : tile->attribute("gid"));
    } else if (encoding == "csv") {
      std::string_view list = trimmed(content.text);
      if (list.ends_with(',')) list.remove_suffix(1);
      for (const std::string_view text : split(list, ',')) add(text);
    } else if (encoding == "base64") {
      const std::string bytes = readBytes(content, foldCase(data.attribute("compression")), 4 * count);
      ids.resize(bytes.size() / 4);
      for (std::size_t index = 0; index < 4 * ids.size(); ++index)
        ids[index / 4] |= std::uint32_t{static_cast<unsigned char>(bytes[index])} << (8 * (index % 4));
    } else {
      fail(data, "the encoding " + excerpt(encoding) + " is not known");
    }
    return ids;
  }

  std::string readBytes(const XmlElement& content, const std::string& compression, std::size_t size) const {
    if (!compression.empty() && compression != "zlib" && compression != "gzip" && compression != "zstd")
      fail(content, "the compression " + excerpt(compression) + " is not known");
    auto bytes = decodeBase64(content.text);
    if (bytes && !compression.empty()) bytes = unpack(std::move(*bytes), compression == "zstd", size);
    if (!bytes) fail(content, "the layer's data is damaged, or does not fit its size");
    return *bytes;
  }

  const XmlElement& map_;
  const std::filesystem::path& path_;
  std::int64_t tilesSoFar_ = 0;
};

}  // namespace

int tiledNumber(const XmlElement& element, std::string_view name, int least, int most,
                const std::filesystem::path& path, std::optional<int> otherwise) {
  const std::string_view text = element.attribute(name);
  if (text.empty() && otherwise) return *otherwise;
  const auto number = parseNumber(text);
  if (!number || *number < least || *number > most || *number != static_cast<int>(*number))
    throw FileError(path, fmt::format("line {}: the {} of the {} must be a whole number from {} to {}, not {}",
                                      element.line, name, element.name, least, most, excerpt(text)));
  return static_cast<int>(*number);
}

std::vector<TilePatch> readTilePatches(const XmlElement& map, const std::filesystem::path& path) {
  LayerReader reader(map, path);
  reader.readGroup(map);
  return std::move(reader.patches);
}

}  // namespace talweg::foreign

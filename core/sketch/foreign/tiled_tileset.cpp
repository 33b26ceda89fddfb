#include "core/sketch/foreign/tiled_tileset.h"

#include <fmt/core.h>

#include "core/io/text.h"
#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/tiled_layers.h"

namespace talweg::foreign {
namespace {

constexpr int kMaxSheetSide = 4096;
constexpr std::size_t kMaxTilesetNotes = 8;

/// The name of the terrain that most of a tile's corners and edges have. `first` is the number of `terrains[0]`.
std::string mainTerrain(std::string_view list, const std::vector<const XmlElement*>& terrains, int first) {
  std::map<std::int64_t, int> votes;
  for (const std::string_view item : split(list, ','))
    if (const auto number = parseInteger(item); number && *number >= first && *number - first < std::ssize(terrains))
      ++votes[*number - first];
  const auto most = std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; });
  return most == votes.end() ? "" : std::string(terrains[most->first]->attribute("name"));
}

/// Nothing for a tile that is mostly clear, such as a tree or a sign that stands on another.
std::optional<Rgb> meanColour(const Image& image, std::int64_t left, std::int64_t top, int width, int height) {
  if (left + width > image.colours.width() || top + height > image.colours.height()) return std::nullopt;
  std::int64_t red = 0;
  std::int64_t green = 0;
  std::int64_t blue = 0;
  std::int64_t count = 0;
  for (int y = static_cast<int>(top); y < top + height; ++y) {
    for (int x = static_cast<int>(left); x < left + width; ++x) {
      if (image.opaque(x, y) == 0) continue;
      red += image.colours(x, y).red;
      green += image.colours(x, y).green;
      blue += image.colours(x, y).blue;
      ++count;
    }
  }
  if (count == 0 || 4 * count < std::int64_t{width} * height) return std::nullopt;
  return Rgb{static_cast<std::uint8_t>(red / count), static_cast<std::uint8_t>(green / count),
             static_cast<std::uint8_t>(blue / count)};
}

}  // namespace

Tileset::Tileset(const XmlElement& element, const std::filesystem::path& mapPath, std::vector<std::string>& notes)
    : root_(element), path_(mapPath), notes_(&notes) {
  if (const std::string_view source = element.attribute("source"); !source.empty()) {
    path_ = mapPath.parent_path() / source;
    try {
      root_ = readXml(path_);
    } catch (const FileError& error) {
      if (notes.size() < kMaxTilesetNotes) notes.push_back("a tileset is left out: " + printable(error.what(), 300));
    }
  }
  name_ = root_.attribute("name").empty() ? path_.stem().string() : std::string(root_.attribute("name"));
  collectNames();
}

void Tileset::collectNames() {
  const auto terrains = root_.child("terraintypes").all("terrain");
  for (const XmlElement* tile : root_.all("tile")) {
    const std::int64_t id = parseInteger(tile->attribute("id")).value_or(-1);
    auto& names = names_[id];
    names.emplace_back(tile->attribute("class"));  // Tiled 1.9's name for "type"
    names.emplace_back(tile->attribute("type"));
    for (const XmlElement* property : tile->child("properties").all("property")) {
      const std::string_view value = property->attribute("value");
      if (value.size() > 1 && value != "false")
        names.emplace_back(value == "true" ? property->attribute("name") : value);
    }
    names.push_back(mainTerrain(tile->attribute("terrain"), terrains, 0));
    if (const XmlElement& image = tile->child("image"); !image.name.empty()) {
      names.push_back(std::filesystem::path(image.attribute("source")).stem());
      ownImages_[id] = image;
    }
  }
  for (const XmlElement* set : root_.child("wangsets").all("wangset")) {
    const auto colours = set->all("wangcolor");
    for (const XmlElement* tile : set->all("wangtile"))
      names_[parseInteger(tile->attribute("tileid")).value_or(-1)].push_back(
          mainTerrain(tile->attribute("wangid"), colours, 1));
  }
}

const Image& Tileset::imageOf(const XmlElement& element) {
  if (image_ && ownImages_.empty()) return *image_;
  image_.emplace();
  if (element.attribute("source").empty()) return *image_;
  try {
    image_ = readImage(path_.parent_path() / element.attribute("source"), kMaxSheetSide);
  } catch (const FileError& error) {
    if (notes_->size() < kMaxTilesetNotes)
      notes_->push_back("a tileset's picture is left out: " + printable(error.what(), 300));
  }
  std::string clear = foldCase(element.attribute("trans"));
  std::erase(clear, '#');
  if (clear.size() == 6 && clear.find_first_not_of("0123456789abcdef") == std::string::npos) {
    const auto channel = [&clear](int start) {
      return static_cast<std::uint8_t>(std::stoi(clear.substr(start, 2), nullptr, 16));
    };
    const Rgb colour{channel(0), channel(2), channel(4)};
    for (int index = 0; index < image_->colours.size(); ++index)
      if (image_->colours[index] == colour) image_->opaque[index] = 0;
  }
  return *image_;
}

std::optional<Rgb> Tileset::colourOf(int id) {
  if (!ownImages_.empty()) {
    const Image& own = imageOf(ownImages_[id]);
    return meanColour(own, 0, 0, own.colours.width(), own.colours.height());
  }
  const Image& sheet = imageOf(root_.child("image"));
  if (sheet.colours.empty() || parseInteger(root_.child("image").attribute("width")) > sheet.colours.width())
    return std::nullopt;
  const int width = tiledNumber(root_, "tilewidth", 1, kMaxSheetSide, path_);
  const int height = tiledNumber(root_, "tileheight", 1, kMaxSheetSide, path_);
  const int margin = tiledNumber(root_, "margin", 0, kMaxSheetSide, path_, 0);
  const std::int64_t spacing = tiledNumber(root_, "spacing", 0, kMaxSheetSide, path_, 0);
  const std::int64_t columns =
      std::max<std::int64_t>(1, (sheet.colours.width() - margin + spacing) / (width + spacing));
  return meanColour(sheet, margin + id % columns * (width + spacing), margin + id / columns * (height + spacing), width,
                    height);
}

TileMeaning Tileset::meaningOf(int id) {
  TileMeaning meaning{entryFor(fmt::format("{} {}", name_, id), HexClass::Plains)};
  std::string called;
  for (const std::string& name : names_[id]) {
    const auto entry = entryForName(name);
    if (entry || called.empty()) called = name;
    if (!entry) continue;
    meaning = {entryFor(meaning.entry.label, entry->kind, entry->guessed), TileClue::Name};
    break;
  }
  if (!called.empty()) meaning.entry.label += " (" + called + ")";
  if (const auto colour = colourOf(id)) {
    meaning.entry.colour = *colour;
    if (meaning.clue == TileClue::None)
      meaning = {{meaning.entry.label, *colour, 0, classOfColour(*colour)}, TileClue::Colour};
  }
  return meaning;
}

}  // namespace talweg::foreign

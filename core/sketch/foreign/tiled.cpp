#include <fmt/core.h>

#include "core/io/text.h"
#include "core/sketch/foreign/guesses.h"
#include "core/sketch/foreign/lay_on_hexes.h"
#include "core/sketch/foreign/readers.h"
#include "core/sketch/foreign/tiled_layers.h"
#include "core/sketch/foreign/tiled_tileset.h"

namespace talweg::foreign {
namespace {

constexpr std::size_t kMaxTilesets = 256;

template <typename Visit>
void forEachTile(const std::vector<TilePatch>& patches, Visit visit) {
  for (const TilePatch& patch : patches)
    for (int y = 0; y < patch.tiles.height(); ++y)
      for (int x = 0; x < patch.tiles.width(); ++x)
        if (patch.tiles(x, y) != 0) visit(patch.x + x, patch.y + y, patch.tiles(x, y));
}

/// The map's ground, all empty. An infinite map reaches as far as it is painted.
TilePatch groundOf(const XmlElement& root, const std::vector<TilePatch>& patches, const std::filesystem::path& path) {
  HexIndex first{INT32_MAX, INT32_MAX};
  HexIndex last{INT32_MIN, INT32_MIN};
  forEachTile(patches, [&](int x, int y, int) {
    first = {std::min(first.column, x), std::min(first.row, y)};
    last = {std::max(last.column, x), std::max(last.row, y)};
  });
  if (last.row < first.row) throw FileError(path, "has no tiles in any visible tile layer");
  if (root.attribute("infinite") != "1")
    return {0,
            0,
            {tiledNumber(root, "width", 1, kMaxTiledSide, path), tiledNumber(root, "height", 1, kMaxTiledSide, path)}};
  if (std::max(last.column - first.column, last.row - first.row) >= kMaxTiledSide)
    throw FileError(path, fmt::format("is more than {} tiles across", kMaxTiledSide));
  return {first.column, first.row, {last.column - first.column + 1, last.row - first.row + 1}};
}

TileLayout layoutOf(const XmlElement& root, const TilePatch& ground, const std::filesystem::path& path) {
  const std::string orientation = foldCase(root.attribute("orientation"));
  if (orientation == "orthogonal") return TileLayout::Squares;
  if (orientation != "hexagonal")
    throw FileError(path,
                    "has the orientation " + excerpt(orientation) + "; Talweg reads hexagonal and orthogonal maps");
  const bool columns = foldCase(root.attribute("staggeraxis")) == "x";
  const bool even = (foldCase(root.attribute("staggerindex")) == "even") == ((columns ? ground.x : ground.y) % 2 == 0);
  if (columns) return even ? TileLayout::EvenColumns : TileLayout::OddColumns;
  return even ? TileLayout::EvenRows : TileLayout::OddRows;
}

}  // namespace

ForeignMap readTiled(const std::filesystem::path& path, const ForeignOptions& options) {
  const XmlElement root = readXml(path);
  if (root.name != "map") throw FileError(path, "is not a Tiled map: it starts with " + excerpt(root.name));
  const std::vector<TilePatch> patches = readTilePatches(root, path);
  TilePatch ground = groundOf(root, patches, path);
  const TileLayout layout = layoutOf(root, ground, path);

  ForeignMap map{.format = ForeignFormat::Tiled, .legend = {entryFor("(empty)", HexClass::Ocean)}};
  std::map<int, const XmlElement*> tilesets;  // by their first tile
  for (const XmlElement* element : root.all("tileset"))
    tilesets[tiledNumber(*element, "firstgid", 1, INT32_MAX, path)] = element;
  if (tilesets.size() > kMaxTilesets) throw FileError(path, fmt::format("has more than {} tilesets", kMaxTilesets));
  std::map<int, int> keys;
  forEachTile(patches, [&](int, int, int tile) {
    keys[tile] = 0;
    if (keys.size() > kMaxKinds) throw FileError(path, fmt::format("uses more than {} different tiles", kMaxKinds));
  });

  // Tiles come in order, so only one tileset is in memory at a time.
  std::vector<TileClue> clues{TileClue::None};
  std::vector<int> unknown;
  std::optional<Tileset> tileset;
  int firstTile = 0;
  for (auto& [tile, key] : keys) {
    if (const auto next = tilesets.upper_bound(tile); next != tilesets.begin() && std::prev(next)->first != firstTile) {
      firstTile = std::prev(next)->first;
      tileset.emplace(*tilesets[firstTile], path, map.notes);
    }
    const TileMeaning meaning =
        tileset ? tileset->meaningOf(tile - firstTile) : TileMeaning{entryFor(std::to_string(tile), HexClass::Plains)};
    key = static_cast<int>(map.legend.size());
    map.legend.push_back(meaning.entry);
    clues.push_back(meaning.clue);
    if (meaning.clue == TileClue::None) unknown.push_back(key);
  }

  // An upper layer covers a lower one, unless less is known of its tile: a house does not flatten its hill.
  forEachTile(patches, [&](int x, int y, int tile) {
    if (!ground.tiles.contains(x - ground.x, y - ground.y)) return;
    int& key = ground.tiles(x - ground.x, y - ground.y);
    if (clues[keys[tile]] >= clues[key]) key = keys[tile];
  });
  layTiles(map, ground.tiles, {}, layout, options);
  if (2 * unknown.size() > keys.size()) guessByPlace(map, unknown);
  separateInlandWater(map);
  return map;
}

}  // namespace talweg::foreign

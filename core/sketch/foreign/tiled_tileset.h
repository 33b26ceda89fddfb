#pragma once

#include <map>

#include "core/io/xml.h"
#include "core/sketch/foreign/foreign_map.h"
#include "core/sketch/foreign/image.h"

namespace talweg::foreign {

/// What a tile's class was read from, from the weakest to the strongest.
enum class TileClue : std::uint8_t { None, Colour, Name };

struct TileMeaning {
  LegendEntry entry;
  TileClue clue = TileClue::None;
};

/// A tileset inside a map or in a .tsx file. The map still opens if that file or a picture is missing.
class Tileset {
 public:
  /// What cannot be read is added to `notes`, which must outlive this.
  Tileset(const XmlElement& element, const std::filesystem::path& mapPath, std::vector<std::string>& notes);

  TileMeaning meaningOf(int id);

 private:
  void collectNames();
  const Image& imageOf(const XmlElement& element);
  std::optional<Rgb> colourOf(int id);

  XmlElement root_;
  std::filesystem::path path_;
  std::string name_;
  std::vector<std::string>* notes_;
  std::map<std::int64_t, std::vector<std::string>> names_;  ///< all that each tile is called, the most telling first
  std::map<std::int64_t, XmlElement> ownImages_;
  std::optional<Image> image_;  ///< the last that was read
};

}  // namespace talweg::foreign

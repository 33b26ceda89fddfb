#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/sketch/sketch.h"

// Other tools' maps. Reading one gives a ForeignMap, whose legend the user may change before it becomes a Sketch.
namespace talweg {

enum class ForeignFormat : std::uint8_t { Tiled, Wesnoth, Azgaar, Csv, ColourPicture, GreyPicture };

/// One kind of tile, terrain code, colour or band of heights.
struct LegendEntry {
  std::string label;  ///< plain text from the file, or numbers
  Rgb colour;         ///< as the other tool shows it, where that is known
  int count = 0;      ///< of hexes
  HexClass kind = HexClass::Plains;
  bool guessed = true;  ///< false if the file itself says what this is
};

struct ForeignMap {
  ForeignFormat format = ForeignFormat::Csv;
  /// For each hex of the sketch, its index in `legend`.
  Raster<int> keys;
  /// Only entries that some hex has.
  std::vector<LegendEntry> legend;
  /// Each hex's height in metres. Empty if the file has none.
  Field heights;
  std::vector<SketchLine> lines;
  /// Whether ForeignOptions::columns has a say.
  bool resampled = false;
  /// Sentences for the user about what was missing or had to be assumed.
  std::vector<std::string> notes;

  bool hasGuesses() const;
};

struct ForeignOptions {
  /// The sketch's width, for a map that is not made of hexes. Unset, it suits the file.
  std::optional<int> columns;
  /// The metres of white in a grey picture.
  double peak = 2500;
};

/// The extensions that readForeignMap knows, in lower case with their dots.
const std::vector<std::string>& foreignExtensions();

/// Throws FileError.
ForeignMap readForeignMap(const std::filesystem::path& path, const ForeignOptions& options = {});

/// The notes, and a line for each class that was guessed, with the labels that it was guessed for.
std::vector<std::string> describeGuesses(const ForeignMap& map);

/// Gives each hex the class that the legend has for it now.
Sketch toSketch(const ForeignMap& map);

}  // namespace talweg

#pragma once

#include <filesystem>
#include <optional>

#include "core/methods/learning/places.h"
#include "core/methods/pixel_rnn/cascade.h"

// The thesis's files: a folder with heights.pgm, roads.pgm, rivers.pgm and buildings.pgm.
namespace talweg::methods {

struct GreyImage {
  Field greys;  ///< from 0 for black to 1 for white
  /// From the comment "# metres LOWEST HIGHEST CELL", if it has one.
  std::optional<HeightScale> scale;
  std::optional<double> cell;
};

/// Plain or binary, of 8 or 16 bits. Throws FileError.
GreyImage readPgm(const std::filesystem::path& path);

/// Whether it is a folder with a heights.pgm, in any letter case.
bool isRasterFolder(const std::filesystem::path& path);

/// A folder, or one PGM of heights. Heights that do not say their metres get `scale`, and a cell of 0. The marks that a
/// folder lacks are empty rasters; with none of them there are no marks.
MapRasters readRasters(const std::filesystem::path& path, const HeightScale& scale);

/// The same on cells of `cell`, with every mark or none. Bare heights run from 0 to 2000 m, on `cell` or else 90 m.
MapRasters readTrainingRasters(const std::filesystem::path& folder, std::optional<double> cell);

/// Heights have 16 bits, and marks 8.
void writeRasters(const MapRasters& rasters, const std::filesystem::path& folder);

}  // namespace talweg::methods

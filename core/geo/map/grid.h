#pragma once

#include <optional>
#include <span>

#include "core/geo/map/frame.h"
#include "core/terrain/terrain.h"

// A grid is an upright frame of square metric cells: what a Terrain lies on.
namespace talweg {

/// The most cells that an imported terrain may have.
inline constexpr std::int64_t kMaxImportedCells = 8200LL * 8200;

/// A round cell close to the data's own, coarser if `size` metres would otherwise have too many.
double defaultCell(double dataCell, Point size);

/// The box's size on the ground, in a projection centred on it. Throws UsageError for too few or too many cells.
Frame gridForBox(const GeoBox& box, double cell);

/// The grid for all that the frames cover: their own if it is metric, or else the largest rectangle within them.
Frame gridForFrames(std::span<const Frame> frames, std::optional<double> cell);

/// Whether the grid covers so much of the Earth that its distances are true only along the middle.
bool isWorldMap(const Frame& grid);

Frame gridOf(const Terrain& terrain);

/// Sets the terrain's cell and georeference.
void placeOn(Terrain& terrain, const Frame& grid);

}  // namespace talweg

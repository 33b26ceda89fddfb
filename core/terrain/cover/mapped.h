#pragma once

#include "core/project/landscape_settings.h"
#include "core/terrain/terrain.h"

// What is known rather than guessed, on the cells of a terrain or a part of one.
namespace talweg {

/// The land use and lakes of a map, under each cell's centre. Empty if there are none.
Raster<CoverClass> mappedLandUse(const Terrain& land, const Features& features);

/// Where the woods of a map were drawn. Mappers draw woods long before fields, so there, land with no use is open.
class MappedWoods {
 public:
  MappedWoods(const Features& features, double worldScale);

  bool empty() const { return squares_.empty(); }
  /// From 0 where the map is blank to 1 well inside it.
  float at(Point onTerrain) const;

 private:
  double side_;
  Field squares_;
};

/// How many cells of Terrain::coverClasses in one cell of the heights have each class, Unknown first.
using ClassCounts = std::array<int, kCoverLayers + 1>;
ClassCounts countClasses(const Terrain& land, int x, int y);

/// The commonest class of each cell: by the cover raster where it has one, and else by the map. Empty if neither is
/// there.
Raster<CoverClass> knownCover(const Terrain& land, const Features& features);

/// The mean of Terrain::colour over one cell of the heights.
Rgb imageryAt(const Terrain& land, int x, int y);

/// The share of each cell, of 255, that lies under rivers, and under buildings, yards and roads. Empty if none does.
struct Footprints {
  Mask water;
  Mask built;
};

/// A place's own cover raster already shows its rivers and towns, so those are left out unless the settings add to
/// them.
Footprints footprintsOf(const Terrain& land, const Features& features, const LandscapeSettings& settings);

}  // namespace talweg

#pragma once

#include "core/shading/surface_maps.h"
#include "core/shading/tint.h"

namespace talweg {

/// The ground's colour as a whole, and the shares of what it is made of. The rest is drawn as grass.
struct Material {
  Tint colour;
  float forest = 0;
  float rock = 0;
  float snow = 0;
  float farmland = 0;
  float sand = 0;
  float scree = 0;
  float scrub = 0;

  /// Pure, in the palette's colour.
  static Material of(CoverClass cover);
  /// From samples of the three maps.
  static Material of(const std::array<float, 4>& soil, const std::array<float, 4>& cover,
                     const std::array<float, 4>& open);
  /// Bilinear, at shares of the map's width and height.
  static Material at(const SurfaceMaps& maps, float east, float south);

  /// What these shares would look like in the palette's colours. `colour` over this is how the place differs from it.
  Tint paletteColour() const;
  /// `shore` and `depth` are as SurfaceMaps holds them.
  void store(SurfaceMaps& maps, int x, int y, float shore, float depth) const;
};

/// Fills `soil`, `cover` and `open` from the terrain's cover and ground colour. Where it has none, they are those of
/// `earlier` if the ground there was much the same, and else a temperate landscape by height, slope and shelter.
/// `light` must be there.
void paintMaterials(const Terrain& terrain, const Relief& relief, const EarlierSurface& earlier, SurfaceMaps& maps,
                    const Progress& progress);

/// The material, corrected by what is known to be there.
Material withCover(const Material& material, CoverClass cover);

}  // namespace talweg

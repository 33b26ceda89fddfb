#pragma once

#include "core/raster/ground_noise.h"
#include "core/terrain/cover/biome.h"
#include "core/terrain/cover/mapped.h"
#include "core/terrain/landscape/scene.h"

namespace talweg {

/// The one layer that a cell mostly is.
struct Label {
  std::uint8_t layer = 0;
  Rgb colour;
  /// How far the next layer's score lies below. Between two cells, the border lies nearer the one with the smaller.
  float margin = 0;
};

/// Gives each cell of a terrain, or of a part of one, its label. It refers to all that it is given.
class Labeller {
 public:
  Labeller(const Terrain& land, const Features& features, const LandScene& scene);

  /// A site's length in cells of this size.
  static double siteCells(const LandScene& scene, double cell);
  /// The first style's.
  const Climate& climate() const { return biomes_.front().climate(); }
  /// Some rows, on the calling thread. A cell under water gets the layer Water.
  Raster<Label> rows(int first, int count) const;

 private:
  class Band;

  float styleWeight(std::size_t style, int x, int y) const;

  const Terrain& land_;
  const Features& features_;
  const LandScene& scene_;
  GroundWindow window_;
  Survey survey_;
  Raster<CoverClass> known_;
  MappedWoods woodsMapped_;
  std::vector<Biome> biomes_;
};

}  // namespace talweg

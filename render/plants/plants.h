#pragma once

#include "render/patterns/patterns.h"
#include "render/plants/clearings.h"
#include "render/prepared_terrain.h"

// Plants are for the eye only. Each storey stands on a jittered lattice that is fixed to the portrayed ground, and is
// drawn in square plots. With distance a plot doubles its size, keeps every fourth plant, and widens those.
namespace talweg::render {

/// A plant shrinks away as it gets this small, in pixels.
inline constexpr float kSmallestPlant = 2.5F;

enum class Storey : std::uint8_t { Grass, Shrubs, Trees };

struct Plot {
  Storey storey = Storey::Trees;
  TileKey key;

  bool operator<(const Plot& other) const { return std::tie(storey, key) < std::tie(other.storey, other.key); }
};

struct Plant {
  Point place;
  float ground = 0;
  float height = 0;
  float width = 0;
  Sprite sprite = Sprite::Conifer;
  Rgb colour;
};

/// The plots in which the view would see plants, nearest first. How many there are depends on the picture's size, and
/// not on the map's.
std::vector<Plot> plotsInSight(const Relief& relief, const View& view);

std::vector<Plant> plantsOf(const Plot& plot, const PreparedTerrain& prepared, const Clearings& clearings);

/// A square for each, which the shader turns to the eye.
FeatureBatch plantMesh(const std::vector<Plant>& plants);

}  // namespace talweg::render

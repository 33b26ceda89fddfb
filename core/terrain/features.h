#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/raster/point.h"

// Vectors on a terrain. Positions are metres east and south of its north-west corner.
namespace talweg {

enum class CoverClass : std::uint8_t {
  Unknown,
  Grass,
  Farmland,
  Scrub,
  Forest,
  Rock,
  Scree,
  Sand,
  Snow,
  Wetland,
  Water,
  BuiltUp
};

using Polyline = std::vector<Point>;

/// Each ring's last point repeats its first.
struct Polygon {
  Polyline outer;
  std::vector<Polyline> holes;
};

enum class WaterwayKind : std::uint8_t { River, Stream, Canal, Ditch };

struct Waterway {
  Polyline points;  ///< downstream
  WaterwayKind kind = WaterwayKind::River;
  float width = 0;  ///< metres
  bool tunnel = false;
  std::string name;
};

enum class RoadClass : std::uint8_t {
  Motorway,
  Trunk,
  Primary,
  Secondary,
  Tertiary,
  Minor,
  Residential,
  Service,
  Track,
  Path
};

struct Road {
  Polyline points;
  RoadClass kind = RoadClass::Minor;
  float width = 0;  ///< metres
  bool bridge = false;
  bool tunnel = false;
  std::string name;
};

struct Lake {
  std::vector<Polygon> parts;
  std::string name;
};

struct Building {
  std::vector<Polygon> parts;
  float height = 0;  ///< metres above the ground
};

struct LandUse {
  std::vector<Polygon> parts;
  CoverClass cover = CoverClass::Unknown;
};

struct Features {
  std::vector<Waterway> waterways;
  std::vector<Lake> lakes;
  std::vector<Road> roads;
  std::vector<Building> buildings;
  std::vector<LandUse> landUse;
  std::vector<Polyline> coastline;  ///< land on the left, seen on a map with north up
};

}  // namespace talweg

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/raster/point.h"
#include "core/terrain/cover_class.h"

// Vectors on a terrain. Positions are metres east and south of its north-west corner.
namespace talweg {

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
  int order = 0;    ///< Strahler's; 0 if unknown
  float depth = 0;  ///< metres
  /// The water's surface and width at each point. Empty for a mapped one, which lies on the ground.
  std::vector<float> levels;
  std::vector<float> widths;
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
  /// The road's surface at each point. Empty for a mapped one, which lies on the ground.
  std::vector<float> levels;
};

struct Lake {
  std::vector<Polygon> parts;
  std::string name;
  std::optional<float> level;
  std::optional<Point> outlet;
};

struct Building {
  std::vector<Polygon> parts;
  float height = 0;  ///< metres above the ground
};

struct Town {
  Point centre;
  float radius = 0;  ///< metres
  int buildings = 0;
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
  std::vector<Town> towns;
};

}  // namespace talweg

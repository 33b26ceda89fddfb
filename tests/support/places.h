#pragma once

#include <array>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/geo/map/box.h"
#include "core/terrain/terrain.h"

// Made-up places, written with GDAL alone.
namespace talweg::test {

/// A band's value at a position in the raster's own coordinates. Bands count from 0.
using Surface = std::function<double(Point position, int band)>;

struct RasterRecipe {
  std::string crs;  ///< as gdalwarp takes it, or empty
  Point northWest;
  double cell = 1;
  int width = 0;
  int height = 0;
  Surface surface;
  int bands = 1;
  std::string type = "Float32";
  std::string driver = "GTiff";
  std::function<void(void* dataset)> finish;
};

std::filesystem::path writeRaster(const std::filesystem::path& path, const RasterRecipe& recipe);

/// The box in cells of `cell` degrees.
RasterRecipe inDegrees(const GeoBox& box, double cell, Surface surface);

/// A tile of 256 pixels whose heights are given by longitude and latitude.
std::string terrariumTile(int zoom, int x, int y, const std::function<double(Point)>& heights);

/// The first band's values.
Field readBand(const std::filesystem::path& path);

/// Where a longitude and latitude lies on the terrain, in metres, and the way back.
Point placeOnTerrain(const Terrain& terrain, Point lonLat);
Point lonLatOfCell(const Terrain& terrain, int x, int y);

/// The largest difference between the heights and what the function says at their longitude and latitude.
double worstHeightError(const Terrain& terrain, const std::function<double(Point)>& heights);

/// The gdalwarp command that makes the heights of the region in `folder` from these files.
std::vector<std::string> gdalwarpLike(const std::filesystem::path& folder,
                                      const std::vector<std::filesystem::path>& files,
                                      const std::filesystem::path& output);

/// A village in OpenStreetMap XML with one of everything, and the box that cuts through some of it.
std::string villageOsm();
inline constexpr GeoBox kVillageBox{10.0, 50.0, 10.02, 50.01};

}  // namespace talweg::test

#include "tests/support/places.h"

#include <fmt/core.h>
#include <ogr_srs_api.h>

#include <map>

#include "core/geo/gdal.h"
#include "core/geo/map/grid.h"
#include "core/geo/map/raster_file.h"
#include "core/io/files.h"
#include "tests/support/folders.h"

namespace talweg::test {

std::filesystem::path writeRaster(const std::filesystem::path& path, const RasterRecipe& recipe) {
  const GdalErrors errors(path, "written");
  const Dataset memory(GDALCreate(gdalDriver("MEM"), "", recipe.width, recipe.height, recipe.bands,
                                  GDALGetDataTypeByName(recipe.type.c_str()), nullptr));
  Frame frame = Frame::upright({}, recipe.northWest, recipe.cell, recipe.width, recipe.height);
  if (recipe.driver == "GTiff" || recipe.driver == "COG") GDALSetGeoTransform(memory.get(), frame.transform.data());
  if (!recipe.crs.empty()) {
    const std::shared_ptr<void> crs(OSRNewSpatialReference(nullptr), OSRRelease);
    errors.check(OSRSetFromUserInput(crs.get(), recipe.crs.c_str()) == OGRERR_NONE);
    GDALSetSpatialRef(memory.get(), crs.get());
  }
  Field values(recipe.width, recipe.height);
  for (int band = 0; band < recipe.bands; ++band) {
    for (int y = 0; y < recipe.height; ++y)
      for (int x = 0; x < recipe.width; ++x)
        values(x, y) = static_cast<float>(recipe.surface(frame.toMap({x + 0.5, y + 0.5}), band));
    errors.check(GDALRasterIO(GDALGetRasterBand(memory.get(), band + 1), GF_Write, 0, 0, recipe.width, recipe.height,
                              values.data(), recipe.width, recipe.height, GDT_Float32, 0, 0) == CE_None);
  }
  if (recipe.finish) recipe.finish(memory.get());
  errors.check(Dataset(GDALCreateCopy(gdalDriver(recipe.driver.c_str()), path.c_str(), memory.get(), FALSE, nullptr,
                                      nullptr, nullptr)) != nullptr);
  return path;
}

RasterRecipe inDegrees(const GeoBox& box, double cell, Surface surface) {
  return {"EPSG:4326",
          {box.west, box.north},
          cell,
          static_cast<int>(std::lround(box.span() / cell)),
          static_cast<int>(std::lround((box.north - box.south) / cell)),
          std::move(surface)};
}

std::string terrariumTile(int zoom, int x, int y, const std::function<double(Point)>& heights) {
  const double side = std::ldexp(1.0, -zoom);  // in a world from (0, 0) to (1, -1)
  const auto colour = [&heights](Point at, int band) {
    const Point lonLat{at.x * 360 - 180, std::atan(std::sinh(M_PI * (1 + 2 * at.y))) * 180 / M_PI};
    return std::lround((heights(lonLat) + 32768) * 256) >> (16 - 8 * band) & 255;
  };
  const ScratchFolder folder;
  return readFile(
      writeRaster(folder / "tile.png", {"", {x * side, -y * side}, side / 256, 256, 256, colour, 3, "Byte", "PNG"}));
}

Field readBand(const std::filesystem::path& path) {
  const RasterFile file = RasterFile::open(path);
  return file.read(1, {0, 0, file.frame().width, file.frame().height});
}

Point placeOnTerrain(const Terrain& terrain, Point lonLat) {
  const Frame grid = gridOf(terrain);
  return grid.toCell(Projector(Crs::wgs84(), grid.crs)(lonLat)) * terrain.cell;
}

Point lonLatOfCell(const Terrain& terrain, int x, int y) {
  const Frame grid = gridOf(terrain);
  return Projector(grid.crs, Crs::wgs84())(grid.toMap({x + 0.5, y + 0.5}));
}

double worstHeightError(const Terrain& terrain, const std::function<double(Point)>& heights) {
  const Frame grid = gridOf(terrain);
  const Projector toDegrees(grid.crs, Crs::wgs84());
  double worst = 0;
  for (int y = 0; y < grid.height; ++y)
    for (int x = 0; x < grid.width; ++x) {
      const double error = std::abs(terrain.heights(x, y) - heights(toDegrees(grid.toMap({x + 0.5, y + 0.5}))));
      worst = std::isnan(error) ? HUGE_VAL : std::max(worst, error);
    }
  return worst;
}

std::vector<std::string> gdalwarpLike(const std::filesystem::path& folder,
                                      const std::vector<std::filesystem::path>& files,
                                      const std::filesystem::path& output) {
  const Frame grid = RasterFile::open(folder / "heights.tif").frame();
  const Point low = grid.toMap({0, 1.0 * grid.height});
  const Point high = grid.toMap({1.0 * grid.width, 0});
  std::vector<std::string> words{"gdalwarp",
                                 "-q",
                                 "-overwrite",
                                 "-r",
                                 "cubic",
                                 "-ot",
                                 "Float32",
                                 "-t_srs",
                                 grid.crs.wkt(),
                                 "-ts",
                                 std::to_string(grid.width),
                                 std::to_string(grid.height),
                                 "-te"};
  for (const double edge : {low.x, low.y, high.x, high.y}) words.push_back(fmt::format("{}", edge));
  words.insert(words.end(), files.begin(), files.end());
  words.push_back(output);
  return words;
}

std::string villageOsm() {
  std::string nodes;
  std::string ways;
  int nodeCount = 0;
  int wayCount = 0;
  const auto tagged = [](std::initializer_list<std::pair<const char*, const char*>> tags) {
    std::string text;
    for (const auto& [key, value] : tags) text += fmt::format(R"(<tag k="{}" v="{}"/>)", key, value);
    return text;
  };
  // Positions are thousandths of a degree from the box's south-west corner. A node at x = 99 is left out of the file.
  std::map<std::pair<double, double>, int> ids;
  const auto way = [&](const std::vector<Point>& points, const std::string& tags) {
    ways += fmt::format(R"(<way id="{}">)", ++wayCount);
    for (const Point point : points) {
      const auto [entry, isNew] = ids.emplace(std::pair(point.x, point.y), nodeCount + 1);
      if (isNew && (++nodeCount, point.x != 99))
        nodes +=
            fmt::format(R"(<node id="{}" lon="{}" lat="{}"/>)", nodeCount, 10 + point.x / 1000, 50 + point.y / 1000);
      ways += fmt::format(R"(<nd ref="{}"/>)", entry->second);
    }
    ways += tags + "</way>\n";
  };
  const auto square = [](double x, double y, double side) {
    return std::vector<Point>{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}, {x, y}};
  };
  way({{2, 2}, {8, 2}, {8, 8}}, "");
  way({{2, 2}, {2, 8}, {8, 8}}, "");
  way(square(4, 4, 2), "");
  way({{15, 3}, {15, 7}, {300, 7}}, "");
  way({{300, 7}, {301, 5}, {300, 3}}, "");
  way({{300, 3}, {15, 3}}, "");
  way({{10, 1}, {12, 1}, {400, 1}},
      tagged({{"highway", "primary"}, {"bridge", "yes"}, {"lanes", "4"}, {"name", "Große Straße"}}));
  way({{10, 9}, {11, 9}, {99, 1}, {13, 9}, {14, 9}}, tagged({{"highway", "motorway_link"}, {"tunnel", "yes"}}));
  way({{9, 12}, {9, 5}, {9, -2}}, tagged({{"waterway", "stream"}, {"width", "3,5 m"}}));
  way(square(10, 4, 0.3), tagged({{"building", "yes"}, {"height", "40 ft"}}));
  way(square(11, 4, 0.3), tagged({{"building", "house"}, {"building:levels", "3"}}));
  way(square(12, 4, 0.3), tagged({{"building", "no"}}));
  way({{10, 6}, {12, 6}, {99, 2}, {12, 8}, {10, 8}, {10, 6}}, tagged({{"landuse", "meadow"}}));
  way(square(500, 500, 1), tagged({{"building", "yes"}}));
  const auto member = [](int id, const char* role) {
    return fmt::format(R"(<member type="way" ref="{}" role="{}"/>)", id, role);
  };
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n" + nodes + "\n" + ways +
         R"(<relation id="1">)" + member(1, "outer") + member(2, "outer") + member(3, "inner") +
         tagged({{"type", "multipolygon"}, {"natural", "water"}, {"name", "Weiher"}}) + "</relation>\n" +
         R"(<relation id="2">)" + member(4, "outer") + member(5, "outer") + member(6, "outer") +
         tagged({{"type", "multipolygon"}, {"landuse", "forest"}}) + "</relation>\n</osm>\n";
}

}  // namespace talweg::test

#include "core/geo/region/feature_file.h"

#include <cpl_conv.h>
#include <ogr_api.h>

#include <algorithm>

#include "core/geo/gdal.h"
#include "core/geo/map/raster_file.h"
#include "core/geo/map/shapes.h"

namespace talweg {
namespace {

// In the order of the enumerations. Stored regions hold these words.
const std::vector<std::string_view> kRoadWords{"motorway", "trunk",       "primary", "secondary", "tertiary",
                                               "minor",    "residential", "service", "track",     "path"};
const std::vector<std::string_view> kWaterwayWords{"river", "stream", "canal", "ditch"};
const std::vector<std::string_view> kCoverWords{"unknown", "grass", "farmland", "scrub",   "forest", "rock",
                                                "scree",   "sand",  "snow",     "wetland", "water",  "built-up"};

struct Coast {
  Polyline points;
};

// Each layer's columns, for reading and writing alike.
void columns(Road& road, auto& row) {
  row("class", road.kind, kRoadWords);
  row("width", road.width);
  row("bridge", road.bridge);
  row("tunnel", road.tunnel);
  row("name", road.name);
}
void columns(Waterway& waterway, auto& row) {
  row("class", waterway.kind, kWaterwayWords);
  row("width", waterway.width);
  row("tunnel", waterway.tunnel);
  row("name", waterway.name);
}
void columns(Lake& lake, auto& row) {
  row("name", lake.name);
}
void columns(Building& building, auto& row) {
  row("height", building.height);
}
void columns(LandUse& use, auto& row) {
  row("class", use.cover, kCoverWords);
}
void columns(Coast&, auto&) {}

template <typename Feature>
constexpr bool kIsLine = requires(Feature feature) {
  feature.points;
};

using Row = std::unique_ptr<void, decltype(&OGR_F_Destroy)>;

struct ColumnMaker {
  OGRLayerH layer;
  void add(const char* name, OGRFieldType type, OGRFieldSubType kind = OFSTNone) const {
    OGRFieldDefnH field = OGR_Fld_Create(name, type);
    OGR_Fld_SetSubType(field, kind);
    OGR_L_CreateField(layer, field, TRUE);
    OGR_Fld_Destroy(field);
  }
  void operator()(const char* name, float) const { add(name, OFTReal, OFSTFloat32); }
  void operator()(const char* name, bool) const { add(name, OFTInteger, OFSTBoolean); }
  void operator()(const char* name, const std::string&) const { add(name, OFTString); }
  void operator()(const char* name, auto, const auto&) const { add(name, OFTString); }
};

struct RowWriter {
  OGRFeatureH row;
  int column = 0;
  void operator()(const char*, float value) { OGR_F_SetFieldDouble(row, column++, value); }
  void operator()(const char*, bool value) { OGR_F_SetFieldInteger(row, column++, static_cast<int>(value)); }
  void operator()(const char*, const std::string& value) { OGR_F_SetFieldString(row, column++, value.c_str()); }
  void operator()(const char* name, auto value, const auto& words) {
    (*this)(name, std::string(words[static_cast<std::size_t>(value)]));
  }
};

/// A column that an editor has removed or emptied leaves its default.
struct RowReader {
  OGRFeatureH row;
  int find(const char* name) const {
    const int column = OGR_F_GetFieldIndex(row, name);
    return column >= 0 && OGR_F_IsFieldSetAndNotNull(row, column) != 0 ? column : -1;
  }
  void operator()(const char* name, float& value) const {
    const double number = find(name) >= 0 ? OGR_F_GetFieldAsDouble(row, find(name)) : 0;
    if (number > 0 && number <= 5000) value = static_cast<float>(number);
  }
  void operator()(const char* name, bool& value) const {
    value = find(name) >= 0 && OGR_F_GetFieldAsInteger(row, find(name)) != 0;
  }
  void operator()(const char* name, std::string& value) const {
    if (find(name) >= 0) value = OGR_F_GetFieldAsString(row, find(name));
  }
  template <typename Kind>
  void operator()(const char* name, Kind& value, const std::vector<std::string_view>& words) const {
    std::string word;
    (*this)(name, word);
    if (const auto found = std::find(words.begin(), words.end(), word); found != words.end())
      value = static_cast<Kind>(found - words.begin());
  }
};

template <typename Feature>
void writeLayer(GDALDatasetH file, const char* name, const std::vector<Feature>& features, const Frame& grid,
                const GdalErrors& errors) {
  // An index would take longer to build than all the rest of an import.
  OGRLayerH layer =
      GDALDatasetCreateLayer(file, name, grid.crs.handle(), kIsLine<Feature> ? wkbLineString : wkbMultiPolygon,
                             GdalOptions{"SPATIAL_INDEX=NO"}.list());
  errors.check(layer != nullptr);
  Feature example;
  ColumnMaker maker{layer};
  columns(example, maker);
  const Row row(OGR_F_Create(OGR_L_GetLayerDefn(layer)), OGR_F_Destroy);
  for (const Feature& feature : features) {
    RowWriter writer{row.get()};
    columns(const_cast<Feature&>(feature), writer);
    if constexpr (kIsLine<Feature>)
      OGR_F_SetGeometryDirectly(row.get(), toGeometry(feature.points, grid.toMap({0, 0})).release());
    else
      OGR_F_SetGeometryDirectly(row.get(), toGeometry(feature.parts, grid.toMap({0, 0})).release());
    OGR_F_SetFID(row.get(), OGRNullFID);
    errors.check(OGR_L_CreateFeature(layer, row.get()) == OGRERR_NONE);
  }
}

/// What an editor has drawn beyond the map is cut off.
template <typename Feature>
std::vector<Feature> readLayer(GDALDatasetH file, const char* name, const Frame& grid, const Progress& progress) {
  std::vector<Feature> features;
  OGRLayerH layer = GDALDatasetGetLayerByName(file, name);
  const Point extent = Point{1.0 * grid.width, 1.0 * grid.height} * grid.cell();
  while (const Row row{layer != nullptr ? OGR_L_GetNextFeature(layer) : nullptr, OGR_F_Destroy}) {
    progress.throwIfStopped();
    Feature feature;
    RowReader reader{row.get()};
    columns(feature, reader);
    if constexpr (kIsLine<Feature>) {
      std::vector<Polyline> runs;
      for (const Polyline& line : linesIn(OGR_F_GetGeometryRef(row.get()), grid.toMap({0, 0})))
        clipLine(line, extent, runs);
      for (Polyline& run : runs) features.emplace_back(feature).points = std::move(run);
    } else {
      feature.parts = clipPolygons(polygonsIn(OGR_F_GetGeometryRef(row.get()), grid.toMap({0, 0})), extent);
      if (!feature.parts.empty()) features.push_back(std::move(feature));
    }
  }
  return features;
}

}  // namespace

void writeFeatures(const Features& features, const Frame& grid, const std::filesystem::path& path,
                   const std::filesystem::path& name, const Progress& progress) {
  GDALDriverH driver = gdalDriver("GPKG");
  const GdalErrors errors(name, "written");
  // The file is new and hidden until it is whole, so it needs no journal.
  const CPLConfigOptionSetter noJournal("OGR_SQLITE_JOURNAL", "MEMORY", false);
  const CPLConfigOptionSetter noWaiting("OGR_SQLITE_SYNCHRONOUS", "OFF", false);
  Dataset file(GDALCreate(driver, path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
  errors.check(file != nullptr && GDALDatasetStartTransaction(file.get(), FALSE) == OGRERR_NONE);
  std::vector<Coast> coasts;
  for (const Polyline& line : features.coastline) coasts.push_back({line});
  writeLayer(file.get(), "land_use", features.landUse, grid, errors);
  writeLayer(file.get(), "lakes", features.lakes, grid, errors);
  writeLayer(file.get(), "coastline", coasts, grid, errors);
  writeLayer(file.get(), "waterways", features.waterways, grid, errors);
  progress.throwIfStopped();
  writeLayer(file.get(), "roads", features.roads, grid, errors);
  progress.throwIfStopped();
  writeLayer(file.get(), "buildings", features.buildings, grid, errors);
  errors.check(GDALDatasetCommitTransaction(file.get()) == OGRERR_NONE);
  file.reset();
  errors.check();
}

Features readFeatures(const std::filesystem::path& path, const Frame& grid, const Progress& progress) {
  requireContent(path);
  gdalDriver("GPKG");
  GdalErrors errors(path);
  const Dataset file(GDALOpenEx(std::filesystem::absolute(path).c_str(), GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR,
                                GdalOptions{"GPKG"}.list(), nullptr, nullptr));
  errors.check(file != nullptr);
  Features features{readLayer<Waterway>(file.get(), "waterways", grid, progress),
                    readLayer<Lake>(file.get(), "lakes", grid, progress),
                    readLayer<Road>(file.get(), "roads", grid, progress),
                    readLayer<Building>(file.get(), "buildings", grid, progress),
                    readLayer<LandUse>(file.get(), "land_use", grid, progress)};
  for (Coast& coast : readLayer<Coast>(file.get(), "coastline", grid, progress))
    features.coastline.push_back(std::move(coast.points));
  errors.check();
  return features;
}

}  // namespace talweg

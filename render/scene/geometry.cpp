#include "render/scene/geometry.h"

#include "render/tiles/tile_mesh.h"

namespace talweg::render {
namespace {

constexpr std::size_t kMostKeptTiles = 3000;
constexpr std::size_t kMostKeptPlots = 2000;

/// The shaders move the vertices, so OpenSceneGraph's own culling would be wrong.
osg::ref_ptr<osg::Geometry> geometryOf(osg::Array* vertices, osg::PrimitiveSet* triangles) {
  osg::ref_ptr<osg::Geometry> geometry = new osg::Geometry;
  geometry->setUseDisplayList(false);
  geometry->setUseVertexBufferObjects(true);
  geometry->setCullingActive(false);
  geometry->setComputeBoundingBoxCallback(new osg::Drawable::ComputeBoundingBoxCallback);
  geometry->setVertexArray(vertices);
  geometry->addPrimitiveSet(triangles);
  return geometry;
}

template <typename Array, typename Vertex, typename Member>
osg::ref_ptr<Array> arrayOf(const std::vector<Vertex>& vertices, const Member& member) {
  osg::ref_ptr<Array> array = new Array(osg::Array::BIND_PER_VERTEX);
  array->reserve(vertices.size());
  for (const Vertex& vertex : vertices) array->push_back(std::invoke(member, vertex));
  return array;
}

osg::ref_ptr<osg::Geometry> wallGeometry(const std::vector<WallVertex>& vertices) {
  if (vertices.empty()) return nullptr;
  osg::ref_ptr<osg::Geometry> geometry =
      geometryOf(arrayOf<osg::Vec3Array>(vertices, &WallVertex::position),
                 new osg::DrawArrays(GL_TRIANGLES, 0, static_cast<int>(vertices.size())));
  geometry->setNormalArray(arrayOf<osg::Vec3Array>(vertices, &WallVertex::outward));
  geometry->setTexCoordArray(0, arrayOf<osg::Vec2Array>(vertices, [](const WallVertex& vertex) {
                               return osg::Vec2f(vertex.ground, vertex.surface);
                             }));
  return geometry;
}

osg::ref_ptr<osg::Geometry> featureGeometry(const FeatureBatch& batch) {
  osg::ref_ptr<osg::Geometry> geometry =
      geometryOf(arrayOf<osg::Vec4Array>(batch.vertices, &FeatureVertex::position),
                 new osg::DrawElementsUInt(GL_TRIANGLES, batch.indices.begin(), batch.indices.end()));
  geometry->setNormalArray(arrayOf<osg::Vec3Array>(batch.vertices, &FeatureVertex::direction));
  geometry->setTexCoordArray(0, arrayOf<osg::Vec4Array>(batch.vertices, &FeatureVertex::measures));
  geometry->setColorArray(arrayOf<osg::Vec4ubArray>(batch.vertices, &FeatureVertex::colour));
  return geometry;
}

}  // namespace

void TerrainGeometry::addTiles(const View& view, Detail detail, osg::Group& ground, osg::Group& walls) {
  if (tiles_.size() > kMostKeptTiles) std::erase_if(tiles_, [](const auto& entry) { return !entry.second.inSight; });
  for (auto& [key, tile] : tiles_) tile.inSight = false;

  const Relief& relief = prepared_.relief;
  for (const ChosenTile& chosen : prepared_.tiles.choose(relief, view, detail)) {
    Tile& tile = tiles_[chosen.key];
    osg::DrawElements* triangles = trianglesFor(chosen.stitching);
    if (!tile.ground) {
      const std::vector<osg::Vec3f> vertices = tileVertices(relief, chosen.key);
      tile.ground = geometryOf(new osg::Vec3Array(vertices.begin(), vertices.end()), triangles);
      tile.walls = wallGeometry(tileWalls(relief, chosen.key, static_cast<float>(prepared_.base)));
    } else if (tile.ground->getPrimitiveSet(0) != triangles) {
      tile.ground->setPrimitiveSet(0, triangles);
    }
    tile.inSight = true;
    ground.addChild(tile.ground);
    if (tile.walls) walls.addChild(tile.walls);
  }
}

void TerrainGeometry::addFeatures(const FeatureBatches& batches, const View& view, double leastPixels,
                                  osg::Group& group) {
  for (const auto& [key, batch] : batches) {
    Box box = batch.bounds.exaggerated(view.exaggeration);
    box.high.z() += batch.tallest;
    if (batch.prominence * view.focalLength() < leastPixels * box.distanceTo(view.eye) || !view.maySee(box)) continue;
    osg::ref_ptr<osg::Geometry>& geometry = features_[&batch];
    if (!geometry) geometry = featureGeometry(batch);
    group.addChild(geometry);
  }
}

void TerrainGeometry::addPlants(const View& view, osg::Group& group) {
  std::map<Plot, osg::ref_ptr<osg::Geometry>> old;
  if (plots_.size() > kMostKeptPlots) old.swap(plots_);  // only those in sight come back
  for (const Plot& plot : plotsInSight(prepared_.relief, view)) {
    plots_.insert(old.extract(plot));
    const auto [entry, isNew] = plots_.try_emplace(plot);
    if (isNew) {
      if (!clearings_) clearings_.emplace(*prepared_.terrain);
      if (const std::vector<Plant> plants = plantsOf(plot, prepared_, *clearings_); !plants.empty())
        entry->second = featureGeometry(plantMesh(plants));
    }
    if (entry->second) group.addChild(entry->second);
  }
}

osg::DrawElements* TerrainGeometry::trianglesFor(const Stitching& stitching) {
  osg::ref_ptr<osg::DrawElements>& triangles = triangles_[stitching];
  if (!triangles) {
    const std::vector<std::uint16_t> indices = tileTriangles(stitching);
    triangles = new osg::DrawElementsUShort(GL_TRIANGLES, indices.begin(), indices.end());
    triangles->setElementBufferObject(new osg::ElementBufferObject);
  }
  return triangles;
}

osg::ref_ptr<osg::Geometry> wholePicture() {
  const std::array<osg::Vec3f, 3> corners = {{{-1, -1, 1}, {3, -1, 1}, {-1, 3, 1}}};
  return geometryOf(new osg::Vec3Array(corners.size(), corners.data()), new osg::DrawArrays(GL_TRIANGLES, 0, 3));
}

}  // namespace talweg::render

#include "render/features/feature_meshes.h"

#include <algorithm>
#include <cmath>

#include "render/features/ribbons.h"
#include "render/features/solids.h"

namespace talweg::render {

FeatureBatch& FeatureBatches::at(const Relief& relief, Point place, float prominence) {
  // Small things are seen only from near, so little of the map should come into sight with each.
  const int across = prominence < 10 * relief.worldScale ? 24 : 6;
  const Point share = place * (across / std::max(relief.extent.x, relief.extent.y));
  FeatureBatch& batch = batches_[{std::ilogb(prominence), static_cast<int>(share.x), static_cast<int>(share.y)}];
  batch.prominence = std::max(batch.prominence, prominence);
  return batch;
}

void FeatureBatches::finish() {
  std::erase_if(batches_, [](const auto& entry) { return entry.second.indices.empty(); });
  for (auto& [key, batch] : batches_) {
    const osg::Vec4f& first = batch.vertices.front().position;
    batch.bounds.low = batch.bounds.high = {first.x(), first.y(), first.z()};
    for (const FeatureVertex& vertex : batch.vertices) {
      const float halfWidth = vertex.measures.x();
      for (int axis = 0; axis < 3; ++axis) {
        batch.bounds.low[axis] = std::min<double>(batch.bounds.low[axis], vertex.position[axis] - halfWidth);
        batch.bounds.high[axis] = std::max<double>(batch.bounds.high[axis], vertex.position[axis] + halfWidth);
      }
      batch.tallest = std::max(batch.tallest, vertex.position.w());
    }
  }
}

FeatureMeshes buildFeatureMeshes(const std::vector<Stroke>& strokes, const std::vector<Building>& buildings,
                                 const Relief& relief, const Progress& progress) {
  FeatureMeshes meshes;
  for (const Stroke& stroke : strokes) {
    progress.throwIfStopped();
    const std::vector<Station> stations = stationsAlong(stroke, relief);
    if (stations.size() < 2) continue;
    addRibbon(stroke, stations, relief, stroke.water ? meshes.rivers : meshes.roads);
    if (!stroke.bridge && !stroke.levels.empty()) addBanks(stations, relief, meshes.banks);
    if (stroke.bridge) addBridge(stroke, stations, relief, meshes.solids);
  }
  for (const Building& building : buildings) {
    progress.throwIfStopped();
    for (const Polygon& part : building.parts) addBuilding(part, building.height, relief, meshes);
  }
  for (FeatureBatches* batches : {&meshes.banks, &meshes.rivers, &meshes.roads, &meshes.shadows, &meshes.solids})
    batches->finish();
  return meshes;
}

}  // namespace talweg::render

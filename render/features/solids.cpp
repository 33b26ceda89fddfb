#include "render/features/solids.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <osgUtil/Tessellator>

#include "core/shading/palette.h"

namespace talweg::render {
namespace {

constexpr float kUnknownBuildingHeight = 7;
constexpr float kFoundation = 3;
constexpr double kLargeRoofArea = 500;
constexpr float kDeckThickness = 1.5F;
constexpr std::size_t kStationsPerPier = 4;

osg::Vec4ub tinted(Rgb colour, float brightness = 1) {
  const auto channel = [brightness](std::uint8_t value) {
    return static_cast<std::uint8_t>(std::min(255.0F, value * brightness));
  };
  return {channel(colour.red), channel(colour.green), channel(colour.blue), 255};
}

osg::Vec4f standing(Point place, float ground, float above) {
  return {static_cast<float>(place.x), static_cast<float>(-place.y), ground, above};
}

void addQuad(FeatureBatch& batch, const std::array<osg::Vec4f, 4>& corners, const osg::Vec3f& normal,
             osg::Vec4ub colour) {
  const auto first = static_cast<std::uint32_t>(batch.vertices.size());
  for (const osg::Vec4f& corner : corners) batch.vertices.push_back({corner, normal, {}, colour});
  for (const std::uint32_t corner : {0, 1, 2, 0, 2, 3}) batch.indices.push_back(first + corner);
}

/// An upright face. The shader turns its normal towards the eye, so either order of the ends will do.
void addFace(FeatureBatch& batch, const std::array<osg::Vec4f, 4>& corners, osg::Vec4ub colour) {
  osg::Vec3f normal(corners[1].y() - corners[0].y(), corners[0].x() - corners[1].x(), 0);
  if (normal.normalize() > 0) addQuad(batch, corners, normal, colour);
}

void addRoof(FeatureBatch& batch, const std::vector<const Polyline*>& rings, float ground, float height,
             osg::Vec4ub colour) {
  const Point origin = rings.front()->front();  // floats are finer near zero
  std::size_t count = 0;
  for (const Polyline* ring : rings) count += ring->size();
  std::vector<osg::Vec3f> points;
  points.reserve(count);  // the tessellator keeps their addresses
  const osg::ref_ptr<osgUtil::Tessellator> tessellator = new osgUtil::Tessellator;
  tessellator->beginTessellation();
  for (const Polyline* ring : rings) {
    tessellator->beginContour();
    for (std::size_t index = 1; index < ring->size(); ++index)
      tessellator->addVertex(&points.emplace_back((*ring)[index].x - origin.x, (*ring)[index].y - origin.y, 0));
    tessellator->endContour();
  }
  tessellator->endTessellation();

  for (const auto& piece : tessellator->getPrimList()) {
    const auto first = static_cast<std::uint32_t>(batch.vertices.size());
    for (const osg::Vec3f* point : piece->_vertices)
      batch.vertices.push_back(
          {standing(origin + Point{point->x(), point->y()}, ground, height), {0, 0, 1}, {}, colour});
    for (std::uint32_t last = 2; last < piece->_vertices.size(); last += piece->_mode == GL_TRIANGLES ? 3 : 1)
      batch.indices.insert(batch.indices.end(), {piece->_mode == GL_TRIANGLE_FAN ? first : first + last - 2,
                                                 first + last - 1, first + last});
  }
}

}  // namespace

void addBuilding(const Polygon& footprint, float height, const Relief& relief, FeatureBatches& batches) {
  const Polyline& outer = footprint.outer;
  if (outer.size() < 4 || !std::all_of(outer.begin(), outer.end(), [&](Point point) { return relief.contains(point); }))
    return;
  if (!(height > 0)) height = kUnknownBuildingHeight;
  float lowest = std::numeric_limits<float>::max();
  float highest = std::numeric_limits<float>::lowest();
  double area = 0;
  for (std::size_t index = 1; index < outer.size(); ++index) {
    const float ground = relief.surfaceAt(outer[index]);
    lowest = std::min(lowest, ground);
    highest = std::max(highest, ground);
    area += (outer[index].x - outer[index - 1].x) * (outer[index].y + outer[index - 1].y) / 2;
  }
  const float level = std::max((lowest + highest) / 2, highest - height / 2);

  FeatureBatch& batch = batches.at(relief, outer.front(), 0.25F * std::max<float>(height, std::sqrt(std::abs(area))));
  // Its position decides how weathered a house is, so that a town is not all one colour.
  const auto shade = static_cast<float>(0.8 + 0.35 * std::fmod(outer.front().x * 0.37 + outer.front().y * 0.61, 1.0));
  std::vector<const Polyline*> rings = {&outer};
  for (const Polyline& hole : footprint.holes) rings.push_back(&hole);
  for (const Polyline* ring : rings) {
    for (std::size_t index = 1; index < ring->size(); ++index) {
      const Point from = (*ring)[index - 1];
      const Point to = (*ring)[index];
      addFace(batch,
              {standing(from, lowest, -kFoundation), standing(to, lowest, -kFoundation), standing(to, level, height),
               standing(from, level, height)},
              tinted(palette::kWall));
    }
  }
  addRoof(batch, rings, level, height,
          tinted(std::abs(area) > kLargeRoofArea ? palette::kFlatRoof : palette::kRoof, shade));
}

void addBridge(const Stroke& road, const std::vector<Station>& stations, const Relief& relief,
               FeatureBatches& batches) {
  FeatureBatch& batch = batches.at(relief, stations.front().place, road.width / 4);
  const osg::Vec4ub concrete = tinted(palette::kConcrete);
  const auto edge = [&road](const Station& station, double side, float above) {
    return standing(station.place + station.left * (side * road.width / 2), station.height, station.lift + above);
  };
  for (std::size_t index = 1; index < stations.size(); ++index) {
    const Station& from = stations[index - 1];
    const Station& to = stations[index];
    addQuad(batch, {edge(from, 1, 0), edge(from, -1, 0), edge(to, -1, 0), edge(to, 1, 0)}, {0, 0, 1},
            tinted(road.colour));
    for (const double side : {1.0, -1.0})
      addFace(batch,
              {edge(from, side, -kDeckThickness), edge(to, side, -kDeckThickness), edge(to, side, 0.9F),
               edge(from, side, 0.9F)},
              concrete);
    if (index % kStationsPerPier != 0 || index + 1 == stations.size()) continue;

    const Point across = to.left * (0.3 * road.width);
    const Point along{to.left.y, -to.left.x};
    const std::array<Point, 4> pier = {across + along, across - along, across * -1 - along, along - across};
    const float foot = relief.surfaceAt(to.place);
    for (std::size_t corner = 0; corner < pier.size(); ++corner) {
      const Point one = to.place + pier[corner];
      const Point next = to.place + pier[(corner + 1) % pier.size()];
      const float top = to.lift - kDeckThickness / 2;
      addFace(batch,
              {standing(one, foot, -kFoundation), standing(next, foot, -kFoundation), standing(next, to.height, top),
               standing(one, to.height, top)},
              concrete);
    }
  }
}

}  // namespace talweg::render

#include "render/features/solids.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <osgUtil/Tessellator>

#include "core/raster/noise.h"
#include "core/shading/daylight.h"
#include "core/shading/palette.h"

namespace talweg::render {
namespace {

// In the portrayed metres.
constexpr float kUnknownBuildingHeight = 7;
constexpr float kFoundation = 3;
constexpr double kLargeRoofArea = 500;
constexpr float kDeckThickness = 0.8F;
constexpr float kParapet = 0.9F;
constexpr float kLowestBank = 0.3F;

constexpr float kRoofPitch = 0.75F;
constexpr double kBankRun = 2.5;
constexpr std::size_t kStationsPerPier = 2;

osg::Vec4ub tinted(Rgb colour, float brightness = 1) {
  const auto channel = [brightness](std::uint8_t value) {
    return static_cast<std::uint8_t>(std::min(255.0F, value * brightness));
  };
  return {channel(colour.red), channel(colour.green), channel(colour.blue), 255};
}

osg::Vec4f standing(Point place, float ground, float above) {
  return {static_cast<float>(place.x), static_cast<float>(-place.y), ground, above};
}

/// A face's look. Its measures are for the pattern of its finish, which starts at its first corner.
struct Skin {
  osg::Vec4ub colour;
  Finish finish = Finish::Plain;
  float width = 0;
  float bottom = 0;
  float top = 0;
};

void addQuad(FeatureBatch& batch, const std::array<osg::Vec4f, 4>& corners, const osg::Vec3f& normal,
             const Skin& skin) {
  const auto first = static_cast<std::uint32_t>(batch.vertices.size());
  for (int corner = 0; corner < 4; ++corner)
    batch.vertices.push_back({corners[corner],
                              normal,
                              {0, static_cast<float>(skin.finish), corner == 1 || corner == 2 ? skin.width : 0,
                               corner < 2 ? skin.bottom : skin.top},
                              skin.colour});
  for (const std::uint32_t corner : {0, 1, 2, 0, 2, 3}) batch.indices.push_back(first + corner);
}

/// An upright face. The shader turns its normal towards the eye, so either order of the ends will do.
void addFace(FeatureBatch& batch, const std::array<osg::Vec4f, 4>& corners, const Skin& skin) {
  osg::Vec3f normal(corners[1].y() - corners[0].y(), corners[0].x() - corners[1].x(), 0);
  if (normal.normalize() > 0) addQuad(batch, corners, normal, skin);
}

/// Its ridge runs along the longer sides, and it overhangs them a little.
void addGabledRoof(FeatureBatch& batch, const Polyline& ring, float ground, float eaves, float rise, float scale,
                   osg::Vec4ub wall, osg::Vec4ub tiles) {
  const int first = (ring[1] - ring[0]).length() >= (ring[2] - ring[1]).length() ? 0 : 1;
  for (const int side : {first, first + 2}) {
    const auto corner = [&](int index) { return ring[(side + index) % 4]; };
    const Point start = (corner(0) + corner(3)) / 2;
    const Point end = (corner(1) + corner(2)) / 2;
    const osg::Vec4f apex = standing(end, ground, eaves + rise);
    addFace(batch, {standing(corner(1), ground, eaves), standing(corner(2), ground, eaves), apex, apex}, {wall});

    constexpr float kOverhang = 0.12F;
    const Point out = corner(0) - start;
    const Point beyond = (end - start) * 0.03;
    const auto run = static_cast<float>(out.length());
    osg::Vec3f normal(out.x * rise, -out.y * rise, run * run);
    normal.normalize();
    addQuad(batch,
            {standing(corner(0) + out * kOverhang - beyond, ground, eaves - rise * kOverhang),
             standing(corner(1) + out * kOverhang + beyond, ground, eaves - rise * kOverhang),
             standing(end + beyond, ground, eaves + rise), standing(start - beyond, ground, eaves + rise)},
            normal, {tiles, Finish::Roof, static_cast<float>((end - start).length()) / scale, 0, run / scale});
  }
}

/// Each wall that faces away from the sun, drawn out over the ground. `area` is negative for a ring that runs clockwise
/// on the map.
void addShadow(FeatureBatch& batch, const Polyline& ring, double area, float height, const Relief& relief) {
  const Point fall = Point{1, -kSunSouthward} * (height / kSunRise);
  const auto lying = [&relief](Point place) { return standing(place, relief.surfaceAt(place), 0); };
  for (std::size_t index = 1; index < ring.size(); ++index) {
    const Point from = ring[index - 1];
    const Point to = ring[index];
    if (Point{to.y - from.y, from.x - to.x}.dot(fall) * area >= 0) continue;
    addQuad(batch, {lying(from), lying(to), lying(to + fall), lying(from + fall)}, {0, 0, 1}, {});
  }
}

void addFlatRoof(FeatureBatch& batch, const std::vector<const Polyline*>& rings, float ground, float height,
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

void addBuilding(const Polygon& footprint, float height, const Relief& relief, FeatureMeshes& meshes) {
  const Polyline& outer = footprint.outer;
  if (outer.size() < 4 || !std::all_of(outer.begin(), outer.end(), [&](Point point) { return relief.contains(point); }))
    return;
  const auto scale = static_cast<float>(relief.worldScale);
  if (!(height > 0)) height = kUnknownBuildingHeight * scale;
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

  const float prominence = 0.25F * std::max<float>(height, std::sqrt(std::abs(area)));
  FeatureBatch& batch = meshes.solids.at(relief, outer.front(), prominence);
  // Its position decides how a house is painted and roofed, so that a town is not all one colour.
  const std::uint64_t lot =
      hashAt(0, static_cast<int>(outer.front().x / scale), static_cast<int>(outer.front().y / scale));
  constexpr std::array<Rgb, 4> kPlasters{palette::kWall, {236, 232, 226}, {228, 206, 164}, {220, 196, 180}};
  const osg::Vec4ub wall = tinted(kPlasters[lot % kPlasters.size()]);
  const float shade = 0.8F + 0.35F * uniformFrom(lot);
  const bool large = std::abs(area) > kLargeRoofArea * scale * scale;
  const bool gabled = !large && outer.size() == 5 && footprint.holes.empty();
  const auto span = static_cast<float>(std::min((outer[1] - outer[0]).length(), (outer[2] - outer[1]).length()));
  const float rise = gabled ? std::min(kRoofPitch * span / 2, 0.45F * height) : 0;
  const float eaves = height - rise;

  addShadow(meshes.shadows.at(relief, outer.front(), prominence / 2), outer, area, height - rise / 2, relief);

  std::vector<const Polyline*> rings = {&outer};
  for (const Polyline& hole : footprint.holes) rings.push_back(&hole);
  const float foot = -kFoundation * scale;
  for (const Polyline* ring : rings) {
    for (std::size_t index = 1; index < ring->size(); ++index) {
      const Point from = (*ring)[index - 1];
      const Point to = (*ring)[index];
      // Whole windows and whole storeys, of about 3 m each.
      const float bays = std::round(static_cast<float>((to - from).length()) / (3 * scale));
      const float storeys = std::max(std::round(eaves / (3 * scale)), 1.0F);
      addFace(batch,
              {standing(from, lowest, foot), standing(to, lowest, foot), standing(to, level, eaves),
               standing(from, level, eaves)},
              {wall, Finish::Wall, 3 * bays, 3 * storeys * (lowest - level + foot) / eaves, 3 * storeys});
    }
  }
  const Rgb roof = large ? palette::kFlatRoof : (lot >> 8U) % 5 == 0 ? palette::kSlateRoof : palette::kRoof;
  gabled ? addGabledRoof(batch, outer, level, eaves, rise, scale, wall, tinted(roof, shade))
         : addFlatRoof(batch, rings, level, height, tinted(roof, shade));
}

void addBanks(const std::vector<Station>& stations, const Relief& relief, FeatureBatches& batches) {
  struct Slope {
    osg::Vec4f top;
    osg::Vec4f foot;
    float gap = 0;
  };
  const auto scale = static_cast<float>(relief.worldScale);
  for (const double side : {1.0, -1.0}) {
    Slope last;
    for (const Station& station : stations) {
      const Point edge = station.place + station.left * (side * station.halfWidth);
      const float gap = std::max(station.height - relief.surfaceAt(edge), 0.0F);
      const Point foot = edge + station.left * (side * kBankRun * gap);
      const float below = gap > 0 ? relief.surfaceAt(foot) : station.height;
      const Slope slope{standing(edge, station.height, 0), standing(foot, below, -kLowestBank * scale), gap};
      if (&station != &stations.front() && std::max(gap, last.gap) > kLowestBank * scale) {
        osg::Vec3f normal(station.left.x * side, -station.left.y * side, kBankRun);
        normal.normalize();
        addQuad(batches.at(relief, edge, 0.5F * scale), {last.foot, slope.foot, slope.top, last.top}, normal,
                {tinted(palette::kEmbankment)});
      }
      last = slope;
    }
  }
}

void addBridge(const Stroke& road, const std::vector<Station>& stations, const Relief& relief,
               FeatureBatches& batches) {
  FeatureBatch& batch = batches.at(relief, stations.front().place, road.width / 4);
  const auto scale = static_cast<float>(relief.worldScale);
  const Skin concrete{tinted(palette::kConcrete)};
  const auto edge = [&road, scale](const Station& station, double side, float above) {
    return standing(station.place + station.left * (side * road.width / 2), station.height,
                    station.lift + above * scale);
  };
  for (std::size_t index = 1; index < stations.size(); ++index) {
    const Station& from = stations[index - 1];
    const Station& to = stations[index];
    addQuad(batch, {edge(from, 1, 0), edge(from, -1, 0), edge(to, -1, 0), edge(to, 1, 0)}, {0, 0, 1},
            {tinted(road.colour), Finish::Deck});
    for (const double side : {1.0, -1.0})
      addFace(batch,
              {edge(from, side, -kDeckThickness), edge(to, side, -kDeckThickness), edge(to, side, kParapet),
               edge(from, side, kParapet)},
              {concrete.colour, Finish::Parapet, static_cast<float>((to.place - from.place).length()) / scale,
               -kDeckThickness, kParapet});
    if (index % kStationsPerPier != 0 || index + 1 == stations.size()) continue;

    const Point across = to.left * (0.3 * road.width);
    const Point along = Point{to.left.y, -to.left.x} * scale;
    const std::array<Point, 4> pier = {across + along, across - along, across * -1 - along, along - across};
    const float foot = relief.surfaceAt(to.place);
    for (std::size_t corner = 0; corner < pier.size(); ++corner) {
      const Point one = to.place + pier[corner];
      const Point next = to.place + pier[(corner + 1) % pier.size()];
      const float top = to.lift - kDeckThickness * scale / 2;
      addFace(batch,
              {standing(one, foot, -kFoundation * scale), standing(next, foot, -kFoundation * scale),
               standing(next, to.height, top), standing(one, to.height, top)},
              concrete);
    }
  }
}

}  // namespace talweg::render

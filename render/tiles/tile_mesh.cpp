#include "render/tiles/tile_mesh.h"

namespace talweg::render {
namespace {

osg::Vec3f onSurface(const Relief& relief, Point place) {
  return {static_cast<float>(place.x), static_cast<float>(-place.y), relief.surfaceAt(place)};
}

}  // namespace

std::vector<osg::Vec3f> tileVertices(const Relief& relief, TileKey key) {
  std::array<Point, kTileQuads + 1> diagonal;
  for (int index = 0; index <= kTileQuads; ++index) diagonal[index] = key.vertex(index, index, relief);
  std::vector<osg::Vec3f> vertices;
  vertices.reserve(diagonal.size() * diagonal.size());
  for (const Point row : diagonal)
    for (const Point column : diagonal) vertices.push_back(onSurface(relief, {column.x, row.y}));
  return vertices;
}

std::vector<std::uint16_t> tileTriangles(const Stitching& stitching) {
  const auto snap = [](int index, int levels) { return ((index + (1 << levels) / 2) >> levels) << levels; };
  const auto vertex = [&](int column, int row) {
    if (row == 0 || row == kTileQuads) {
      column = snap(column, stitching[row == 0 ? 0 : 2]);
    } else if (column == 0 || column == kTileQuads) {
      row = snap(row, stitching[column == 0 ? 3 : 1]);
    }
    return static_cast<std::uint16_t>(row * (kTileQuads + 1) + column);
  };
  std::vector<std::uint16_t> indices;
  const auto add = [&](std::uint16_t first, std::uint16_t second, std::uint16_t third) {
    if (first != second && second != third && third != first) indices.insert(indices.end(), {first, second, third});
  };
  for (int row = 0; row < kTileQuads; ++row) {
    for (int column = 0; column < kTileQuads; ++column) {
      const std::uint16_t northWest = vertex(column, row);
      const std::uint16_t northEast = vertex(column + 1, row);
      const std::uint16_t southWest = vertex(column, row + 1);
      const std::uint16_t southEast = vertex(column + 1, row + 1);
      if ((row + column) % 2 == 0) {  // alternating diagonals favour no direction
        add(northWest, southWest, southEast);
        add(northWest, southEast, northEast);
      } else {
        add(northWest, southWest, northEast);
        add(northEast, southWest, southEast);
      }
    }
  }
  return indices;
}

std::vector<WallVertex> tileWalls(const Relief& relief, TileKey key, float base) {
  std::vector<WallVertex> vertices;
  const auto addWall = [&](int column, int row, int east, int south, const osg::Vec3f& outward) {
    for (int step = 0; step < kTileQuads; ++step) {
      std::array<WallVertex, 4> corners;  // the top and the foot of each end
      for (int end = 0; end < 2; ++end) {
        const Point place = key.vertex(column + east * (step + end), row + south * (step + end), relief);
        const osg::Vec3f top = onSurface(relief, place);
        corners[2 * end] = corners[2 * end + 1] = {top, outward, relief.groundAt(place), top.z()};
        corners[2 * end + 1].position.z() = base;
      }
      if (corners[0].surface == base && corners[2].surface == base) continue;
      for (const int corner : {0, 1, 3, 0, 3, 2}) vertices.push_back(corners[corner]);
    }
  };
  const Point first = key.vertex(0, 0, relief);
  const Point last = key.vertex(kTileQuads, kTileQuads, relief);
  if (first.y == 0) addWall(kTileQuads, 0, -1, 0, {0, 1, 0});
  if (first.x == 0) addWall(0, 0, 0, 1, {-1, 0, 0});
  if (last.y == relief.extent.y) addWall(0, kTileQuads, 1, 0, {0, -1, 0});
  if (last.x == relief.extent.x) addWall(kTileQuads, kTileQuads, 0, -1, {1, 0, 0});
  return vertices;
}

}  // namespace talweg::render

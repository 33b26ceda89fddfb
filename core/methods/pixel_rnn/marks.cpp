#include "core/methods/pixel_rnn/marks.h"

#include "core/raster/field_math.h"
#include "core/raster/noise.h"
#include "core/shading/drawing.h"
#include "core/terrain/vectors/lines.h"

namespace talweg::methods {
namespace {

/// Clockwise from the north.
constexpr std::array<std::pair<int, int>, 8> kAround{
    {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};
constexpr std::size_t kLeastLineCells = 5;
constexpr float kMarkedRoadWidth = 7;
constexpr float kMarkedRiverWidth = 8;
constexpr double kHouseHalfSide = 7;
constexpr float kHouseHeight = 8;

bool isSet(const Mask& mask, int x, int y) {
  return mask.contains(x, y) && mask(x, y) != 0;
}

bool mayBeThinned(const Mask& mask, int x, int y, int pass) {
  std::array<bool, kAround.size()> set{};
  for (std::size_t side = 0; side < set.size(); ++side)
    set.at(side) = isSet(mask, x + kAround.at(side).first, y + kAround.at(side).second);
  int runs = 0;
  for (std::size_t side = 0; side < set.size(); ++side)
    runs += !set.at(side) && set.at((side + 1) % set.size()) ? 1 : 0;
  const auto count = std::count(set.begin(), set.end(), true);
  const bool inner = pass == 0 ? set[2] && set[4] && (set[0] || set[6]) : set[0] && set[6] && (set[2] || set[4]);
  return count >= 3 && count <= 6 && runs == 1 && !inner;
}

/// Zhang and Suen (1984), with the least count of Lü and Wang (1986), which keeps diagonals.
Mask thinned(Mask mask) {
  for (Mask before; before != mask;) {
    before = mask;
    for (const int pass : {0, 1})
      mask = tabulate(mask.width(), mask.height(), [&](int x, int y) {
        return static_cast<std::uint8_t>(mask(x, y) != 0 && !mayBeThinned(mask, x, y, pass));
      });
  }
  return mask;
}

/// Takes cells off the mask, from (x, y) for as long as there is a next one, and adds their centres to the line.
void follow(Mask& left, int x, int y, Polyline& line) {
  for (bool moved = true; moved;) {
    moved = false;
    for (const std::size_t side : {0, 2, 4, 6, 1, 3, 5, 7}) {
      if (!isSet(left, x + kAround.at(side).first, y + kAround.at(side).second)) continue;
      x += kAround.at(side).first;
      y += kAround.at(side).second;
      left(x, y) = 0;
      line.push_back({x + 0.5, y + 0.5});
      moved = true;
      break;
    }
  }
}

Building houseIn(int x, int y, double cell) {
  const std::uint64_t hash = hashAt(0, x, y);
  const Point centre = Point{x + 0.25 + uniformFrom(hash) / 2, y + 0.25 + uniformFrom(mixBits(hash)) / 2} * cell;
  const Point along = turned({std::min(kHouseHalfSide, cell / 6), 0}, 3 * uniformFrom(subSeed(hash, 0)));
  const Point across = rightOf(along) * 0.7;
  const Point first = centre + along + across;
  return {{{{first, centre - along + across, centre - along - across, centre + along - across, first}}}, kHouseHeight};
}

}  // namespace

void markLine(Field& marks, const Polyline& line, double cell, float value) {
  if (line.size() < 2) return;
  for (const Passage& passage : passagesOf(line, cell))
    if (marks.contains(passage.x, passage.y)) marks(passage.x, passage.y) = value;
}

std::vector<Field> marksOf(const Terrain& terrain) {
  const Features& features = terrain.features;
  if (features.roads.empty() && features.waterways.empty() && features.buildings.empty()) return {};
  std::vector<Field> marks(3, Field(terrain.heights.width(), terrain.heights.height()));
  for (const Road& road : features.roads)
    if (road.kind <= RoadClass::Tertiary) markLine(marks[0], road.points, terrain.cell);
  for (const Waterway& waterway : features.waterways) markLine(marks[1], waterway.points, terrain.cell);
  Field& built = marks[2];
  for (const Building& building : features.buildings)
    for (const Polygon& part : building.parts) {
      markLine(built, part.outer, terrain.cell);
      fillPolygon(part, Point{1, 1} / terrain.cell, built.width(), built.height(),
                  [&built](int y, int from, int to) { std::fill(built.row(y) + from, built.row(y) + to, 1.0F); });
    }
  return marks;
}

std::vector<Polyline> linesAlong(const Field& marks, double cell) {
  Mask left = thinned(combine([](float mark) { return static_cast<std::uint8_t>(mark > 0.5F); }, marks));
  std::vector<Polyline> lines;
  for (int y = 0; y < left.height(); ++y)
    for (int x = 0; x < left.width(); ++x) {
      if (left(x, y) == 0) continue;
      left(x, y) = 0;
      Polyline line{{x + 0.5, y + 0.5}};
      follow(left, x, y, line);
      std::reverse(line.begin(), line.end());
      follow(left, x, y, line);
      if (line.size() < kLeastLineCells) continue;
      relax(line, 2);
      for (Point& point : line) point = point * cell;
      lines.push_back(std::move(line));
    }
  return lines;
}

Features featuresFrom(const std::vector<Field>& marks, const Terrain& land) {
  Features features;
  if (marks.empty()) return features;
  const auto onLand = [&land](const Field& own) {
    return tabulate(own.width(), own.height(), [&](int x, int y) { return land.isWet(x, y) ? 0 : own(x, y); });
  };
  for (Polyline& line : linesAlong(onLand(marks[0]), land.cell))
    features.roads.push_back({std::move(line), RoadClass::Tertiary, kMarkedRoadWidth});
  for (Polyline& line : linesAlong(onLand(marks[1]), land.cell)) {
    if (sampleAt(land.heights, line.front() / land.cell) < sampleAt(land.heights, line.back() / land.cell))
      std::reverse(line.begin(), line.end());
    features.waterways.push_back({std::move(line), WaterwayKind::Stream, kMarkedRiverWidth});
  }
  const Field built = onLand(marks[2]);
  for (int y = 0; y < built.height(); ++y)
    for (int x = 0; x < built.width(); ++x)
      if (built(x, y) > 0.5F) features.buildings.push_back(houseIn(x, y, land.cell));
  return features;
}

}  // namespace talweg::methods

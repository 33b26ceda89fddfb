#include "core/terrain/cover/mapped.h"

#include "core/geo/map/shapes.h"
#include "core/raster/field_math.h"
#include "core/raster/resample.h"
#include "core/raster/smoothing.h"
#include "core/raster/window.h"

namespace talweg {
namespace {

/// Metres.
constexpr double kWidestYard = 16;
constexpr double kMappedSquare = 1000;
constexpr int kLeastMappedWoods = 10;
/// A line narrower than this share of a cell leaves no trace.
constexpr double kLeastLineWidth = 0.3;

/// A part's cells, numbered as on the whole, so that every part rounds alike.
struct PartCells {
  Window window;
  double cell;

  explicit PartCells(const Terrain& land)
      : window{static_cast<int>(std::lround(land.corner.x / land.cell)),
               static_cast<int>(std::lround(land.corner.y / land.cell)), land.heights.width(), land.heights.height()},
        cell(land.cell) {}

  Point centre(int x, int y) const { return Point{x + 0.5, y + 0.5} * cell; }

  /// Those within `margin` metres of the box around the points.
  Window around(std::span<const Point> points, double margin) const {
    Point low{HUGE_VAL, HUGE_VAL};
    Point high{-HUGE_VAL, -HUGE_VAL};
    for (const Point point : points) {
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
      high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    const auto index = [this](double metres, int least, int most) {
      return static_cast<int>(std::clamp(std::ceil(metres / cell - 0.5), 1.0 * least, 1.0 * most));
    };
    const int left = index(low.x - margin, window.left, window.right());
    const int top = index(low.y - margin, window.top, window.bottom());
    return {left, top, index(high.x + margin, window.left, window.right()) - left,
            index(high.y + margin, window.top, window.bottom()) - top};
  }

  template <typename T>
  T& of(Raster<T>& raster, int x, int y) const {
    if (raster.empty()) raster = Raster<T>(window.width, window.height);
    return raster(x - window.left, y - window.top);
  }
};

/// Visits the cells whose centres lie in the polygon, by the even-odd rule.
template <typename Visit>
void fillPolygon(const PartCells& cells, const Polygon& polygon, const Visit& visit) {
  const Window box = cells.around(polygon.outer, 0);
  if (box.empty()) return;
  std::vector<std::vector<double>> crossings(box.height);
  const auto cross = [&](const Polyline& ring) {
    for (std::size_t index = 1; index < ring.size(); ++index) {
      const Point from = ring[index - 1];
      const Point to = ring[index];
      const Window rows = cells.around(std::span(ring).subspan(index - 1, 2), 0);
      for (int y = std::max(rows.top, box.top); y < std::min(rows.bottom(), box.bottom()); ++y)
        crossings[y - box.top].push_back(from.x + (to.x - from.x) * (cells.centre(0, y).y - from.y) / (to.y - from.y));
    }
  };
  cross(polygon.outer);
  for (const Polyline& hole : polygon.holes) cross(hole);
  for (int y = box.top; y < box.bottom(); ++y) {
    std::vector<double>& row = crossings[y - box.top];
    std::sort(row.begin(), row.end());
    for (std::size_t index = 1; index < row.size(); index += 2) {
      const Window inside = cells.around(std::array{Point{row[index - 1], 0}, Point{row[index], 0}}, 0);
      for (int x = inside.left; x < inside.right(); ++x) visit(x, y);
    }
  }
}

/// Raises each cell to the share of it that a stroke of this width covers.
void drawStroke(const PartCells& cells, std::span<const Point, 2> ends, double width, Mask& shares) {
  if (width < kLeastLineWidth * cells.cell) return;
  const Window box = cells.around(ends, (width + cells.cell) / 2);
  const Point along = ends[1] - ends[0];
  const double perLength = 1 / std::max(along.dot(along), 1e-12);
  const double widest = std::min(width / cells.cell, 1.0);
  for (int y = box.top; y < box.bottom(); ++y)
    for (int x = box.left; x < box.right(); ++x) {
      const Point offset = cells.centre(x, y) - ends[0];
      const double distance = (offset - along * std::clamp(offset.dot(along) * perLength, 0.0, 1.0)).length();
      const double share = std::min((width / 2 - distance) / cells.cell + 0.5, widest);
      if (share <= 0) continue;
      std::uint8_t& cell = cells.of(shares, x, y);
      cell = std::max(cell, static_cast<std::uint8_t>(255 * share));
    }
}

std::span<const Point, 2> segmentOf(const Polyline& line, std::size_t last) {
  return std::span<const Point, 2>(&line[last - 1], 2);
}

/// A plot that is smaller than a cell adds its area to the four cells around.
void addPlot(const PartCells& cells, Point middle, double area, Mask& shares) {
  const Window box = cells.around({&middle, 1}, cells.cell);
  for (int y = box.top; y < box.bottom(); ++y)
    for (int x = box.left; x < box.right(); ++x) {
      const Point offset = (cells.centre(x, y) - middle) / cells.cell;
      const double share = (1 - std::abs(offset.x)) * (1 - std::abs(offset.y)) * area / (cells.cell * cells.cell);
      std::uint8_t& cell = cells.of(shares, x, y);
      cell = static_cast<std::uint8_t>(std::clamp(cell + 255 * share + 0.5, 0.0, 255.0));
    }
}

void drawBuilding(const PartCells& cells, const Polygon& outline, Mask& shares) {
  if (outline.outer.size() < 4 || cells.around(outline.outer, kWidestYard + 2 * cells.cell).empty()) return;
  const double side = std::sqrt(std::abs(ringArea(outline.outer)));
  const double yard = std::min(1.1 * side, kWidestYard);
  if (const double plot = side + 2 * yard; plot < 1.5 * cells.cell) {
    const Point middle = (outline.outer.front() + outline.outer[outline.outer.size() / 2]) / 2;
    return addPlot(cells, middle, plot * plot, shares);
  }
  fillPolygon(cells, outline, [&](int x, int y) { cells.of(shares, x, y) = 255; });
  for (std::size_t index = 1; index < outline.outer.size(); ++index)
    drawStroke(cells, segmentOf(outline.outer, index), 2 * yard, shares);
}

/// The cells of a raster on the same ground that lie in one cell of the heights.
template <typename T, typename Visit>
void forEachWithin(const Raster<T>& fine, const Field& heights, int x, int y, const Visit& visit) {
  if (fine.width() == heights.width() && fine.height() == heights.height()) return visit(fine(x, y));
  const auto first = [](std::int64_t index, int fineSide, int side) {
    return static_cast<int>(index * fineSide / side);
  };
  const int left = first(x, fine.width(), heights.width());
  const int top = first(y, fine.height(), heights.height());
  const int right = std::max(first(x + 1, fine.width(), heights.width()), left + 1);
  const int bottom = std::max(first(y + 1, fine.height(), heights.height()), top + 1);
  for (int row = top; row < bottom; ++row)
    for (int column = left; column < right; ++column) visit(fine(column, row));
}

}  // namespace

Raster<CoverClass> mappedLandUse(const Terrain& land, const Features& features) {
  struct Patch {
    double area;
    const Polygon* outline;
    CoverClass cover;
  };
  const PartCells cells(land);
  std::vector<Patch> patches;
  const auto add = [&](const std::vector<Polygon>& parts, CoverClass cover) {
    for (const Polygon& part : parts)
      if (cover != CoverClass::Unknown && !cells.around(part.outer, 0).empty())
        patches.push_back({std::abs(ringArea(part.outer)), &part, cover});
  };
  for (const LandUse& use : features.landUse) add(use.parts, use.cover);
  // Generated lakes are in the water level, to the cell.
  if (land.style.empty())
    for (const Lake& lake : features.lakes) add(lake.parts, CoverClass::Water);
  // A clearing is often mapped on top of its forest.
  std::stable_sort(patches.begin(), patches.end(),
                   [](const Patch& one, const Patch& other) { return one.area > other.area; });
  Raster<CoverClass> classes;
  for (const Patch& patch : patches)
    fillPolygon(cells, *patch.outline, [&](int x, int y) { cells.of(classes, x, y) = patch.cover; });
  return classes;
}

MappedWoods::MappedWoods(const Features& features, double worldScale) : side_(kMappedSquare * worldScale) {
  constexpr int kMostSquares = 2048;
  const auto isWood = [](const LandUse& use) { return use.cover == CoverClass::Forest; };
  if (std::count_if(features.landUse.begin(), features.landUse.end(), isWood) < kLeastMappedWoods) return;
  const auto forEachCorner = [&](const auto& visit) {
    const auto square = [this](double metres) {
      return static_cast<int>(std::clamp(metres / side_, 0.0, 1.0 * kMostSquares));
    };
    for (const LandUse& use : features.landUse)
      for (const Polygon& part : use.parts)
        for (const Point corner : part.outer) visit(square(corner.x), square(corner.y));
  };
  int width = 0;
  int height = 0;
  forEachCorner([&](int x, int y) {
    width = std::max(width, x + 3);
    height = std::max(height, y + 3);
  });
  Field drawn(width, height);
  forEachCorner([&drawn](int x, int y) { drawn(x, y) = 1; });
  squares_ = smoothed(std::move(drawn), 0, 1, Edge::Mirror);
}

float MappedWoods::at(Point onTerrain) const {
  return empty() ? 0 : smoothStep(0.5F, 0.85F, sampleAt(squares_, onTerrain / side_));
}

ClassCounts countClasses(const Terrain& land, int x, int y) {
  ClassCounts counts{};
  forEachWithin(land.coverClasses, land.heights, x, y, [&counts](CoverClass cover) {
    ++counts[cover <= CoverClass::BuiltUp ? static_cast<std::size_t>(cover) : 0];
  });
  return counts;
}

Raster<CoverClass> knownCover(const Terrain& land, const Features& features) {
  Raster<CoverClass> mapped = mappedLandUse(land, features);
  if (land.coverClasses.empty()) return mapped;
  return tabulate(land.heights.width(), land.heights.height(), [&](int x, int y) {
    const ClassCounts counts = countClasses(land, x, y);
    const auto commonest = static_cast<CoverClass>(std::max_element(counts.begin(), counts.end()) - counts.begin());
    return commonest == CoverClass::Unknown && !mapped.empty() ? mapped(x, y) : commonest;
  });
}

Rgb imageryAt(const Terrain& land, int x, int y) {
  std::array<std::int64_t, 3> sum{};
  int count = 0;
  forEachWithin(land.colour, land.heights, x, y, [&](Rgb colour) {
    sum = {sum[0] + colour.red, sum[1] + colour.green, sum[2] + colour.blue};
    ++count;
  });
  const auto mean = [count](std::int64_t total) { return static_cast<std::uint8_t>((total + count / 2) / count); };
  return {mean(sum[0]), mean(sum[1]), mean(sum[2])};
}

Footprints footprintsOf(const Terrain& land, const Features& features, const LandscapeSettings& settings) {
  const PartCells cells(land);
  Footprints footprints;
  if (land.coverClasses.empty() || settings.rivers.enabled)
    for (const Waterway& river : features.waterways)
      for (std::size_t index = 1; index < river.points.size() && !river.tunnel; ++index)
        drawStroke(cells, segmentOf(river.points, index),
                   index < river.widths.size() ? river.widths[index] : river.width, footprints.water);
  if (!land.coverClasses.empty() && !settings.towns.enabled) return footprints;
  for (const Road& road : features.roads)
    if (!road.tunnel && !road.bridge && road.kind != RoadClass::Path)
      for (std::size_t index = 1; index < road.points.size(); ++index)
        drawStroke(cells, segmentOf(road.points, index), road.width, footprints.built);
  for (const Building& building : features.buildings)
    for (const Polygon& part : building.parts) drawBuilding(cells, part, footprints.built);
  return footprints;
}

}  // namespace talweg

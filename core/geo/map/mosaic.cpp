#include "core/geo/map/mosaic.h"

#include <algorithm>

#include "core/geo/map/warp.h"

namespace talweg {
namespace {

constexpr double kPatchCells = 32e6;
constexpr int kStripCells = 4 << 20;

bool isWhole(double cells) {
  return std::abs(cells - std::round(cells)) < 0.01;
}

/// Whether two frames' cells have one size and direction, to a hundredth of a cell over the whole of `other`.
bool sameCells(const Frame& lattice, const Frame& other) {
  const Point size{1.0 * other.width, 1.0 * other.height};
  const Point origin = lattice.toCell(other.toMap({0, 0}));
  return (lattice.toCell(other.toMap({size.x, 0})) - origin - Point{size.x, 0}).length() < 0.01 &&
         (lattice.toCell(other.toMap({0, size.y})) - origin - Point{0, size.y}).length() < 0.01;
}

}  // namespace

Patch::Patch(const Frame& lattice, const Frame& grid)
    : frame_(lattice), grid_(grid), fromGrid_(grid.crs, lattice.crs), period_(lattice.crs.period()) {
  std::vector<Point> points = grid.samples();
  fromGrid_.apply(points);
  centre_ = points[points.size() / 2].x;
  for (const Point point : points) needed_.add(onLattice(point));
  if (needed_.empty()) return;
  // Room for the resampling kernel, which widens with the grid's cell, and for the bends between the samples.
  const Point size = needed_.size();
  const double margin = std::ceil(4 + 3 * std::max(size.x / grid.width, size.y / grid.height) + size.length() / 500);
  needed_.low = {std::floor(needed_.low.x) - margin, std::floor(needed_.low.y) - margin};
  needed_.high = {std::ceil(needed_.high.x) + margin, std::ceil(needed_.high.y) + margin};
}

Point Patch::onLattice(Point onMap) const {
  if (period_ > 0) onMap.x = centre_ + std::remainder(onMap.x - centre_, period_);
  return frame_.toCell(onMap);
}

bool Patch::take(std::size_t index, const Frame& raster) {
  if (!sameCells(frame_, raster) || !(raster.crs == frame_.crs)) return false;
  const Point corner = raster.toMap({0, 0});
  const Point own = frame_.toCell(corner);
  if (!isWhole(own.x) || !isWhole(own.y)) return false;
  for (const int turns : {-1, 1, 0}) {  // across the antimeridian a raster may lie a world away, or be needed twice
    if (turns != 0 && period_ == 0) continue;
    const Point exact = frame_.toCell(corner + Point{turns * period_, 0});
    const Point at{std::round(exact.x), std::round(exact.y)};
    const Point low{std::max(at.x, needed_.low.x), std::max(at.y, needed_.low.y)};
    const Point high{std::min(at.x + raster.width, needed_.high.x), std::min(at.y + raster.height, needed_.high.y)};
    if (low.x >= high.x || low.y >= high.y) continue;
    if (std::max(high.x - needed_.low.x, high.y - needed_.low.y) > 1e9) throw Error("a raster's cells are too small");
    const CellWindow window{static_cast<int>(low.x - at.x), static_cast<int>(low.y - at.y),
                            static_cast<int>(high.x - low.x), static_cast<int>(high.y - low.y)};
    pieces_.push_back(
        {index, window, static_cast<int>(low.x - needed_.low.x), static_cast<int>(low.y - needed_.low.y)});
  }
  return true;
}

void Patch::crop() {
  Bounds used;
  for (const Piece& piece : pieces_) {
    used.add({1.0 * piece.x, 1.0 * piece.y});
    used.add({1.0 * piece.x + piece.window.width, 1.0 * piece.y + piece.window.height});
  }
  for (Piece& piece : pieces_) {
    piece.x -= static_cast<int>(used.low.x);
    piece.y -= static_cast<int>(used.low.y);
  }
  const double allowed = std::max(kPatchCells, 2.5 * grid_.width * grid_.height);
  thinning_ = static_cast<int>(std::ceil(std::sqrt(used.size().x * used.size().y / allowed)));
  const Point corner = frame_.toMap(needed_.low + used.low);
  frame_.transform[0] = corner.x;
  frame_.transform[3] = corner.y;
  for (const int index : {1, 2, 4, 5}) frame_.transform[index] *= thinning_;
  frame_.width = static_cast<int>(std::ceil(used.size().x / thinning_));
  frame_.height = static_cast<int>(std::ceil(used.size().y / thinning_));
}

std::vector<Patch> Patch::plan(std::span<const Frame> rasters, const Frame& grid) {
  std::vector<Patch> patches;
  for (std::size_t index = 0; index < rasters.size(); ++index) {
    const auto takes = [&](Patch& patch) { return patch.take(index, rasters[index]); };
    if (std::any_of(patches.begin(), patches.end(), takes)) continue;
    patches.push_back(Patch(rasters[index], grid));
    takes(patches.back());
  }
  std::erase_if(patches, [](const Patch& patch) { return patch.pieces_.empty(); });
  for (Patch& patch : patches) patch.crop();
  std::reverse(patches.begin(), patches.end());
  std::stable_sort(patches.begin(), patches.end(), [](const Patch& one, const Patch& other) {
    return one.frame_.groundCell() < other.frame_.groundCell();
  });
  return patches;
}

bool Patch::liesOnGrid() const {
  if (frame_.width != grid_.width || frame_.height != grid_.height) return false;
  const auto stays = [this](Point cell) { return (onLattice(fromGrid_(grid_.toMap(cell))) - cell).length() < 0.02; };
  return stays({0, 0}) && stays({1.0 * grid_.width, 0}) && stays({0, 1.0 * grid_.height});
}

Field Patch::read(const Reader& reader, Resampling resampling) const {
  Field values(frame_.width, frame_.height, kVoid);
  const bool averages = thinning_ > 1 && resampling != Resampling::Classes;
  Field counts = averages ? Field(frame_.width, frame_.height) : Field();
  const auto add = [&](int x, int y, float value) {
    float& mean = values(x / thinning_, y / thinning_);
    const float count = averages ? ++counts(x / thinning_, y / thinning_) : 1;
    mean = count == 1 ? value : mean + (value - mean) / count;
  };
  for (const Piece& piece : pieces_) {
    const CellWindow& window = piece.window;
    const int rows = std::max(1, kStripCells / window.width);
    for (int top = 0; top < window.height; top += rows) {
      const Field strip =
          reader(piece.raster, {window.x, window.y + top, window.width, std::min(rows, window.height - top)});
      for (int y = 0; y < strip.height(); ++y)
        for (int x = 0; x < strip.width(); ++x) {
          if (std::isnan(strip(x, y))) continue;
          if (thinning_ == 1)
            values(piece.x + x, piece.y + top + y) = strip(x, y);
          else
            add(piece.x + x, piece.y + top + y, strip(x, y));
        }
    }
  }
  return values;
}

Field Patch::resample(const Field& values, Resampling resampling, const Progress& progress) const {
  if (liesOnGrid()) return values;
  const auto toPatch = [this](std::span<Point> cells) {
    for (Point& cell : cells) cell = grid_.toMap(cell);
    fromGrid_.apply(cells);
    for (Point& cell : cells) cell = onLattice(cell);
  };
  return warp(values, grid_.width, grid_.height, toPatch, resampling, progress);
}

void fillFrom(Field& values, Field more) {
  if (values.empty()) {
    values = std::move(more);
    return;
  }
  for (int index = 0; index < values.size(); ++index)
    if (std::isnan(values[index])) values[index] = more[index];
}

Field mosaic(std::span<const Patch> patches, const Patch::Reader& reader, Resampling resampling,
             const Progress& progress) {
  Field values;
  for (const Patch& patch : patches)
    fillFrom(values, patch.resample(patch.read(reader, resampling), resampling, progress));
  return values;
}

}  // namespace talweg

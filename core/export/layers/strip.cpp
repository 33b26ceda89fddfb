#include "core/export/layers/strip.h"

#include "core/export/layers/feature_masks.h"
#include "core/terrain/erosion/masks.h"

namespace talweg {
namespace {

/// Cells of a strip along one axis, which lie side by side on the grid too.
struct Stretch {
  int onStrip = 0;
  int onGrid = 0;
  int length = 0;
};

/// One, unless the map wraps and the cells from `first` to `end` cross its edge.
std::vector<Stretch> stretchesOf(int first, int end, int period) {
  std::vector<Stretch> stretches;
  for (int at = first; at < end; at += stretches.back().length) {
    const int onGrid = (at % period + period) % period;
    stretches.push_back({at - first, onGrid, std::min(end - at, period - onGrid)});
  }
  return stretches;
}

bool isErosionMask(ExportLayer layer) {
  return layer >= ExportLayer::Flow && layer <= ExportLayer::Occlusion;
}

bool needsColour(const ExportPlan& plan) {
  return plan.has(ExportLayer::Colour) || plan.hasTexture();
}

bool needsWeights(const ExportPlan& plan) {
  return plan.has(ExportLayer::Splat) || plan.has(ExportLayer::Weights);
}

template <typename T>
void pasteInto(Raster<T>& whole, Raster<T> piece, const Window& strip, const Window& place, const T& blank = {}) {
  if (piece.empty()) return;
  if (piece.width() == strip.width && piece.height() == strip.height) {
    whole = std::move(piece);
    return;
  }
  if (whole.empty()) whole = Raster<T>(strip.width, strip.height, blank);
  for (int y = 0; y < place.height; ++y) std::copy_n(piece.row(y), place.width, &whole(place.left, place.top + y));
}

void addPiece(Terrain part, const Features& features, const ExportPlan& plan, const Window& onGrid, const Window& place,
              LandStrip& strip) {
  if ((needsColour(plan) && part.groundColour.empty()) || (needsWeights(plan) && part.cover.empty()))
    throw Error("this terrain has no ground cover to export");
  const auto paste = [&](auto& whole, auto piece) { pasteInto(whole, std::move(piece), strip.window, place); };
  if (plan.has(ExportLayer::Water)) paste(strip.features[ExportLayer::Water], waterMaskOf(part, features, onGrid));
  if (plan.has(ExportLayer::Roads)) paste(strip.features[ExportLayer::Roads], roadMaskOf(features, onGrid, part.cell));
  if (plan.has(ExportLayer::Buildings))
    paste(strip.features[ExportLayer::Buildings], buildingMaskOf(features, onGrid, part.cell));

  Terrain& land = strip.land;
  land.cell = part.cell;
  land.worldScale = part.worldScale;
  pasteInto(land.waterLevel, std::move(part.waterLevel), strip.window, place, kDry);
  paste(land.heights, std::move(part.heights));
  paste(land.drainedArea, std::move(part.drainedArea));
  paste(land.sediment, std::move(part.sediment));
  paste(land.cover, std::move(part.cover));
  paste(land.groundColour, std::move(part.groundColour));
}

}  // namespace

std::array<float, 3> LandStrip::normalAt(int x, int y) const {
  const Field& heights = land.heights;
  const int west = std::max(x - 1, 0);
  const int east = std::min(x + 1, window.width - 1);
  const int north = std::max(y - 1, 0);
  const int south = std::min(y + 1, window.height - 1);
  const auto cell = static_cast<float>(land.cell);
  const float eastward = (heights(west, y) - heights(east, y)) / (std::max(east - west, 1) * cell);
  const float northward = (heights(x, south) - heights(x, north)) / (std::max(south - north, 1) * cell);
  const float up = 1 / std::sqrt(1 + eastward * eastward + northward * northward);
  return {eastward * up, northward * up, up};
}

LandStrip readStrip(TerrainSource& source, const ExportPlan& plan, const Window& wanted, const Progress& progress) {
  const bool masks = std::any_of(plan.layers.begin(), plan.layers.end(), isErosionMask);
  const bool slopes = plan.has(ExportLayer::Normals) || plan.has(ExportLayer::Mesh);
  const Window reach = wanted.grown(masks ? kMaskReach + 1 : slopes ? 2 : 0);
  const auto along = [&plan](int first, int end, int side, bool wraps) {
    if (wraps) return std::pair(first, stretchesOf(first, end, side - (plan.request.repeatsEdge ? 1 : 0)));
    first = std::clamp(first, 0, side - 1);
    return std::pair(first, stretchesOf(first, std::min(end, side), side));
  };
  const auto [left, columns] = along(reach.left, reach.right(), plan.grid.width, plan.wrap != Wrap::None);
  const auto [top, rows] = along(reach.top, reach.bottom(), plan.grid.height, plan.wrap == Wrap::Both);

  LandStrip strip{
      {left, top, columns.back().onStrip + columns.back().length, rows.back().onStrip + rows.back().length}};
  strip.land.corner = Point{1.0 * left, 1.0 * top} * plan.grid.cell;
  for (const Stretch& down : rows)
    for (const Stretch& across : columns) {
      const Window onGrid{across.onGrid, down.onGrid, across.length, down.length};
      addPiece(source.part(onGrid, masks || needsColour(plan) || needsWeights(plan), progress),
               source.overview().features, plan, onGrid, {across.onStrip, down.onStrip, across.length, down.length},
               strip);
    }
  for (const ExportLayer layer : plan.layers) {
    progress.throwIfStopped();
    if (isErosionMask(layer))
      strip.erosion[layer] =
          maskOf(strip.land, kMaskKinds[static_cast<int>(layer) - static_cast<int>(ExportLayer::Flow)]);
  }
  return strip;
}

}  // namespace talweg

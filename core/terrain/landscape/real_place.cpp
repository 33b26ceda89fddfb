#include "core/terrain/landscape/real_place.h"

#include <fmt/core.h>

#include "core/raster/joined.h"
#include "core/terrain/cover/climate.h"
#include "core/terrain/erosion/erosion.h"
#include "core/terrain/hydrology/runoff.h"
#include "core/terrain/hydrology/settle.h"
#include "core/terrain/landscape/mapped_ground.h"
#include "core/terrain/landscape/moved_features.h"
#include "core/terrain/landscape/plan.h"
#include "core/terrain/surface/surface.h"
#include "core/terrain/world/terrain_sources.h"

namespace talweg {
namespace {

/// In cells: how far blocks fade into each other, and the land around a block that its water is routed over.
constexpr int kPlaceFade = 16;
constexpr int kRoutingMargin = 56;
constexpr int kPlaceOverviewSide = 1024;
/// Erosion may cut or heap beyond the place's own range by this share of its cell.
constexpr double kErosionLeeway = 0.1;

/// A real place has no sketch, and its ends do not meet. With no style, its latitude says where trees and snow end.
Project forPlace(Project project, const Terrain& place, const StyleSet& styles) {
  if (!styles.contains(project.style)) project.landscape.cover = withLinesOf(place, project.landscape.cover);
  project.sketch = {};
  project.wrap = Wrap::None;
  return project;
}

/// The middle of the ground, in the place's cells.
Sampling gridOfSize(const Field& heights, GridSize size) {
  if (std::min(size.width, size.height) < 1 || std::max(size.width, size.height) > kMaxSourceSide)
    throw UsageError(fmt::format("a size of {} x {} is not possible: the limit is {} along a side", size.width,
                                 size.height, kMaxSourceSide));
  const Point old{1.0 * heights.width(), 1.0 * heights.height()};
  const double step = std::min(old.x / size.width, old.y / size.height);
  const Point corner = (old - Point{1.0 * size.width, 1.0 * size.height} * step) / 2;
  // A plain crop keeps its values, so it must start on a whole cell.
  return {size.width, size.height, step == 1 ? Point{std::floor(corner.x), std::floor(corner.y)} : corner, step};
}

/// The same ground with at most so many cells along a side.
Sampling gridWithin(const Sampling& grid, double side) {
  const double factor = std::max(std::max(grid.width, grid.height) / side, 1.0);
  const auto cells = [factor](int count) { return std::max(static_cast<int>(std::lround(count / factor)), 1); };
  return {cells(grid.width), cells(grid.height), grid.corner, grid.cell * factor};
}

/// A window of the place's heights and water on another grid. A cubic overshoots at a cliff, and would dig a trench in
/// a flat sea, so it is kept within the range.
Terrain resampledPlace(const Terrain& place, HeightRange range, const Sampling& grid, const Window& window) {
  Terrain land{.heights = resample(place.heights, windowOf(grid, window)),
               .cell = place.cell * grid.cell,
               .waterLevel = mappedWater(place, grid, window),
               .style = place.style,
               .worldScale = place.worldScale};
  land.corner = Point{1.0 * window.left, 1.0 * window.top} * land.cell;
  for (float& height : land.heights) height = std::clamp(height, range.lowest, range.highest);
  return land;
}

Terrain resampledPlace(const Terrain& place, const Sampling& grid) {
  return resampledPlace(place, rangeOf(place.heights), grid, {0, 0, grid.width, grid.height});
}

/// The cells of the place that a grid's heights are made from.
Window cellsUnder(const Sampling& grid, const Field& heights) {
  const Window window{static_cast<int>(grid.corner.x), static_cast<int>(grid.corner.y),
                      static_cast<int>(grid.width * grid.cell), static_cast<int>(grid.height * grid.cell)};
  return window.grown(2).within({0, 0, heights.width(), heights.height()});
}

}  // namespace

RealPlace::RealPlace(std::shared_ptr<const Terrain> place, Project project, StyleSet styles,
                     const GenerateOptions& options, const BlockSettings& blocks)
    : options_(options), blocks_(blocks), kept_(options.cache != nullptr ? &options.cache->stages() : &ownStages_) {
  if (!place || place->heights.empty()) throw UsageError("the terrain has no cells");
  project = forPlace(std::move(project), *place, styles);
  makings_ = std::make_shared<const Makings>(Makings{std::move(place), std::move(project), std::move(styles)});
  kept_->keepFor(makings_->project, makings_->styles, makings_->place);
}

bool RealPlace::plans() const {
  const LandscapeSettings& settings = makings_->project.landscape;
  return options_.features && (settings.rivers.enabled || settings.towns.enabled);
}

LandScene RealPlace::sceneOf(const Sampling& grid) const {
  const double cell = place().cell;
  LandScene scene{&makings_->project,
                  {{grid.width, grid.height, cell * grid.cell}, kDefaultHexCells * cell, grid.corner * -cell},
                  {},
                  cell};
  if (const auto style = makings_->styles.find(makings_->project.style); style != makings_->styles.end())
    scene.styles.push_back({style->second.get()});
  return scene;
}

const Terrain& RealPlace::erodedLand(const Progress& progress) {
  if (!makings_->project.landscape.erosion.enabled) return place();
  if (!kept_->eroded) {
    Terrain land = place();
    erode(land, sceneOf(ownGrid()), progress);
    kept_->eroded = std::make_shared<const Terrain>(std::move(land));
  }
  return *kept_->eroded;
}

const Features& RealPlace::features(const Progress& progress) {
  if (!plans()) return place().features;
  if (!kept_->features) {
    const Terrain& land = erodedLand(progress);
    progress.report("features", 0);
    const double excess = land.heights.size() / blocks_.mostHeldCells;
    const Sampling grid =
        gridWithin(ownGrid(), std::max(land.heights.width(), land.heights.height()) / std::sqrt(excess));
    Terrain smaller;
    if (excess > 1) {
      smaller = resampledPlace(land, grid);
      smaller.features = land.features;
      smaller.coverClasses = land.coverClasses;
    }
    kept_->features =
        std::make_shared<const Features>(planFeatures(excess > 1 ? smaller : land, sceneOf(grid), progress));
  }
  return *kept_->features;
}

Landscape RealPlace::landscapeOn(const Sampling& grid, const Progress& progress) {
  Features own = features(progress);
  const Point extent = Point{1.0 * grid.width, 1.0 * grid.height} * (grid.cell * place().cell);
  if ((place().extent() - extent).length() > place().cell / 1000)
    own = clippedTo(moved(std::move(own), {1, 1}, grid.corner * -place().cell), extent);
  return {makings_, sceneOf(grid), std::move(own), plans() ? Landscape::Carving::Carve : Landscape::Carving::None};
}

Terrain RealPlace::described(Terrain land, const Sampling& grid, const Landscape& landscape) const {
  land.features = landscape.features();
  land.credits = place().credits;
  land.georeference = place().georeference;
  if (land.georeference) {
    land.georeference->west += grid.corner.x * place().cell;
    land.georeference->north -= grid.corner.y * place().cell;
  }
  return land;
}

std::unique_ptr<Layer> RealPlace::landInBlocks(const Sampling& grid) const {
  const auto runoff = std::make_shared<const Runoff>(
      runoffOf(routeFlow(withLakes(place().heights, place().waterLevel), seaCellsOf(place()))));
  const LandScene scene = sceneOf(grid);
  const int margin = std::max(kRoutingMargin, erosionReach(scene, scene.placement.grid.cell));
  BlockLayer::Recipe recipe{.side = blocks_.side, .fade = kPlaceFade};
  recipe.make = [=, makings = makings_, range = rangeOf(place().heights)](const Window& window, const Progress& own) {
    const Window wide = clippedTo(grid, window.grown(margin));
    Terrain land = resampledPlace(*makings->place, range, grid, wide);
    erode(land, scene, own);
    land.drainedArea = runoffInWindow(withLakes(land.heights, land.waterLevel), seaCellsOf(land), runoff->drained,
                                      runoff->outflow, windowOf(grid, wide))
                           .drained;
    for (float& cells : land.drainedArea) cells *= static_cast<float>(land.cell * land.cell);
    land = cutOut(land, placeIn(wide, window));
    layMappedGround(*makings->place, grid, window, land);
    return Sheet{std::move(land)};
  };
  return std::make_unique<BlockLayer>(grid, std::move(recipe));
}

Terrain RealPlace::terrain(const Progress& progress) {
  const Landscape landscape = landscapeOn(ownGrid(), progress);
  Terrain land = described(erodedLand(progress), ownGrid(), landscape);
  landscape.carve(land, {}, progress);
  if (options_.cover) landscape.coverWhole(land, progress);
  return land;
}

std::unique_ptr<TerrainSource> RealPlace::source(std::optional<GridSize> size, const Progress& progress) {
  const Sampling grid = size ? gridOfSize(place().heights, *size) : ownGrid();
  const OutputGrid asked{grid.width, grid.height, place().cell * grid.cell};
  const bool own = grid.width == place().heights.width() && grid.height == place().heights.height();
  Landscape landscape = landscapeOn(grid, progress);
  if (own || 1.0 * grid.width * grid.height <= 2 * blocks_.mostHeldCells) {
    Terrain land = own ? erodedLand(progress) : resampledPlace(place(), grid);
    if (!own) {
      erode(land, landscape.scene(), progress);
      layMappedGround(place(), grid, {0, 0, grid.width, grid.height}, land);
    }
    land = described(std::move(land), grid, landscape);
    landscape.carve(land, {}, progress);
    return wholeSource(std::move(land), std::move(landscape), asked);
  }

  Terrain overview = described(resampledPlace(place(), gridWithin(grid, kPlaceOverviewSide)), grid, landscape);
  const HeightRange range = rangeOf(cutOut(place().heights, cellsUnder(grid, place().heights)));
  const double leeway = makings_->project.landscape.erosion.enabled ? kErosionLeeway * place().cell : 0;
  return blockSource(landInBlocks(grid), std::move(landscape), asked, std::move(overview), range,
                     static_cast<float>(leeway), blocks_);
}

}  // namespace talweg

#include "core/methods/order.h"

#include <fmt/core.h>

#include "core/methods/catalogue.h"
#include "core/methods/gans/dual_critic.h"
#include "core/methods/gans/label_gan.h"
#include "core/methods/gans/spatial_gan.h"
#include "core/methods/gans/textured_gan.h"
#include "core/methods/pixel_rnn/drawing.h"
#include "core/methods/pixel_rnn/grey_sketch.h"
#include "core/methods/pixel_rnn/marks.h"
#include "core/raster/field_math.h"
#include "core/raster/regions.h"
#include "core/terrain/landscape/mapped_ground.h"
#include "core/terrain/sources.h"
#include "core/terrain/trace.h"

namespace talweg::methods {
namespace {

/// A layout's hex in the style's cells: as small as the Layout stage can follow.
constexpr double kLayoutHexCells = 12;
constexpr float kLowestDryLand = 0.5F;

bool followsHexes(const Order& order) {
  return takesSketch(order.model->design.method) && !order.greySketch;
}

const Style& styleOf(const Order& order) {
  return *order.styles.at(order.project.style);
}

void requireCells(double width, double height, const char* what) {
  if (!(std::min(width, height) >= 1) || width * height > kMaxGeneratedCells ||
      std::max(width, height) > kMaxSourceSide)
    throw UsageError(fmt::format("{} {:.0f} x {:.0f} cells, and a method makes from 1 to {} in all", what, width,
                                 height, kMaxGeneratedCells));
}

/// The model's cells under a grid of exported metres.
Window ownCellsUnder(const OutputGrid& grid, const Order& order) {
  const double step = grid.cell / order.project.worldScale / order.model->cell;
  const Point size{std::ceil(grid.width * step - 1e-6), std::ceil(grid.height * step - 1e-6)};
  requireCells(size.x, size.y, "on the model's own cells, this land has");
  return {order.left, order.top, static_cast<int>(size.x), static_cast<int>(size.y)};
}

/// A grey sketch or a label GAN's tile has its own ground, which a size only divides more finely.
OutputGrid gridOnGround(const OutputGrid& own, const GridRequest& request) {
  if (request.size)
    return {request.size->width, request.size->height,
            request.cell.value_or(
                own.cell * std::min(1.0 * own.width / request.size->width, 1.0 * own.height / request.size->height))};
  const double cell = request.cell.value_or(own.cell);
  const Point size = Point{1.0 * own.width, 1.0 * own.height} * (own.cell / cell);
  requireCells(std::round(size.x), std::round(size.y), "that cell gives");
  return {static_cast<int>(std::lround(size.x)), static_cast<int>(std::lround(size.y)), cell};
}

/// A picture stretched until it covers the grid.
Sampling covering(const Field& picture, Point size, int width, int height) {
  return {width, height, {}, std::min(picture.width() / size.x, picture.height() / size.y)};
}

/// The sketch's units under a grid that starts at the terrain's corner.
Sampling onSketch(const Placement& placement, int width, int height, double cell) {
  return {width, height, placement.toSketch({}), cell / placement.hexSize};
}

MapRasters drawCascade(const Order& order, const GridRequest& request, Learner& learner, const Progress& progress) {
  const Model& model = *order.model;
  const Window cells = ownCellsUnder(gridOf(order, request), order);
  const int width = (cells.width + kSpans[0] - 1) / kSpans[0];
  const int height = (cells.height + kSpans[0] - 1) / kSpans[0];
  MapRasters sketches;
  if (order.greySketch) {
    sketches = *order.greySketch;
    const Sampling grid =
        covering(sketches.heights, Point{1.0 * cells.width, 1.0 * cells.height} / kSpans[0], width, height);
    sketches.heights = resample(sketches.heights, grid, Kernel::Linear);
    for (Field& marks : sketches.marks)
      if (!marks.empty()) marks = resample(marks, grid, Kernel::Linear);
  } else {
    const double pixel = kSpans[0] * model.cell * order.project.worldScale;
    sketches = greySketchOf(order.project.sketch, styleOf(order),
                            onSketch(place(order.project, styleOf(order), request), width, height, pixel));
  }
  MapRasters made = Drawing(learner, pixelFactsIn(model.facts), model.design.isPaper(), order.project.seed, progress)
                        .drawAll(sketches);
  made.cell = model.cell;
  made.heights = crop(made.heights, 0, 0, cells.width, cells.height);
  for (Field& marks : made.marks) marks = crop(marks, 0, 0, cells.width, cells.height);
  return made;
}

/// In the model's metres, from the grid's corner and over all of its ground.
Terrain ownLand(const Order& order, const GridRequest& request, Learner& learner, const Progress& progress,
                MapRasters& rasters) {
  const Model& model = *order.model;
  const OutputGrid grid = gridOf(order, request);
  const double cell = grid.cell / order.project.worldScale;
  const std::uint64_t seed = order.project.seed;
  if (model.design.method == Method::PixelRnn) {
    rasters = drawCascade(order, request, learner, progress);
    return {rasters.heights, model.cell};
  }
  if (model.design.method == Method::DualCritic) {
    const Sampling units = onSketch(place(order.project, styleOf(order), request), grid.width, grid.height, grid.cell);
    return {dualCriticHeights(model, learner, order.project.sketch, units, seed, progress), cell};
  }
  if (model.design.method == Method::LabelGan) {
    Terrain tile = labelGanLand(model, learner, seed);
    tile.cell = cell * std::max(grid.width, grid.height) / kLabelGanSide;
    return tile;
  }
  const auto make = model.design.method == Method::SpatialGan ? spatialGanLand : texturedGanLand;
  return make(model, learner, ownCellsUnder(grid, order), seed, progress);
}

/// Land below 0 is sea. Under a sketch it must also be joined to an ocean hex; other hollows are raised.
void floodSea(Terrain& land, const Order& order, const GridRequest& request) {
  Mask sea = combine([](float height) { return static_cast<std::uint8_t>(height < 0); }, land.heights);
  if (followsHexes(order)) {
    const Placement placement = place(order.project, styleOf(order), request);
    sea = connectedTo(tabulate(sea.width(), sea.height(),
                               [&](int x, int y) {
                                 const HexIndex hex = hexAt(placement.toSketch(Point{x + 0.5, y + 0.5} * land.cell));
                                 return static_cast<std::uint8_t>(
                                     order.project.sketch.hexes.clamped(hex.column, hex.row).kind == HexClass::Ocean);
                               }),
                      sea);
  }
  const auto lowest = static_cast<float>(kLowestDryLand * land.worldScale);
  land.heights = combine([lowest](float height, std::uint8_t wet) { return wet != 0 || height > 0 ? height : lowest; },
                         land.heights, sea);
  if (std::find(sea.begin(), sea.end(), 1) != sea.end())
    land.waterLevel = combine([](std::uint8_t wet) { return wet != 0 ? 0 : kDry; }, sea);
}

Terrain onGrid(const Terrain& own, const OutputGrid& grid) {
  const double step = grid.cell / own.cell;
  const Sampling sampling{grid.width, grid.height, {}, std::abs(step - 1) < 1e-9 ? 1 : step};
  Terrain land{sampling.cell == 1 ? crop(own.heights, 0, 0, grid.width, grid.height) : resample(own.heights, sampling),
               grid.cell};
  layMappedGround(own, sampling, {0, 0, grid.width, grid.height}, land);
  land.worldScale = own.worldScale;
  return land;
}

}  // namespace

OutputGrid gridOf(const Order& order, const GridRequest& request) {
  const Model& model = *order.model;
  const Method method = model.design.method;
  if (order.project.wrap != Wrap::None)
    throw UsageError(fmt::format("{} cannot make a map that wraps", nameOf(method)));
  if (order.greySketch && method != Method::PixelRnn) throw UsageError("only pixel-rnn takes a grey sketch");
  if ((order.left != 0 || order.top != 0) && !hasDepth(method))
    throw UsageError(fmt::format("the land of {} is not endless, so no place on it can be chosen", nameOf(method)));
  const double cell = model.cell * order.project.worldScale;
  OutputGrid grid;
  if (followsHexes(order)) {
    grid = place(order.project, styleOf(order), request).grid;
  } else if (const auto& sketch = order.greySketch) {
    const double own = sketch->cell > 0 ? sketch->cell * order.project.worldScale : cell;
    grid = gridOnGround({sketch->heights.width(), sketch->heights.height(), own}, request);
    if (request.size && sketch->cell == 0) grid.cell = request.cell.value_or(cell);
  } else if (method == Method::LabelGan) {
    grid = gridOnGround({kLabelGanSide, kLabelGanSide, cell}, request);
  } else {
    const GridSize size = request.size.value_or(GridSize{kSurpriseSide, kSurpriseSide});
    grid = {size.width, size.height, request.cell.value_or(cell)};
  }
  requireCells(grid.width, grid.height, "that is");
  if (method == Method::PixelRnn || hasDepth(method)) ownCellsUnder(grid, order);
  return grid;
}

Terrain makeLand(const Order& order, const GridRequest& request, const Backend& backend, const Progress& progress,
                 MapRasters* rasters) {
  const Model& model = *order.model;
  const OutputGrid grid = gridOf(order, request);
  progress.report("generate", 0);
  const auto learner = backend.makeLearner(partsOf(model.design.method).recipe(model.design).networks, model.weights);
  MapRasters drawn;
  Terrain own = ownLand(order, request, *learner, progress, drawn);
  own.worldScale = order.project.worldScale;
  own.cell *= own.worldScale;
  for (float& height : own.heights) {
    if (!std::isfinite(height)) throw Error("the model is damaged: it makes heights that are not numbers");
    height *= static_cast<float>(own.worldScale);
  }
  Terrain land = onGrid(own, grid);
  floodSea(land, order, request);
  if (!drawn.marks.empty()) own.waterLevel = combine([](float height) { return height < 0 ? 0 : kDry; }, own.heights);
  land.features = featuresFrom(drawn.marks, own);
  if (!model.credit.empty()) land.credits = {model.credit};
  if (rasters != nullptr) *rasters = std::move(drawn);
  return land;
}

Project layoutFrom(const Terrain& land, const Order& order, const Progress& progress) {
  const Style& style = styleOf(order);
  const double longest = std::max(land.heights.width(), land.heights.height());
  const double hexCells = std::max(
      {kLayoutHexCells * style.cell * land.worldScale / land.cell, 2.0, longest / kRowSpacing / (kMaxSketchSide - 1)});
  Project layout = trace(land, style, {hexCells}, progress);
  layout.style = order.project.style;
  layout.seed = order.project.seed;
  layout.landscape = order.project.landscape;
  if (!followsHexes(order)) return layout;
  const Placement before =
      place(order.project, style, {GridSize{land.heights.width(), land.heights.height()}, land.cell});
  const Placement after = place(layout, style);
  layout.sketch.lines = order.project.sketch.lines;
  layout.sketch.towns = order.project.sketch.towns;
  for (SketchLine& line : layout.sketch.lines)
    for (Point& point : line.points) point = after.toSketch(before.toTerrain(point));
  for (SketchTown& town : layout.sketch.towns) town.position = after.toSketch(before.toTerrain(town.position));
  return layout;
}

ExportableLand exportableOrder(Order order, const Backend& backend,
                               std::function<void(const MapRasters&)> takeRasters) {
  const auto kept = std::make_shared<const Order>(std::move(order));
  return {.gridFor = [kept](const GridRequest& request) { return gridOf(*kept, request); },
          .open =
              [kept, &backend, take = std::move(takeRasters)](const GridRequest& request, const Progress& progress) {
                MapRasters rasters;
                const Terrain land = makeLand(*kept, request, backend, progress, &rasters);
                if (take) take(rasters);
                return placeSource(land, kept->project, kept->styles, {}, progress);
              }};
}

}  // namespace talweg::methods

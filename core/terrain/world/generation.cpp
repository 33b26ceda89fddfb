#include "core/terrain/world/generation.h"

#include <fmt/core.h>

#include "core/jobs/together.h"
#include "core/terrain/erosion/erosion.h"
#include "core/terrain/landscape/moved_features.h"
#include "core/terrain/landscape/plan.h"
#include "core/terrain/world/terrain_sources.h"

namespace talweg {
namespace {

/// In the output's cells: how far eroded blocks fade into each other.
constexpr int kLandFade = 16;
/// Cells along the longer side: of an overview, of the styles' weights, and of the cover that previews share.
constexpr int kOverviewSide = 512;
constexpr int kWeightsSide = 512;
constexpr int kPreviewCoverSide = 256;
/// Finer levels may stand above a held one's summit by this share of its cell.
constexpr double kSummitLeeway = 0.5;

const Style& styleOf(const Project& project, const StyleSet& styles) {
  if (!styles.contains(project.style)) throw Error("the style " + project.style + " was not given");
  return *styles.at(project.style);
}

Target withinSide(const Target& target, int side) {
  const int longer = std::max(target.grid.width, target.grid.height);
  return longer <= side ? target : target.coarsened(target.grid.cell * longer / side);
}

void multiply(Field& field, double factor) {
  if (factor == 1) return;
  for (float& value : field) value *= static_cast<float>(factor);
}

/// A window's heights, in the style's metres, after erosion. The rest of the terrain is in exported metres.
Terrain eroded(const Layer& level, const Target& target, const Window& window, const Finisher& finisher,
               const LandScene& scene, const Progress& progress) {
  const Sampling grid = windowOf(target.grid, window);
  Terrain land{.heights = finisher.resampled(level, grid, Kernel::Lanczos),
               .cell = target.placement.grid.cell,
               .style = scene.project->style,
               .worldScale = scene.project->worldScale};
  land.corner = Point{1.0 * window.left, 1.0 * window.top} * land.cell;
  multiply(land.heights, land.worldScale);
  erode(land, scene, progress);
  multiply(land.heights, 1 / land.worldScale);
  return land;
}

/// Moves a finisher's work into a terrain, in exported metres.
Terrain withWater(Terrain land, Sheet finished) {
  multiply(land.heights = std::move(finished.land.heights), land.worldScale);
  multiply(land.waterLevel = std::move(finished.land.waterLevel), land.worldScale);
  land.drainedArea = std::move(finished.land.drainedArea);
  // The way that water was given across a level lake means nothing, and would show in masks.
  for (int cell = 0; cell < land.drainedArea.size(); ++cell)
    land.drainedArea[cell] =
        (land.waterLevel[cell] > 0 ? 1 : land.drainedArea[cell]) * static_cast<float>(land.cell * land.cell);
  return land;
}

/// A raster on another grid of the same ground.
Sampling stretchedOver(const Field& from, const Field& to) {
  const double cell = 1.0 * from.width() / to.width();
  return {to.width(), to.height(), {}, cell, from.height() / cell / to.height()};
}

}  // namespace

Generation::Generation(Project project, StyleSet styles, const GridRequest& request, const GenerateOptions& options,
                       const BlockSettings& blocks)
    : makings_(std::make_shared<Makings>(Makings{std::move(project), std::move(styles)})),
      framing_(makings_->project, styleOf(makings_->project, makings_->styles), request),
      options_(options),
      blocks_(blocks),
      kept_(options.cache != nullptr ? &options.cache->stages() : &ownStages_) {}

Generation::Generation(const Generation& other, const Framing& glimpse)
    : makings_(std::make_shared<Makings>(Makings{other.makings_->project, other.makings_->styles})),
      framing_(glimpse),
      options_{other.options_.runner, false, other.options_.cover},
      blocks_(other.blocks_),
      kept_(&ownStages_) {}

void Generation::layGroundwork(const Progress& progress) {
  const Project& project = makings_->project;
  const Frame& frame = framing_.frame;
  kept_->keepFor(project, makings_->styles);
  if (!kept_->groundwork || kept_->groundwork->layout().frame != frame ||
      kept_->groundwork->firstStep() != framing_.firstStep) {
    kept_->dropAll();
    kept_->groundwork = std::make_shared<Groundwork>(project, makings_->styles, frame, framing_.firstStep,
                                                     options_.runner, blocks_, progress);
  }
  makings_->groundwork = kept_->groundwork;
  if (framing_.padded)
    makings_->padded.emplace(groundwork().layout(), groundwork().drainage(), project.seed, &framing_.output.grid);
}

void Generation::refineTo(double last, const Progress& progress, const PreviewSink& preview) {
  const double shown = framing_.lastStep(framing_.output);
  for (double step = groundwork().reachedStep(); step > last && groundwork().holds(step);) {
    progress.report("surface", std::pow(last / step, 2));
    if (preview && step > shown) preview(previewOf(step, progress));
    step /= 2;
    if (groundwork().holds(step)) groundwork().level(step, progress);
  }
}

void Generation::makeHeldLevels(const Progress& progress, const PreviewSink& preview) {
  const Target& plan = framing_.plan;
  groundwork().keepWaterOf(nullptr);
  if (options_.features) refineTo(framing_.lastStep(plan), progress, preview);
  // Rivers must still end in water, and houses stand on land. A plan in finer cells shares its drained levels anyway.
  if (options_.features && !isPlanned() && framing_.lastStep(plan) >= 1) {
    Sheet water{{.waterLevel = plannedLand(progress).waterLevel}};
    groundwork().keepWaterOf(std::make_unique<HeldLayer>(plan.grid, std::make_shared<const Sheet>(std::move(water))));
  }
  refineTo(framing_.lastStep(framing_.output), progress, preview);
}

/// A preview is neither eroded nor drained: nobody can see that in the moment before the next. All of them share the
/// cover of one small grid.
Terrain Generation::previewOf(double step, const Progress& progress) {
  const Finisher& finisher = makings_->finisher();
  const auto flooded = [&](const Target& target) {
    return withWater(
        {.cell = target.placement.grid.cell,
         .style = makings_->project.style,
         .worldScale = makings_->project.worldScale},
        finisher.flooded(finisher.resampled(groundwork().level(step, progress), target.grid, Kernel::Linear),
                         target.grid));
  };
  const Target target = framing_.output.coarsened(step);
  Terrain land = flooded(target);
  if (!options_.cover) return land;
  if (previewCover_.cover.empty()) {
    const Target small = withinSide(target, kPreviewCoverSide);
    previewCover_ = small.hasGridOf(target) ? land : flooded(small);
    Landscape({}, sceneOf(small), {}, Landscape::Carving::None).coverWhole(previewCover_, {{}, progress.stop});
  }
  const Sampling over = stretchedOver(previewCover_.heights, land.heights);
  land.cover = resampleNearest(previewCover_.cover, over);
  land.groundColour = resampleNearest(previewCover_.groundColour, over);
  return land;
}

LandScene Generation::sceneOf(const Target& target) {
  const Layout& layout = groundwork().layout();
  LandScene scene{&makings_->project, target.placement, {}, layout.frame.cell * makings_->project.worldScale};
  const Sampling weights = between(layout.grid, withinSide(target, kWeightsSide).grid);
  for (const StyleWeight& share : layout.styles)
    scene.styles.push_back(
        {share.style, layout.styles.size() == 1 ? Field() : resample(share.weight, weights, Kernel::Linear)});
  return scene;
}

bool Generation::isHeldWhole(const Target& target) {
  return groundwork().holds(framing_.lastStep(target)) &&
         1.0 * target.grid.width * target.grid.height <= 2 * blocks_.mostHeldCells;
}

std::unique_ptr<Layer> Generation::landInBlocks(const Target& target, const Finisher& finisher,
                                                const Progress& progress) {
  const double step = framing_.lastStep(target);
  Layer& level = groundwork().level(step, progress);
  Layer& coarser = groundwork().drained(groundwork().holds(step) ? step : 2 * step, progress);
  const auto scene = std::make_shared<const LandScene>(sceneOf(target));
  const int margin = std::max(Finisher::kMargin, erosionReach(*scene, target.placement.grid.cell) + kLandFade);
  // The margin goes beyond the edge too, where the frame has land, so that no wall steers water along it.
  BlockLayer::Recipe recipe{.side = blocks_.side, .fade = kLandFade, .joinFade = kLandFade};
  recipe.gather = [&level, &coarser, margin, target](const Window& window, const Progress& own) {
    for (Layer* layer : {&level, &coarser})
      layer->prepare(Finisher::neededOf(*layer, windowOf(target.grid, window.grown(margin))), own);
  };
  recipe.make = [&level, &coarser, &finisher, margin, target, scene](const Window& window, const Progress& own) {
    const Window widest = window.grown(margin);
    const Window wide = window.grown(Finisher::kMargin);
    const Sampling grid = windowOf(target.grid, wide);
    Terrain land = eroded(level, target, widest, finisher, *scene, own);
    if (wide != widest) land = cutOut(land, placeIn(widest, wide));
    finisher.holdDrawnRivers(land.heights, grid);
    Sheet drained = finisher.drainedWindow(std::move(land.heights), grid, coarser);
    return Sheet{cutOut(withWater(std::move(land), std::move(drained)), placeIn(wide, window))};
  };
  return std::make_unique<BlockLayer>(target.grid, std::move(recipe));
}

Terrain Generation::erodedLand(const Target& target, const Finisher& finisher, const Progress& progress) {
  progress.report("erosion", 0);
  if (!isHeldWhole(target)) return landInBlocks(target, finisher, progress)->read(target.all(), progress).land;

  const double step = framing_.lastStep(target);
  const Layer& level = groundwork().level(step, progress);
  const LandScene scene = sceneOf(target);
  const auto make = [&](const Window& window, const Progress& own) {
    const Window wide = clippedTo(target.grid, window.grown(erosionReach(scene, target.placement.grid.cell)));
    Terrain part = eroded(level, target, wide, finisher, scene, own);
    return Sheet{wide == window ? std::move(part) : cutOut(part, placeIn(wide, window))};
  };
  Terrain land = madeWhole(target.grid, kLandFade, make, progress).land;
  progress.report("rivers", 0);
  finisher.holdDrawnRivers(land.heights, target.grid);
  Sheet drained = finisher.drained(std::move(land.heights), target.grid, groundwork().waterFor(step, progress));
  return withWater(std::move(land), std::move(drained));
}

const Terrain& Generation::plannedLand(const Progress& progress) {
  if (!kept_->eroded)
    kept_->eroded = std::make_shared<const Terrain>(erodedLand(framing_.plan, groundwork().finisher(), progress));
  return *kept_->eroded;
}

/// Roads and towns are planned mostly on one thread, which leaves the others to `meanwhile`.
void Generation::planDuring(const std::function<void(const Progress&)>& meanwhile, const Progress& progress) {
  if (!options_.features || kept_->features) return meanwhile(progress);
  const Terrain& land = plannedLand(progress);
  if (threadCount() == 1) return meanwhile(progress);  // then each stage can report its own time
  const LandScene scene = sceneOf(framing_.plan);
  progress.report("features", 0);
  const Progress quiet{{}, progress.stop};
  runTogether([&] { kept_->features = std::make_shared<const Features>(planFeatures(land, scene, quiet)); },
              [&] { meanwhile(quiet); });
}

Features Generation::featuresOnOutput(const Progress& progress) {
  const Target& plan = framing_.plan;
  const Target& output = framing_.output;
  if (!kept_->features) {
    const Terrain& land = plannedLand(progress);
    progress.report("features", 0);
    kept_->features = std::make_shared<const Features>(planFeatures(land, sceneOf(plan), progress));
  }
  if (output.hasGridOf(plan)) return *kept_->features;

  const Placement& from = plan.placement;
  const Placement& to = output.placement;
  const Point scale{to.stretch.x / from.stretch.x, to.stretch.y / from.stretch.y};
  const Point first = to.toTerrain(from.toSketch({}));
  const Point last = to.toTerrain(from.toSketch(Point{1.0 * from.grid.width, 1.0 * from.grid.height} * from.grid.cell));
  const Point extent = Point{1.0 * to.grid.width, 1.0 * to.grid.height} * to.grid.cell;
  Features features = moved(*kept_->features, scale, first);
  const Layer& level = groundwork().level(framing_.lastStep(plan), progress);
  if (groundwork().holds(level.grid().cell))
    leadRiversOut(features, first, last, extent, from.grid.cell, [&](Point point) {
      const Point cell = toGrid(level.grid(), to.toSketch(point) * framing_.frame.hexCells);
      const Window one =
          level.clipped({static_cast<int>(std::floor(cell.x)), static_cast<int>(std::floor(cell.y)), 1, 1});
      return level.cut(one).land.heights[0] * static_cast<float>(makings_->project.worldScale);
    });
  return output.grid.joins.across && output.grid.joins.down ? features : clippedTo(std::move(features), extent);
}

Landscape Generation::landscape(const Progress& progress) {
  if (!options_.features) return {makings_, sceneOf(framing_.output), {}, Landscape::Carving::None};
  return {makings_, sceneOf(framing_.output), featuresOnOutput(progress), Landscape::Carving::CarveAndFill};
}

Terrain Generation::outputLand(const Progress& progress) {
  if (isPlanned()) return plannedLand(progress);
  Terrain land;
  planDuring([&](const Progress& own) { land = erodedLand(framing_.output, makings_->finisher(), own); }, progress);
  return land;
}

void Generation::carve(Terrain& land, Landscape& landscape, const Progress& progress) {
  if (options_.features) progress.report("features", 1);
  if (options_.features && !isPlanned()) landscape.fitTo(land);
  landscape.carve(land, landscape.joins(), {{}, progress.stop});
  land.features = landscape.features();
}

std::unique_ptr<TerrainSource> Generation::sourceInBlocks(const Progress& progress) {
  const Target& output = framing_.output;
  double step = framing_.lastStep(output);
  while (!groundwork().holds(step)) step *= 2;
  Terrain overview;
  const auto survey = [&](const Progress& own) {
    overview = erodedLand(withinSide(output, kOverviewSide), makings_->finisher(), own);
    groundwork().drained(step, own);
  };
  planDuring(survey, progress);
  Landscape all = landscape(progress);
  overview.features = all.features();

  // The overview knows the sea's floor, and the finest held level the summits and the rivers' beds.
  progress.report("surface", 1);
  const Layer& held = groundwork().drained(step, progress);
  HeightRange expected = rangeOf(overview.heights);
  const auto scale = static_cast<float>(makings_->project.worldScale);
  for (const float height : held.cut(held.under(output.grid, 0)).land.heights)
    if (height > 0) expected = {std::min(expected.lowest, scale * height), std::max(expected.highest, scale * height)};
  const auto leeway = static_cast<float>(kSummitLeeway * step * framing_.frame.cell * scale);
  return blockSource(landInBlocks(output, makings_->finisher(), progress), std::move(all), framing_.asked,
                     std::move(overview), expected, leeway, blocks_);
}

Terrain Generation::terrain(const Progress& progress, const PreviewSink& preview) {
  const OutputGrid& asked = framing_.asked;
  if (std::int64_t{asked.width} * asked.height > kMaxGeneratedCells)
    throw UsageError(fmt::format("a grid of {} x {} cells is too large to hold whole", asked.width, asked.height));
  if (const std::optional<Framing> glimpse = framing_.glimpse()) {
    if (!options_.features) return Generation(*this, *glimpse).terrain(progress, {});
    kept_->keepFor(makings_->project, makings_->styles);
    if (preview && !kept_->groundwork) preview(Generation(*this, *glimpse).terrain({{}, progress.stop}, {}));
  }
  layGroundwork(progress);
  makeHeldLevels(progress, preview);

  const Window all{0, 0, asked.width, asked.height};
  if (!isHeldWhole(framing_.output)) {
    const std::unique_ptr<TerrainSource> parts = sourceInBlocks(progress);
    Terrain land = parts->part(all, options_.cover, progress);
    land.features = parts->overview().features;
    return land;
  }
  Terrain land = outputLand(progress);
  Landscape stages = landscape(progress);
  carve(land, stages, progress);
  if (options_.cover) stages.coverWhole(land, progress);
  if (all == framing_.output.all()) return land;
  land = cutOut(land, all, stages.joins());
  land.features = stages.features();
  return land;
}

std::unique_ptr<TerrainSource> Generation::source(const Progress& progress) {
  layGroundwork(progress);
  makeHeldLevels(progress, {});
  if (!isHeldWhole(framing_.output)) return sourceInBlocks(progress);
  Terrain land = outputLand(progress);
  Landscape stages = landscape(progress);
  carve(land, stages, progress);
  // Nothing more is made from the levels.
  makings_->padded.reset();
  makings_->groundwork.reset();
  return wholeSource(std::move(land), std::move(stages), framing_.asked);
}

}  // namespace talweg

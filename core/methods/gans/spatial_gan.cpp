#include "core/methods/gans/spatial_gan.h"

#include "core/methods/gans/gan_course.h"
#include "core/methods/gans/small_networks.h"
#include "core/methods/gans/tiles.h"
#include "core/raster/field_math.h"
#include "core/raster/median.h"
#include "core/raster/resample.h"

namespace talweg::methods {
namespace {

constexpr int kSpatialOutputMedian = 5;

/// The paper leaves the latent's channels and the layers between its filters to Jetchev et al. (2016).
std::vector<Network> spatialPaperNetworks(int depth, int channels) {
  Network generator(kGenerator, {100});
  Network critic("critic", {channels});
  for (int layer = 0; layer < depth - 1; ++layer) {
    generator.deconv(64 << (depth - 2 - layer), 7).then(Op::BatchNorm).then(Op::Relu);
    critic.conv(64 << layer, 3, 2);
    if (layer > 0) critic.then(Op::BatchNorm);
    critic.then(Op::Leaky);
  }
  generator.deconv(channels, 7).then(Op::Tanh);
  critic.conv(1, 3, 2);
  generator.spread = critic.spread = 0.02F;
  critic.isCritic = true;
  return {generator, critic};
}

}  // namespace

Recipe spatialRecipe(const Design& design, int channels) {
  Recipe recipe{.design = design, .epochs = 1000, .stepsPerEpoch = 100, .generatorSteps = 2, .noisyEpochs = 50};
  if (!design.isPaper()) {
    Network generator(kGenerator, {32});
    Network critic("critic", {channels});
    addSmallTrunk(generator, design.depth, channels);
    addSmallCritic(critic, 0.05F);
    makeSmall(recipe, std::move(generator), std::move(critic));
    recipe.inputNoise = 0.005F;  // to its critic, which sees slopes, that is as loud as the paper's
    return recipe;
  }
  recipe.networks = spatialPaperNetworks(design.depth, channels);
  recipe.batch = recipe.generatorBatch = 32;
  recipe.inputNoise = 0.5F;
  const Update update{.rate = 5e-4F, .momentum = 0.5F, .weightDecay = 1e-5F};
  recipe.duels = {{.apart = true, .side = 256, .ofGenerator = update, .ofCritic = update}};
  return recipe;
}

Recipe spatialGanRecipe(const Design& design) {
  return spatialRecipe(design, 1);
}

Field halvedAndCleaned(const Field& heights) {
  return medianOf(shrink(heights, 2), 3);
}

std::unique_ptr<Course> spatialGanCourse(const Recipe& recipe, const std::vector<Place>& places) {
  const HeightScale scale = scaleOf(places);
  std::vector<Plate> plates;
  for (const Place& place : places) {
    const Field heights = halvedAndCleaned(place.terrain.heights);
    plates.push_back({place.name, {toNetwork(heights, scale)}, onGridOf(heights, soundLand(place))});
  }
  const double cell = 2 * places.front().terrain.cell;
  Patches patches(std::move(plates), {recipe.side(), recipe.design.isPaper() ? 1 : Orientation::kCount});
  patches.require(cell, "that is nearly all land");
  return std::make_unique<GanCourse>(recipe, std::move(patches), scale, cell);
}

Terrain spatialGanLand(const Model& model, Learner& learner, const Window& window, std::uint64_t seed,
                       const Progress& progress) {
  constexpr int kMargin = kSpatialOutputMedian / 2;
  const Field made =
      makeWindow(learner, spatialGanRecipe(model.design).generator(), window.grown(kMargin), seed, progress).front();
  const Field clean = crop(medianOf(made, kSpatialOutputMedian), kMargin, kMargin, window.width, window.height);
  return {toMetres(clean, heightScaleIn(model.facts)), model.cell};
}

}  // namespace talweg::methods
